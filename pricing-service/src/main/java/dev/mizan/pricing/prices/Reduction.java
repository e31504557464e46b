package dev.mizan.pricing.prices;

import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import java.math.BigDecimal;
import java.util.OptionalLong;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A price as EU law measures it: from the lowest of the 30 days before the present reduction. */
public record Reduction(
    @Schema(
            description =
                "The lowest public price for this type of account in the 30 days before the present reduction")
        @Nullable BigDecimal lowestPrice30d,
    @Nullable Long lowestPrice30dMinor,
    @Schema(
            description =
                "How far finalPrice is below lowestPrice30d, rounded down; 0 where it is not")
        BigDecimal reductionPercentage) {

  static Reduction of(UnitPrice unit, OptionalLong lowest) {
    if (lowest.isEmpty()) {
      return new Reduction(null, null, BigDecimal.ZERO);
    }
    long prior = lowest.getAsLong();
    int hundredths = (int) Exact.floor(Math.max(0, prior - unit.finalPriceMinor()), 10_000, prior);
    return new Reduction(
        Money.major(prior, unit.currency()), prior, new Percent(hundredths * 100).value());
  }
}
