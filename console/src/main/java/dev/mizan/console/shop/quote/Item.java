package dev.mizan.console.shop.quote;

import dev.mizan.engine.input.ShopIds;

/** A variant and how many of it, as the API takes them. */
public record Item(String variantId, long quantity) {
  public static final long MOST = 1_000_000;

  public static boolean isVariantId(String text) {
    return text.matches("\\P{Cc}{1," + ShopIds.MAX_LENGTH + "}");
  }
}
