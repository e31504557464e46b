package dev.mizan.engine.points;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;

class EarningTermsTest {
  private static final Currency ILS = Currency.getInstance("ILS");
  private static final Money TOTAL = new Money(500_00, ILS);

  @Test
  void cashbackIsEarnedOnTheKeptGoodsPaidInCash() {
    assertThat(terms().on(TOTAL, Kept.of(500_00), 480_00).points()).isEqualTo(96);
    assertThat(terms().on(TOTAL, Kept.of(350_00), 480_00).points()).isEqualTo(67);
  }

  @Test
  void fixedBonusesAddUpAndTheLargestMultiplierCounts() {
    EarningTerms terms =
        terms(fixed("a", 10, 0), times("b", "1.5"), fixed("c", 5, 0), times("d", "2"));
    Earnings earned = terms.on(TOTAL, Kept.of(500_00), 480_00);
    assertThat(earned.points()).isEqualTo(2 * 96 + 15);
    assertThat(earned.applied()).extracting(Bonus::campaignId).containsExactly("a", "c", "d");
  }

  @Test
  void aBonusNeedsItsMinimumInKeptGoods() {
    EarningTerms terms = terms(fixed("a", 10, 350_00));
    assertThat(terms.on(TOTAL, Kept.of(350_00), 500_00).bonus()).isEqualTo(10);
    assertThat(terms.on(TOTAL, Kept.of(349_99), 500_00).bonus()).isZero();
  }

  @Test
  void aFreeOrderOrOneInAnotherCurrencyEarnsNothing() {
    EarningTerms terms = terms(fixed("a", 10, 0));
    assertThat(terms.on(new Money(0, ILS), Kept.of(0), 0)).isEqualTo(Earnings.NONE);
    assertThat(terms.on(new Money(500_00, Currency.getInstance("USD")), Kept.of(500_00), 500_00))
        .isEqualTo(Earnings.NONE);
  }

  private static EarningTerms terms(Bonus... bonuses) {
    return new EarningTerms(
        PointValue.of(new BigDecimal("0.10"), ILS), new Percent(20_000), List.of(bonuses));
  }

  private static Bonus fixed(String id, long points, long minOrderTotal) {
    return new Bonus(id, points, null, minOrderTotal, null);
  }

  private static Bonus times(String id, String multiplier) {
    return new Bonus(id, 0, new BigDecimal(multiplier), 0, null);
  }
}
