package dev.mizan.engine.money;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;

/** From 0 to 100 percent with four decimals, held exactly as millionths of the whole. */
public record Percent(int millionths) {
  private static final int WHOLE = 1_000_000;
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  public Percent {
    if (millionths < 0 || millionths > WHOLE) {
      throw new InvalidValue(ProblemCode.NOT_A_PERCENT.of("must be from 0 to 100"));
    }
  }

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static Percent of(BigDecimal percent) {
    if (percent.signum() < 0 || percent.compareTo(HUNDRED) > 0) {
      throw new InvalidValue(ProblemCode.NOT_A_PERCENT.of("must be from 0 to 100"));
    }
    if (percent.stripTrailingZeros().scale() > 4) {
      throw new InvalidValue(ProblemCode.TOO_MANY_DECIMALS.of("must have at most 4 decimals", 4));
    }
    return new Percent(percent.movePointRight(4).intValueExact());
  }

  /** As {@link #of}, for a discount, which cannot be 0. */
  public static Percent aboveZero(BigDecimal percent) {
    if (percent.signum() <= 0 || percent.compareTo(HUNDRED) > 0) {
      throw new InvalidValue(
          ProblemCode.NOT_A_DISCOUNT_PERCENT.of("must be a percentage above 0 and at most 100"));
    }
    return of(percent);
  }

  /** This share of an amount, rounded half up. */
  public long share(long minor) {
    return Exact.round(minor, millionths, WHOLE);
  }

  /** What is left of an amount once this share is off. It is the rest that is rounded half up. */
  public long rest(long minor) {
    return Exact.round(minor, WHOLE - millionths, WHOLE);
  }

  /**
   * The least amount that leaves this much once its {@link #share} is off, or {@link
   * Long#MAX_VALUE} where none does.
   */
  public long leastLeaving(long rest) {
    long kept = (long) WHOLE - millionths;
    return rest > Money.MAX_MINOR / WHOLE * kept
        ? Long.MAX_VALUE
        : Exact.floor(2 * rest - 1, WHOLE, 2 * kept) + 1;
  }

  public BigDecimal value() {
    BigDecimal value = BigDecimal.valueOf(millionths, 4).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }
}
