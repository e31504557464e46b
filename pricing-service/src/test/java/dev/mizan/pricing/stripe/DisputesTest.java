package dev.mizan.pricing.stripe;

import static dev.mizan.pricing.order.TestOrder.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.lifecycle.DisputeGuard;
import dev.mizan.pricing.order.model.Dispute;
import dev.mizan.pricing.order.model.Dispute.DisputeStatus;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.view.PaymentView;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisputesTest {
  private static final SessionNews PAID =
      new SessionNews("cs_1", SessionNews.Outcome.PAID, 5_000, "ils", "pi_1");

  /** Each event is a dispute's id and Stripe's status, and is about 20.00 of the 50.00. */
  @ParameterizedTest
  @CsvSource({
    "a:needs_response, OPEN, false, false, 0",
    "a:under_review a:needs_response, OPEN, false, false, 0",
    "a:some_new_status, OPEN, false, false, 0",
    "a:warning_needs_response, INQUIRY, true, false, 0",
    "a:warning_closed a:warning_under_review, INQUIRY_CLOSED, true, true, 0",
    "a:warning_closed a:needs_response, OPEN, false, false, 0",
    "a:needs_response a:warning_needs_response, OPEN, false, false, 0",
    "a:needs_response a:won, WON, true, true, 0",
    "a:won a:needs_response, WON, true, true, 0",
    "a:needs_response a:lost a:lost, LOST, true, true, 2000",
    "a:lost a:needs_response, LOST, true, true, 2000",
    "a:needs_response b:needs_response a:won, OPEN, false, false, 0",
    "a:needs_response b:lost, OPEN, false, false, 2000"
  })
  void nothingIsRefundedThatTheBankMayReturnTooInWhateverOrderEventsCome(
      String events, DisputeStatus shown, boolean asPaid, boolean toCredit, long cashGone) {
    Order order =
        TestOrder.changed(
            StripeDecisions.onSession(TestOrder.of(5_000).waitingForStripe(), PAID, NOW));

    for (String event : events.split(" ", -1)) {
      Dispute dispute =
          new Dispute(event.substring(0, 1), DisputeNews.statusOf(event.substring(2)));
      order =
          Orders.outcome(
              order,
              StripeDecisions.onDispute(order, new DisputeNews(dispute, "pi_1", 2_000), NOW));
    }

    assertThat(PaymentView.of(order).dispute()).isEqualTo(shown);
    assertThat(order.state().refunded().cash()).isEqualTo(cashGone);
    assertThat(mayRefund(order, RefundTo.AS_PAID)).isEqualTo(asPaid);
    assertThat(DisputeGuard.cancel(order, NOW) instanceof Decision.Change).isEqualTo(asPaid);
    assertThat(mayRefund(order, RefundTo.CREDIT)).isEqualTo(toCredit);
  }

  private static boolean mayRefund(Order order, RefundTo to) {
    return DisputeGuard.refund(order, TestOrder.amount(100), to, "r", NOW)
        instanceof Decision.Change;
  }
}
