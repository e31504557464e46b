package dev.mizan.console.shop.quote;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One variant in a cart or an order, after the price rules. */
public record Line(
    String productId,
    String variantId,
    @Nullable String sku,
    String title,
    String titleHe,
    String titleAr,
    long qty,
    BigDecimal originalUnitPrice,
    BigDecimal unitPrice,
    BigDecimal lineTotal,
    @Nullable String badge) {

  public boolean isReduced() {
    return unitPrice.compareTo(originalUnitPrice) < 0;
  }
}
