package dev.mizan.pricing.stripe;

import dev.mizan.pricing.order.Order;
import dev.mizan.pricing.order.Orders;
import dev.mizan.pricing.order.Refund;
import dev.mizan.pricing.order.Refund.Payout;
import dev.mizan.pricing.order.Refund.Status;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Gets the cash of refunds back to the customer through Stripe. Every method blocks. */
@Singleton
public final class StripeRefunds {
  /** Stripe forgets an idempotency key after a day, and sending again would then pay twice. */
  private static final Duration KEY_TRUSTED = Duration.ofHours(1);

  private final StripeApi stripe;
  private final Orders orders;
  private final Clock clock;

  StripeRefunds(StripeApi stripe, Orders orders, Clock clock) {
    this.stripe = stripe;
    this.orders = orders;
    this.clock = clock;
  }

  /** Sends, or asks about, each pending refund. What stays pending is left to the reconciler. */
  public Order sendPending(Order seen) {
    Order order = seen;
    for (Refund refund : seen.state().refunds()) {
      order = send(order, refund);
    }
    return order;
  }

  public Order send(Order order, Refund refund) {
    if (!refund.isPending()) {
      return order;
    }
    return payoutOf(order, refund).map(news -> note(order, refund, news)).orElse(order);
  }

  /** Sends a failed refund again, and leaves any other as it is. */
  public Order retry(Order seen, Refund refund) {
    Order order = orders.change(seen, (each, now) -> StripeDecisions.retry(each, refund, now));
    return send(order, order.refund(refund.id()).orElseThrow());
  }

  /**
   * Goes by the label, since an event may overtake the answer that names its refund, and by the
   * refund's id where somebody has taken the label off.
   */
  void apply(RefundNews news) {
    RefundLabel label = news.label();
    Optional<Order> found =
        label == null ? orders.findByStripeRefund(news.stripeId()) : orders.find(label.orderId());
    found.ifPresent(
        order ->
            order.state().refunds().stream()
                .filter(refund -> news.isAbout(order, refund))
                .forEach(refund -> note(order, refund, news.on(refund.payout()))));
  }

  private Order note(Order order, Refund refund, Payout news) {
    return orders.change(
        order, (each, now) -> StripeDecisions.onRefund(each, refund.id(), news, now));
  }

  /** Empty where the result is not known. */
  private Optional<Payout> payoutOf(Order order, Refund refund) {
    Payout payout = refund.payout();
    if (payout.stripeId() != null) {
      return stripe.refund(payout.stripeId()).answer().map(news -> news.on(payout));
    }
    long amount = StripeDecisions.amountOf(order, refund);
    if (amount == 0) {
      return Optional.of(payout.answered(Status.DONE, null, null));
    }
    String intentId = Objects.requireNonNull(order.state().session()).paymentIntentId();
    if (intentId == null) {
      return Optional.of(payout.answered(Status.FAILED, null, "Stripe named no payment"));
    }
    RefundLabel label = RefundLabel.of(order, refund);
    if (payout.startedAt().plus(KEY_TRUSTED).isBefore(clock.instant())) {
      Optional<List<RefundNews>> earlier = stripe.findRefunds(intentId, label).answer();
      if (earlier.isEmpty() || !earlier.get().isEmpty()) {
        return earlier.map(found -> found.get(0).on(payout));
      }
    }
    Reply<RefundNews> reply = stripe.createRefund(intentId, amount, label);
    return reply instanceof Reply.Refused<RefundNews> refused
        ? Optional.of(payout.answered(Status.FAILED, null, refused.message()))
        : reply.answer().map(news -> news.on(payout));
  }
}
