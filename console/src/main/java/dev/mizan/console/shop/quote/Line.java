package dev.mizan.console.shop.quote;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One variant in a cart or an order, after the price rules.
 *
 * @param reducedFrom the lowest price of 30 days, where it is known and is above this one
 */
public record Line(
    String productId,
    String variantId,
    @Nullable String sku,
    String title,
    String titleHe,
    String titleAr,
    long qty,
    @Nullable BigDecimal reducedFrom,
    BigDecimal unitPrice,
    BigDecimal lineTotal,
    @Nullable String badge,
    @Nullable String variantTitle) {

  public Line {
    badge = Badges.withoutPercentage(badge);
  }

  public Line measuredFrom(@Nullable BigDecimal lowestPrice30d) {
    boolean reduced = lowestPrice30d != null && unitPrice.compareTo(lowestPrice30d) < 0;
    return new Line(
        productId,
        variantId,
        sku,
        title,
        titleHe,
        titleAr,
        qty,
        reduced ? lowestPrice30d : null,
        unitPrice,
        lineTotal,
        badge,
        variantTitle);
  }
}
