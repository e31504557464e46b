package dev.mizan.console.shop.catalogue;

import dev.mizan.console.shop.quote.Badges;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variant's price after the price rules, from the public pricing routes. It has no list price,
 * since EU law measures a reduction from the lowest price of 30 days.
 */
public record Price(
    String productId,
    String variantId,
    String currency,
    BigDecimal finalPrice,
    BigDecimal reductionPercentage,
    @Nullable String badge,
    @Nullable String giftSku,
    @Nullable BigDecimal lowestPrice30d,
    List<Deal> deals) {

  public record Deal(String name, String nameHe, String nameAr) {}

  public Price {
    badge = Badges.withoutPercentage(badge);
  }

  public boolean isReduced() {
    return reductionPercentage.signum() > 0;
  }
}
