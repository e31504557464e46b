package dev.mizan.promotions.offers;

import dev.mizan.common.candidates.Candidates;
import dev.mizan.common.candidates.Trigger;
import dev.mizan.common.definition.Definitions;
import dev.mizan.common.definition.Kind;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.promotion.Offer;
import dev.mizan.common.promotion.OfferTerms;
import dev.mizan.common.shop.Shop;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
@Startup
public final class Offers {
  private final Definitions<Offer> definitions;
  private final Candidates<Offer, OfferTerms> candidates;

  Offers(Registry registry, Shop shop) {
    definitions = registry.open(new Kind<>("offer", Offer.class));
    candidates = new Candidates<>(definitions, Offers::triggers, shop);
  }

  public Definitions<Offer> definitions() {
    return definitions;
  }

  public Candidates<Offer, OfferTerms> candidates() {
    return candidates;
  }

  private static List<Trigger> triggers(Offer offer) {
    if (offer.type() == Offer.Type.BUY_X_GET_Y
        && (offer.buyVariantId() != null || offer.buyProductId() != null)) {
      return List.of(Trigger.narrowest(offer.buyVariantId(), offer.buyProductId(), null, null));
    }
    List<Trigger> listed = Trigger.listed(offer.productIds(), offer.categoryIds());
    return listed.isEmpty() ? List.of(Trigger.ANY_CART) : listed;
  }
}
