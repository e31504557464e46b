package dev.mizan.engine.money;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;

/** A rate from 0 to 1 with up to six decimals, held exactly. */
public record VatRate(int millionths) {
  private static final int DECIMALS = 6;
  private static final int ONE = 1_000_000;

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static VatRate of(BigDecimal rate) {
    if (rate.signum() < 0 || rate.compareTo(BigDecimal.ONE) > 0) {
      throw new InvalidValue(
          ProblemCode.NOT_A_PERCENT.of("must be a fraction from 0 to 1, such as 0.18 for 18%"));
    }
    if (rate.stripTrailingZeros().scale() > DECIMALS) {
      throw new InvalidValue(
          ProblemCode.TOO_MANY_DECIMALS.of(
              "must have at most " + DECIMALS + " decimals", DECIMALS));
    }
    return new VatRate(rate.movePointRight(DECIMALS).intValueExact());
  }

  /** The VAT inside an amount, or else on top of it. */
  public long on(long amount, boolean included) {
    return Exact.round(amount, millionths, included ? ONE + millionths : ONE);
  }

  public BigDecimal value() {
    return BigDecimal.valueOf(millionths, DECIMALS).stripTrailingZeros();
  }
}
