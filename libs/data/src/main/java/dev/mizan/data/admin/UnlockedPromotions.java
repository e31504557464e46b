package dev.mizan.data.admin;

import dev.mizan.contracts.facts.FactsQuery;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.web.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Asks their owners for the rules, offers and gifts that wait for a code. */
@Singleton
public record UnlockedPromotions(ServiceClients services) {

  /** Those that have not ended. */
  public Uni<List<Header>> behind(CouponCode code, Instant now) {
    FactsQuery query = FactsQuery.ofCode(code, now);
    return Uni.combine()
        .all()
        .unis(
            services.promotions().post(FactsQuery.PATH, query, PromotionFacts.class),
            services.giftInventory().post(FactsQuery.PATH, query, GiftFacts.class))
        .with(
            (promotions, gifts) ->
                Stream.<Terms>concat(promotions.all().stream(), gifts.rules().stream())
                    .filter(terms -> code.equals(terms.unlockedBy()))
                    .map(Terms::header)
                    .filter(header -> !header.lifetime().hasEnded(now))
                    .toList());
  }
}
