package dev.mizan.pricing.prices;

import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.promotion.OfferTerms;

/** A deal that a variant can take part in. Only a quote tells what it comes to. */
public record DealName(String offerId, String name, String nameHe, String nameAr) {
  static DealName of(OfferTerms deal) {
    Titles names = Titles.of(deal.header().name(), deal.nameHe(), deal.nameAr(), "Deal");
    return new DealName(deal.header().id(), names.title(), names.titleHe(), names.titleAr());
  }
}
