package dev.mizan.console.admin.sheet;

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
  POINT;

  /** These have no name beside their id, so what is typed needs no choosing. */
  public boolean isItsOwnName() {
    return this == CATEGORY || this == BRAND || this == SELLER || this == CODE;
  }

  /** A promotion may name a product that the catalogue does not hold yet. */
  public boolean takesAnyId() {
    return isItsOwnName() || this == PRODUCT || this == VARIANT || this == SKU;
  }
}
