package dev.mizan.engine.points;

import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;

/** What one point is worth, held exactly as ten-thousandths of the currency's major unit. */
public record PointValue(long tenThousandths, Currency currency) {
  private static final int DECIMALS = 4;
  private static final BigDecimal MOST = BigDecimal.valueOf(1_000_000);

  /**
   * @throws IllegalArgumentException with a message for the user
   */
  public static PointValue of(BigDecimal major, Currency currency) {
    if (major.signum() <= 0 || major.compareTo(MOST) > 0) {
      throw new InvalidValue(
          ProblemCode.ABOVE_ZERO_UP_TO.of("must be above 0 and at most " + MOST, MOST));
    }
    if (major.stripTrailingZeros().scale() > DECIMALS) {
      throw new InvalidValue(
          ProblemCode.TOO_MANY_DECIMALS.of(
              "must have at most " + DECIMALS + " decimals", DECIMALS));
    }
    return new PointValue(major.movePointRight(DECIMALS).longValueExact(), currency);
  }

  public BigDecimal major() {
    return plain(BigDecimal.valueOf(tenThousandths, DECIMALS));
  }

  /** One point in minor units, which may be a fraction of one. */
  public BigDecimal minor() {
    return BigDecimal.valueOf(tenThousandths, DECIMALS - currency.getDefaultFractionDigits());
  }

  /** What points pay, in minor units, rounded down. */
  public long worthMinor(long points) {
    return Money.checked(Exact.floor(points, tenThousandths, perMinorUnit()));
  }

  /** What a balance of any size or sign is worth in major units, rounded toward zero. */
  public BigDecimal worth(long points) {
    return plain(
        major()
            .multiply(BigDecimal.valueOf(points))
            .setScale(currency.getDefaultFractionDigits(), RoundingMode.DOWN));
  }

  /** How many points an amount in minor units comes to, and never more than {@code most}. */
  public long pointsFor(long amountMinor, RoundingMode rounding, long most) {
    return BigDecimal.valueOf(amountMinor)
        .divide(minor(), 0, rounding)
        .min(BigDecimal.valueOf(most))
        .longValueExact();
  }

  private long perMinorUnit() {
    return BigDecimal.TEN.pow(DECIMALS - currency.getDefaultFractionDigits()).longValueExact();
  }

  private static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
