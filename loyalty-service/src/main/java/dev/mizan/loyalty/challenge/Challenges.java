package dev.mizan.loyalty.challenge;

import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Kind;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.loyalty.settings.Revisions;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Which challenges are on offer. Ask {@link RateBook} first, which brings them up to date. */
@Singleton
@Startup
public final class Challenges {
  private final Definitions<Challenge> definitions;
  private final Shop shop;
  private final Clock clock;

  public Challenges(Registry registry, Shop shop, Clock clock) {
    this.definitions = registry.open(new Kind<>("challenge", Challenge.class));
    this.shop = shop;
    this.clock = clock;
  }

  public Definitions<Challenge> definitions() {
    return definitions;
  }

  public List<ChallengeTerms> live() {
    return definitions.snapshot().isEmpty()
        ? List.of()
        : those(challenge -> challenge.lifetime().isLive(clock.instant(), shop.zone()));
  }

  /** As they were when an order was placed, however late its event has come. */
  public List<ChallengeTerms> forOrderPlacedAt(Instant placedAt) {
    return Revisions.allAt(definitions, placedAt, clock.instant()).entrySet().stream()
        .filter(each -> each.getValue().lifetime().isLive(placedAt, shop.zone()))
        .map(each -> each.getValue().terms(each.getKey(), shop.currency()))
        .toList();
  }

  public List<ChallengeTerms> notLive() {
    return those(challenge -> !challenge.lifetime().isLive(clock.instant(), shop.zone()));
  }

  private List<ChallengeTerms> those(Predicate<Challenge> wanted) {
    return definitions.snapshot().values().stream()
        .filter(stored -> wanted.test(stored.value()))
        .sorted(Comparator.comparing(Stored::id))
        .map(stored -> stored.value().terms(stored.id(), shop.currency()))
        .toList();
  }
}
