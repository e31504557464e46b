package dev.mizan.engine.money;

import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;
import java.util.Currency;

/** A whole number of minor units of one currency. */
public record Money(long minor, Currency currency) {

  /** The largest integer that every JSON reader holds exactly, JavaScript's included. */
  public static final long MAX_MINOR = (1L << 53) - 1;

  public Money {
    checked(minor);
  }

  /**
   * @throws IllegalArgumentException with a message for the user, if the amount has more decimals
   *     than its currency or is too large
   */
  public static Money ofMajor(BigDecimal major, Currency currency) {
    int decimals = currency.getDefaultFractionDigits();
    if (major.abs().compareTo(BigDecimal.valueOf(MAX_MINOR, decimals)) > 0) {
      throw new InvalidValue(ProblemCode.TOO_BIG.of("is too large an amount"));
    }
    if (major.stripTrailingZeros().scale() > decimals) {
      throw new InvalidValue(
          ProblemCode.TOO_MANY_DECIMALS.of(
              "must have at most " + decimals + " decimals in " + currency.getCurrencyCode(),
              decimals));
    }
    return new Money(major.movePointRight(decimals).longValueExact(), currency);
  }

  /** The amount as JSON shows it: 15.99, or 200 with no trailing zeros. */
  public BigDecimal major() {
    return major(minor, currency);
  }

  public static BigDecimal major(long minor, Currency currency) {
    int scale = currency.getDefaultFractionDigits();
    long unscaled = minor;
    while (scale > 0 && unscaled % 10 == 0) {
      unscaled /= 10;
      scale--;
    }
    return BigDecimal.valueOf(unscaled, scale);
  }

  /** Returns its argument, or throws {@link AmountOverflow} if it is too large to be an amount. */
  public static long checked(long minor) {
    if (minor > MAX_MINOR || minor < -MAX_MINOR) {
      throw new AmountOverflow();
    }
    return minor;
  }
}
