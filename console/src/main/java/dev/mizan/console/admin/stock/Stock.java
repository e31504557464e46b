package dev.mizan.console.admin.stock;

import org.jspecify.annotations.Nullable;

public record Stock(
    String id,
    String productId,
    @Nullable String variantId,
    long onHand,
    long reserved,
    long available) {
  public GiftKey gift() {
    return new GiftKey(productId, variantId);
  }
}
