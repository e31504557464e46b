package dev.mizan.console.shop.catalogue;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A variant's price after the price rules, from the public pricing routes. */
public record Price(
    String productId,
    String variantId,
    String currency,
    BigDecimal originalPrice,
    BigDecimal finalPrice,
    BigDecimal discountPercentage,
    @Nullable String badge,
    @Nullable String giftSku,
    @Nullable BigDecimal lowestPrice30d) {

  public boolean isReduced() {
    return finalPrice.compareTo(originalPrice) < 0;
  }
}
