package dev.mizan.pricing.refund;

import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.lifecycle.DisputeGuard;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.view.RefundView;
import dev.mizan.pricing.stripe.StripeRefunds;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Makes a refund, or only works it out. It blocks. */
@Singleton
public record Refunds(Orders orders, StripeRefunds stripe, Clock clock) {
  /** No real refund has this id. */
  private static final String TRIAL = "";

  public RefundView tryOut(Order order, RefundAsk ask, RefundTo to) {
    Decision decision = DisputeGuard.refund(order, ask, to, TRIAL, clock.instant());
    return RefundView.of(order, of(Orders.outcome(order, decision), TRIAL), true);
  }

  /** Under an id that the order has already, it does nothing more. */
  public RefundView carryOut(Order seen, RefundAsk ask, RefundTo to, String id) {
    return carryOut(seen, ask, to, id, null);
  }

  /**
   * @param expectedRefunded what its sender believes the order's refunds come to so far
   */
  RefundView carryOut(
      Order seen, RefundAsk ask, RefundTo to, String id, @Nullable Long expectedRefunded) {
    // Stripe itself refuses cash for a disputed payment, and knows nothing of credit.
    Order present =
        to == RefundTo.CREDIT && seen.refund(id).isEmpty()
            ? stripe.withPresentDisputes(seen)
            : seen;
    Order refunded =
        orders.change(
            present,
            (order, now) -> {
              long soFar = order.state().refunded().amount();
              if (expectedRefunded != null
                  && expectedRefunded != soFar
                  && order.refund(id).isEmpty()) {
                throw ApiError.conflict(
                    "The order has had another refund: refunded.amountMinor is now " + soFar);
              }
              return DisputeGuard.refund(order, ask, to, id, now);
            });
    if (!of(refunded, id).answers(ask, to)) {
      throw new ApiError(422, "IDEMPOTENCY_MISMATCH", "This refundId was used for another refund");
    }
    Order sent = stripe.send(refunded, of(refunded, id));
    return RefundView.of(sent, of(sent, id), false);
  }

  static Refund of(Order order, String id) {
    return order.refund(id).orElseThrow(() -> ApiError.notFound("refund", id));
  }
}
