package dev.mizan.console.shop.quote;

import org.jspecify.annotations.Nullable;

/** A gift that was earned, and cannot be given in full. */
public record GiftWarning(
    String type,
    @Nullable String title,
    @Nullable String titleHe,
    @Nullable String titleAr,
    long requestedQty,
    long grantedQty) {

  public boolean blocksCheckout() {
    return type.equals("GIFT_OUT_OF_STOCK");
  }

  public boolean isPartial() {
    return type.equals("GIFT_PARTIAL_STOCK");
  }
}
