package dev.mizan.loyalty.campaign;

import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.text.Caseless;
import dev.mizan.engine.time.Span;
import dev.mizan.loyalty.purchase.Occasions;
import dev.mizan.loyalty.settings.RateBook;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** The bonus campaigns, brought up to date each time that they are asked for. */
@Singleton
public record LiveOccasions(BonusCampaigns campaigns, RateBook rates, Shop shop)
    implements Occasions {
  @Override
  public List<Bonus> live(String trigger) {
    rates.current();
    return campaigns.live(trigger);
  }

  @Override
  public List<Bonus> onReaching(String tier) {
    rates.current();
    return campaigns
        .liveOnes(BonusCampaign.TIER_REACHED)
        .filter(
            stored ->
                Stream.ofNullable(stored.value().tier())
                    .anyMatch(named -> Caseless.same(named, tier)))
        .map(stored -> stored.value().bonus(stored.id(), shop))
        .toList();
  }

  @Override
  public Span validity() {
    return rates.current().validity();
  }
}
