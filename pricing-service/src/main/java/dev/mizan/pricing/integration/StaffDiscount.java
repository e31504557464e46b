package dev.mizan.pricing.integration;

import dev.mizan.engine.cart.ManualDiscount;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.problem.ProblemCode;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** Comes after the offers, on all goods, and never takes them below their floors. */
public record StaffDiscount(
    @Nullable BigDecimal percentOff,
    @Nullable BigDecimal amountOff,
    @Size(min = 1, max = 500) String reason)
    implements Body {

  void check(Problems problems, Currency currency) {
    if ((percentOff == null) == (amountOff == null) && problems.isSoundInside()) {
      problems.reject(ProblemCode.CHOOSE_ONE.of("needs exactly one of percentOff and amountOff"));
    }
    problems.percent("percentOff", percentOff);
    problems.amount("amountOff", amountOff, currency);
  }

  ManualDiscount in(Currency currency) {
    return new ManualDiscount(
        percentOff == null ? null : Percent.aboveZero(percentOff),
        amountOff == null ? 0 : Money.ofMajor(amountOff, currency).minor(),
        reason);
  }
}
