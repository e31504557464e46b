package dev.mizan.engine.form;

import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that say how large a discount is, which campaigns, coupons and offers have alike. */
record Valued(
    DiscountType type, BigDecimal value, List<Tier> tiers, @Nullable BigDecimal perSpend) {

  void check(Amounts amounts, Problems problems) {
    if (tiers.isEmpty() || value.signum() != 0) {
      type.checkValue(value, amounts, problems, problems.isSound("type"));
    }
    Set<Object> thresholds = new HashSet<>();
    for (int i = 0; i < tiers.size(); i++) {
      Tier tier = tiers.get(i);
      Problems own = problems.in("tiers").at(i);
      if ((tier.minSpend() == null) == (tier.minUnits() == null)) {
        if (own.isSoundInside()) {
          own.reject(ProblemCode.CHOOSE_ONE.of("needs exactly one of minSpend and minUnits"));
        }
      } else if ((tier.minUnits() == null) != (tiers.get(0).minUnits() == null)) {
        own.reject(ProblemCode.MIXED_TIERS.of("must go by the same measure as the first tier"));
      } else if (!thresholds.add(Arrays.asList(tier.minSpend(), tier.minUnits()))) {
        own.reject(ProblemCode.REPEATED_ENTRY.of("has the threshold of an earlier tier"));
      }
      own.amount("minSpend", tier.minSpend(), amounts.currency());
      type.checkValue(tier.value(), amounts, own, problems.isSound("type"));
    }
    problems.amount("perSpend", perSpend, amounts.currency());
    if (perSpend != null && perSpend.signum() == 0) {
      problems.add("perSpend", ProblemCode.NOT_POSITIVE.of("must be above 0"));
    } else if (perSpend != null
        && problems.isSound("type")
        && (type != DiscountType.FIXED || !tiers.isEmpty())) {
      problems.add(
          "perSpend",
          ProblemCode.ONLY_WITHOUT_TIERS.of("is only for a fixed amount without tiers"));
    }
  }

  List<Warning> warnings() {
    return Tier.warnings(tiers, value, type == DiscountType.FIXED, perSpend);
  }

  boolean isStepped() {
    return !tiers.isEmpty() || perSpend != null;
  }

  boolean holdsAnAmount() {
    return perSpend != null
        || tiers.stream().anyMatch(tier -> tier.minSpend() != null)
        || (type == DiscountType.FIXED && (value.signum() > 0 || !tiers.isEmpty()));
  }

  Discount discount(@Nullable BigDecimal cap, Amounts amounts) {
    List<Discount.Tier> steps =
        tiers.stream()
            .map(
                tier ->
                    new Discount.Tier(
                        tier.minUnits() == null
                            ? amounts.minorOrZero(tier.minSpend())
                            : tier.minUnits(),
                        tier.minUnits() != null,
                        percent(tier.value()),
                        fixed(tier.value(), amounts)))
            .sorted(Comparator.comparingLong(Discount.Tier::from))
            .toList();
    return new Discount(
        percent(value),
        fixed(value, amounts),
        amounts.minor(cap),
        steps.isEmpty() ? null : steps,
        amounts.minor(perSpend),
        null);
  }

  private @Nullable Percent percent(BigDecimal given) {
    return type == DiscountType.PERCENT ? Percent.of(given) : null;
  }

  private long fixed(BigDecimal given, Amounts amounts) {
    return type == DiscountType.FIXED ? amounts.minorOrZero(given) : 0;
  }
}
