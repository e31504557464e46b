package dev.mizan.pricing.simulation;

import dev.mizan.common.promotion.Promotion;
import dev.mizan.common.promotion.Terms;
import dev.mizan.common.shop.Shop;

/**
 * A promotion that is not saved.
 *
 * @param terms with the id of the saved promotion that it stands in for, or else a made-up one
 */
public record Draft(Promotion<?> promotion, Terms terms) {

  public String id() {
    return terms.header().id();
  }

  /** A stand-in keeps the age of what it replaces, since age breaks ties. */
  Terms replacing(Terms saved, Shop shop) {
    return promotion.terms(id(), saved.header().createdAt(), shop);
  }
}
