package dev.mizan.engine.quote;

import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.promotion.CouponTerms;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Counts the units of a quote that were made free, which earn no stamp of a challenge. */
public final class UnpaidUnits {
  private static final Percent ALL = Percent.of(BigDecimal.valueOf(100));

  private UnpaidUnits() {}

  /**
   * @param lines the quote's, in the order of their keys
   * @return a count for each of them
   */
  public static long[] of(Quote quote, List<QuotedLine> lines) {
    long[] free = inDeals(quote, lines);
    long[] rewarded = offByPersonalCodes(quote, lines);
    for (int i = 0; i < free.length; i++) {
      QuotedLine line = lines.get(i);
      free[i] =
          line.total() == 0 || line.unitPrice() == 0
              ? line.quantity()
              : Math.min(line.quantity(), free[i] + rewarded[i] / line.unitPrice());
    }
    return free;
  }

  /** A deal's discount is spread over all its units, so no line's own total tells these. */
  private static long[] inDeals(Quote quote, List<QuotedLine> lines) {
    Map<String, Integer> places = new HashMap<>();
    lines.forEach(line -> places.put(keyOf(line.id(), line.article().variantId()), places.size()));
    ToIntFunction<AppliedOffer.Units> placeOf =
        units -> Objects.requireNonNull(places.get(keyOf(units.id(), units.variantId())));
    long[] free = new long[lines.size()];
    for (AppliedOffer offer : quote.offers()) {
      long worth =
          offer.units().stream()
              .mapToLong(
                  units -> units.rewarded() * lines.get(placeOf.applyAsInt(units)).unitPrice())
              .sum();
      if (offer.discount() >= worth) {
        offer.units().forEach(units -> free[placeOf.applyAsInt(units)] += units.rewarded());
      }
    }
    return free;
  }

  /** What a reward such as "10 off coffee" took off each line, itself or through an offer. */
  private static long[] offByPersonalCodes(Quote quote, List<QuotedLine> lines) {
    long[] off = new long[lines.size()];
    for (EnteredCode entered : quote.codes()) {
      CouponTerms coupon = entered.coupon();
      if (coupon == null || coupon.customerIds() == null) {
        continue;
      }
      if (entered.discount() > 0 && paysInFull(coupon.discount())) {
        add(
            off,
            entered.parts().isEmpty()
                ? lines.stream().map(line -> line.discounts().coupon()).toList()
                : entered.parts());
      }
      for (AppliedOffer offer : quote.offers()) {
        if (offer.units().isEmpty()
            && coupon.code().equals(offer.terms().header().said().code())
            && paysInFull(offer.terms().discount())) {
          add(off, offer.parts());
        }
      }
    }
    return off;
  }

  /** A smaller percentage makes every unit cheaper, and none free. */
  private static boolean paysInFull(Discount discount) {
    return discount.tiers() == null
        && (discount.percent() == null || discount.percent().equals(ALL));
  }

  private static void add(long[] sums, List<Long> parts) {
    for (int i = 0; i < parts.size(); i++) {
      sums[i] += parts.get(i);
    }
  }

  private static String keyOf(@Nullable String lineId, String variantId) {
    return Objects.requireNonNullElse(lineId, variantId);
  }
}
