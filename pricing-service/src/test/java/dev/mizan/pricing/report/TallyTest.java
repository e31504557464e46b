package dev.mizan.pricing.report;

import static dev.mizan.pricing.order.TestOrder.NOW;
import static dev.mizan.pricing.order.TestOrder.amount;
import static dev.mizan.pricing.order.TestOrder.refunded;
import static dev.mizan.pricing.order.TestOrder.units;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.quote.Discounts;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Purchase;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import org.junit.jupiter.api.Test;

class TallyTest {
  private final Tally tally = new Tally(Currency.getInstance("ILS"), ZoneId.of("Asia/Jerusalem"));

  @Test
  void returningALineTakesBackTheDiscountsOfThatLineAlone() {
    Order order =
        new TestOrder()
            .line(
                new Purchase.Line(
                    "a",
                    "a",
                    null,
                    2,
                    5_000,
                    "rule",
                    2_000,
                    new Discounts(0, 800, 0),
                    7_200,
                    0,
                    null))
            .line(
                new Purchase.Line(
                    "b", "b", null, 1, 3_000, null, 0, new Discounts(0, 300, 200), 2_500, 0, null))
            .promotion(Kind.RULE, "rule", 2_000, 0)
            .promotion(Kind.COUPON, "coupon", 1_100, 0)
            .promotion(Kind.OFFER, "offer", 200, 0)
            .promotion(Kind.OFFER, "shipping", 2_500, 2_500)
            .confirmed();

    tally.add(refunded(order, units("a", 1)));

    PromotionsReport report = tally.report(NOW, NOW);
    assertThat(report.promotions())
        .extracting(row -> row.id(), row -> row.figures().discountMinor())
        .containsExactly(
            tuple("shipping", 2_500L),
            tuple("rule", 1_000L),
            tuple("coupon", 700L),
            tuple("offer", 200L));
    assertThat(report.totals().discountMinor()).isEqualTo(4_400);
    assertThat(report.totals().revenueMinor()).isEqualTo(6_100);
  }

  @Test
  void aDayEndsAtTheShopsMidnight() {
    tally.add(TestOrder.of(100).at(Instant.parse("2026-06-10T20:59:59Z")).confirmed());
    tally.add(TestOrder.of(200).at(Instant.parse("2026-06-10T21:00:00Z")).confirmed());

    assertThat(tally.report(NOW, NOW).days())
        .extracting(day -> day.date().toString(), day -> day.figures().revenueMinor())
        .containsExactly(tuple("2026-06-10", 100L), tuple("2026-06-11", 200L));
  }

  @Test
  void otherCurrenciesAndWhollyRefundedOrdersAreLeftOut() {
    tally.add(TestOrder.of(100).in("USD").confirmed());
    tally.add(refunded(TestOrder.of(100).confirmed(), amount(100)));

    assertThat(tally.report(NOW, NOW).totals().orders()).isZero();
  }
}
