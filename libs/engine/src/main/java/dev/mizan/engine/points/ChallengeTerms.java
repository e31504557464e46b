package dev.mizan.engine.points;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.money.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A challenge, with its amounts in minor units.
 *
 * @param lines those of one order that {@code of} was found to narrow it to
 * @param atDelivery an order counts toward the reward once it is delivered, and not only after its
 *     return window
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ChallengeTerms(
    String id,
    Titles names,
    Counted counts,
    @Nullable Expression of,
    @Nullable List<Integer> lines,
    long minOrderTotal,
    long goal,
    boolean repeats,
    boolean atDelivery,
    Gives gives) {
  public enum Counted {
    @JsonProperty("orders")
    ORDERS,
    @JsonProperty("units")
    UNITS,
    @JsonProperty("spend")
    SPEND
  }

  /** Whether {@link #count} reads the units of the lines. */
  public boolean readsUnits() {
    return counts == Counted.UNITS || (counts == Counted.ORDERS && lines != null);
  }

  public ChallengeTerms on(SoldCart cart) {
    return new ChallengeTerms(
        id,
        names,
        counts,
        null,
        cart.placesOf(of),
        minOrderTotal,
        goal,
        repeats,
        atDelivery,
        gives);
  }

  /** What an order adds. */
  public long count(Kept kept) {
    if (kept.goods() < minOrderTotal) {
      return 0;
    }
    return switch (counts) {
      case ORDERS -> kept.amountOf(lines) > 0 && (lines == null || kept.unitsOf(lines) > 0) ? 1 : 0;
      case UNITS -> kept.unitsOf(lines);
      case SPEND -> kept.amountOf(lines);
    };
  }

  /** A count as the API shows it. */
  public BigDecimal shown(long count, Currency currency) {
    return counts == Counted.SPEND ? Money.major(count, currency) : BigDecimal.valueOf(count);
  }
}
