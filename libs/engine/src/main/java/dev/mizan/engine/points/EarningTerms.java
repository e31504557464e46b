package dev.mizan.engine.points;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.language.Fact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one customer's order earns by: the rate of their tier, and the bonuses open to them.
 *
 * @param lines those of one order that {@code earnOn} was found to narrow it to
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record EarningTerms(
    PointValue pointValue,
    Percent cashback,
    List<Bonus> bonuses,
    @Nullable Expression earnOn,
    @Nullable List<Integer> lines) {

  /** The most that cashback, or its multiple, can be. It keeps every sum far from overflowing. */
  private static final BigDecimal MOST = BigDecimal.valueOf(1_000_000_000_000L);

  public EarningTerms(PointValue pointValue, Percent cashback, List<Bonus> bonuses) {
    this(pointValue, cashback, bonuses, null, null);
  }

  public boolean hasConditions() {
    return earnOn != null
        || bonuses.stream().anyMatch(bonus -> bonus.when() != null || bonus.target() != null);
  }

  public boolean asksAboutTheCustomer() {
    return bonuses.stream()
        .map(Bonus::when)
        .anyMatch(
            when ->
                when != null
                    && (when.needs(Fact.Source.PROFILE) || when.needs(Fact.Source.HISTORY)));
  }

  /** With every condition answered for this order, once and for all. */
  public EarningTerms on(SoldCart cart) {
    return new EarningTerms(
        pointValue,
        cashback,
        bonuses.stream()
            .filter(bonus -> cart.passes(bonus.when()))
            .map(bonus -> bonus.on(cart))
            .toList(),
        null,
        cart.placesOf(earnOn));
  }

  public EarningTerms withOnly(Predicate<Bonus> open) {
    return new EarningTerms(
        pointValue, cashback, bonuses.stream().filter(open).toList(), earnOn, lines);
  }

  /**
   * @param paid the part of the total that points did not pay, in minor units
   */
  public Earnings on(Money total, Kept kept, long paid) {
    if (total.minor() == 0
        || kept.goods() == 0
        || !total.currency().equals(pointValue.currency())) {
      return Earnings.NONE;
    }
    List<Bonus> applied = new ArrayList<>();
    long fixed = 0;
    long mostAdded = 0;
    Bonus largest = null;
    for (Bonus bonus : bonuses) {
      if (kept.goods() < bonus.minOrderTotal()) {
        continue;
      }
      if (bonus.multiplier() == null) {
        fixed += bonus.points();
        applied.add(bonus);
        continue;
      }
      long base = cashbackOn(total.minor(), kept.amountOf(earning(bonus.lines())), paid);
      long added = whole(bonus.multiplier().multiply(BigDecimal.valueOf(base))) - base;
      if (added > mostAdded) {
        mostAdded = added;
        largest = bonus;
      }
    }
    if (largest != null) {
      applied.add(largest);
    }
    return new Earnings(
        cashbackOn(total.minor(), kept.amountOf(lines), paid), fixed + mostAdded, applied);
  }

  /** Those of these places that earn at all. */
  private @Nullable List<Integer> earning(@Nullable List<Integer> places) {
    if (places == null || lines == null) {
      return places == null ? lines : places;
    }
    return places.stream().filter(Set.copyOf(lines)::contains).toList();
  }

  private long cashbackOn(long total, long kept, long paid) {
    return whole(
        BigDecimal.valueOf(kept)
            .multiply(BigDecimal.valueOf(paid))
            .multiply(cashback.value().movePointLeft(2))
            .divide(BigDecimal.valueOf(total).multiply(pointValue.minor()), 0, RoundingMode.FLOOR));
  }

  private static long whole(BigDecimal points) {
    return points.min(MOST).setScale(0, RoundingMode.FLOOR).longValueExact();
  }
}
