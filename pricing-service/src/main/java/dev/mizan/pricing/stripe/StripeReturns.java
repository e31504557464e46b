package dev.mizan.pricing.stripe;

import com.stripe.model.PaymentIntent;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.store.Orders;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Takes Stripe's word that cash has gone back or may, whoever sends it. Every method blocks. */
@Singleton
record StripeReturns(
    StripeApi stripe, StripeSessions sessions, StripeRefunds refunds, Orders orders) {
  private static final Logger LOG = Logger.getLogger(StripeReturns.class);

  /**
   * Goes by the label, since an event may overtake the answer that names its refund, and by the
   * refund's id where somebody has taken the label off.
   */
  void onRefund(RefundNews news) {
    RefundLabel label = news.label();
    Optional<Order> found =
        label == null
            ? orders.findByStripeRefund(news.stripeId()).or(() -> paidBy(news.paymentIntentId()))
            : orders.find(label.orderId());
    found.ifPresent(
        order ->
            order.state().refunds().stream()
                .filter(refund -> news.isAbout(order, refund))
                .findFirst()
                .ifPresentOrElse(
                    refund -> refunds.note(order, refund, news.on(refund.payout())),
                    () -> onOtherRefund(order, news)));
  }

  /** For an event that names only the payment. */
  void onRefundsOf(@Nullable String paymentIntentId) {
    if (paymentIntentId != null && paidBy(paymentIntentId).isPresent()) {
      stripe
          .refundsOf(paymentIntentId)
          .answer()
          .orElseThrow(StripeSessions::unanswered)
          .forEach(this::onRefund);
    }
  }

  void onDispute(DisputeNews news) {
    paidBy(news.paymentIntentId())
        .map(order -> refunds.note(upToDate(order), news))
        .filter(after -> news.isLost())
        .ifPresent(after -> reportIfUnrecorded(after, news.asReturn()));
  }

  /**
   * Events come late, so Stripe is asked whether the refund has failed since. One with a label is
   * an attempt that was given up, and counts only on Stripe's present word.
   */
  private void onOtherRefund(Order order, RefundNews news) {
    if (news.status() == Refund.Status.FAILED) {
      return;
    }
    Optional<RefundNews> present = stripe.refund(news.stripeId()).answer();
    if (present.map(now -> now.status() != Refund.Status.FAILED).orElse(news.label() == null)) {
      order.state().refunds().stream()
          .filter(
              refund ->
                  news.isAnAttemptAt(refund)
                      && refund.isPending()
                      && refund.payout().stripeId() == null)
          .findFirst()
          .ifPresentOrElse(
              unsent -> refunds.note(order, unsent, news.on(unsent.payout())),
              () -> record(order, news.asReturn()));
    }
  }

  private void record(Order seen, CashReturn returned) {
    reportIfUnrecorded(
        orders.change(
            upToDate(seen), (order, now) -> StripeDecisions.onReturn(order, returned, now)),
        returned);
  }

  private Order upToDate(Order seen) {
    return seen.waitsForStripe() ? sessions.refresh(seen) : seen;
  }

  private static void reportIfUnrecorded(Order after, CashReturn returned) {
    if (after.state().refunds().stream()
        .noneMatch(refund -> returned.id().equals(refund.payout().stripeId()))) {
      LOG.errorf(
          "Stripe sent cash back by %s, and order %s had none left to refund",
          returned.id(), after.id());
    }
  }

  /** Where the payment's own event has yet to come, only Stripe knows its order. */
  private Optional<Order> paidBy(@Nullable String paymentIntentId) {
    return Optional.ofNullable(paymentIntentId)
        .flatMap(
            id ->
                orders
                    .findByPayment(id)
                    .or(
                        () ->
                            stripe
                                .paymentIntent(id)
                                .answer()
                                .map(PaymentIntent::getMetadata)
                                .map(metadata -> metadata.get(RefundLabel.ORDER))
                                .flatMap(orders::find)
                                .filter(Order::waitsForStripe)));
  }
}
