package dev.mizan.pricing.order.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.RefundTo;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

class CardRefundsTest {
  @Test
  void anySeriesOfRefundsEndsAtWhatEachMeansPaidAndCardsComeFirst() {
    Random random = new Random(17);
    for (int round = 0; round < 2_000; round++) {
      long total = 100L + random.nextInt(100_000);
      long points = random.nextLong(total / 20);
      long card = 1 + random.nextLong(total - 10 * points);
      Order order = TestOrder.of(total).points(points, 10 * points).card(card).confirmed();
      for (long left = total; left > 0; ) {
        long amount = 1 + random.nextLong(left);
        left -= amount;
        order = TestOrder.changed(TestOrder.refunding(order, TestOrder.amount(amount)));
        assertThat(sum(order, Refund::cash) == 0 || sum(order, Refund::giftCards) == card).isTrue();
      }
      assertThat(
              List.of(
                  sum(order, Refund::points),
                  sum(order, Refund::giftCards),
                  sum(order, Refund::cash)))
          .containsExactly(points, card, total - 10 * points - card);
    }
  }

  @Test
  void anErasedCustomersMoneyDoesNotBecomeCreditThatNobodyCouldSpend() {
    Order paid =
        TestOrder.changed(
            Lifecycle.confirm(TestOrder.of(100).by("erased:1").unpaid(), TestOrder.NOW));

    assertThat(Lifecycle.refund(paid, TestOrder.amount(10), RefundTo.CREDIT, "r", TestOrder.NOW))
        .isInstanceOfSatisfying(
            Decision.Refusal.class, refusal -> assertThat(refusal.message()).contains("erased"));
  }

  private static long sum(Order order, ToLongFunction<Refund> part) {
    return order.state().refunds().stream().mapToLong(part).sum();
  }
}
