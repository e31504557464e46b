package dev.mizan.pricing.order.lifecycle;

import dev.mizan.pricing.order.model.Dispute.DisputeStatus;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.order.model.RefundTo;
import java.time.Instant;

/**
 * The moves of {@link Lifecycle} by which a merchant pays money back, refused where the customer's
 * bank may return it too. What Stripe has sent back already is recorded without this guard.
 */
public final class DisputeGuard {
  private DisputeGuard() {}

  public static Decision refund(
      Order order, RefundAsk ask, RefundTo to, String refundId, Instant now) {
    return guarded(order, to, Lifecycle.refund(order, ask, to, refundId, now));
  }

  public static Decision cancel(Order order, Instant now) {
    return guarded(order, RefundTo.AS_PAID, Lifecycle.cancel(order, now));
  }

  /** A refund to the card settles an inquiry, and store credit does not. */
  private static Decision guarded(Order order, RefundTo to, Decision wanted) {
    PaymentSession session = order.state().session();
    boolean barred =
        session != null
            && (to == RefundTo.CREDIT
                ? session.isDisputed()
                : session.dispute() == DisputeStatus.OPEN);
    return barred && wanted instanceof Decision.Change
        ? new Decision.Refusal(
            Decision.Cause.ORDER_STATE,
            "The order's payment is disputed, and the bank may return it too; wait for its decision")
        : wanted;
  }
}
