package dev.mizan.loyalty.campaign;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Index;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.settings.Revisions;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Which bonuses are on offer. Ask {@link RateBook} first, which brings them up to date. */
@Singleton
@Startup
public final class BonusCampaigns {

  private final Definitions<BonusCampaign> definitions;
  private final Index<BonusCampaign, String, Stored<BonusCampaign>> byTrigger;
  private final Shop shop;
  private final Clock clock;

  public BonusCampaigns(Registry registry, Shop shop, Clock clock) {
    this.definitions = registry.open(new Kind<>("bonus campaign", BonusCampaign.class));
    this.byTrigger =
        definitions.index(campaign -> List.of(campaign.trigger()), stored -> stored, Stored::id);
    this.shop = shop;
    this.clock = clock;
  }

  public Definitions<BonusCampaign> definitions() {
    return definitions;
  }

  public List<Bonus> live(String trigger) {
    return liveOnes(trigger).map(stored -> stored.value().bonus(stored.id(), shop)).toList();
  }

  Stream<Stored<BonusCampaign>> liveOnes(String trigger) {
    Instant now = clock.instant();
    return byTrigger.snapshot().all(trigger).stream()
        .filter(stored -> stored.value().isLive(trigger, now, shop))
        .sorted(Comparator.comparing(Stored::id));
  }

  /** As they were when an order was placed, however late its event has come. */
  public List<Bonus> forOrderPlacedAt(Instant placedAt) {
    return Revisions.allAt(definitions, placedAt, clock.instant()).entrySet().stream()
        .filter(campaign -> campaign.getValue().isLive(BonusCampaign.ORDER, placedAt, shop))
        .map(campaign -> campaign.getValue().bonus(campaign.getKey(), shop))
        .toList();
  }
}
