package dev.mizan.console.admin.sheet;

import java.util.Set;

/** What a picker searches. */
public enum Source {
  PRODUCT,
  VARIANT,
  SKU,
  CATEGORY,
  BRAND,
  SELLER,
  RULE,
  CAMPAIGN,
  OFFER,
  CODE,
  AREA,
  POINT,
  COUPON,
  GROUP,
  /** Of any kind, or a group, as its kind's slug, a slash and its id. */
  PROMOTION,
  SEGMENT,
  TIER,
  EVENT,
  /** Nothing is suggested. */
  TEXT;

  /** These have no name beside their id. */
  public boolean isItsOwnName() {
    return Set.of(BRAND, SELLER, CODE, SEGMENT, TIER, EVENT, TEXT).contains(this);
  }

  /**
   * A promotion may name goods that the catalogue does not hold, if its author chooses to. Only the
   * settings make a tier.
   */
  public boolean takesAnyId() {
    return (isItsOwnName() && this != TIER)
        || Set.of(PRODUCT, VARIANT, SKU, CATEGORY).contains(this);
  }
}
