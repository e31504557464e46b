package dev.mizan.pricing.stripe;

import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.Refund.Payout;
import dev.mizan.pricing.order.model.Refund.Status;
import dev.mizan.pricing.order.store.Orders;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Gets the cash of refunds back to the customer through Stripe. Every method blocks. */
@Singleton
@Startup
public final class StripeRefunds {
  private static final Logger LOG = Logger.getLogger(StripeRefunds.class);

  /** Stripe forgets an idempotency key after a day, and sending again would then pay twice. */
  private static final Duration KEY_TRUSTED = Duration.ofHours(1);

  /** Time for a refund that Stripe made in spite of its error to show in its list. */
  private static final Duration SETTLING = Duration.ofSeconds(10);

  private final StripeApi stripe;
  private final Orders orders;
  private final Clock clock;
  private final Counter errors;

  StripeRefunds(StripeApi stripe, Orders orders, Clock clock, MeterRegistry metrics) {
    this.stripe = stripe;
    this.orders = orders;
    this.clock = clock;
    errors =
        Counter.builder("mizan.stripe.refund.errors")
            .description("Refunds that Stripe answered with an error of its own")
            .register(metrics);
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
    return send(
        order, refund, !refund.payout().startedAt().plus(SETTLING).isAfter(clock.instant()));
  }

  /** Sends a failed refund again, hurries a pending one, and leaves a finished one as it is. */
  public Order retry(Order order, Refund refund) {
    return refund.payout().status() == Status.FAILED
        ? underNewKey(order, refund)
        : send(order, refund, true);
  }

  /**
   * The order with what Stripe says of its disputes at this moment, since an event may be late or
   * lost. An order that Stripe was not paid for is left as it is.
   *
   * @throws dev.mizan.web.api.ApiError where Stripe does not answer
   */
  public Order withPresentDisputes(Order seen) {
    PaymentSession session = seen.state().session();
    if (session == null || session.paymentIntentId() == null) {
      return seen;
    }
    Order order = seen;
    for (DisputeNews news :
        stripe
            .disputesOf(session.paymentIntentId())
            .answer()
            .orElseThrow(StripeSessions::unanswered)) {
      order = note(order, news);
    }
    return order;
  }

  Order note(Order order, DisputeNews news) {
    return orders.change(order, (each, now) -> StripeDecisions.onDispute(each, news, now));
  }

  Order note(Order order, Refund refund, Payout news) {
    return orders.change(
        order, (each, now) -> StripeDecisions.onRefund(each, refund.id(), news, now));
  }

  private Order send(Order order, Refund refund, boolean mayChangeKey) {
    Payout payout = refund.payout();
    if (!refund.isPending()) {
      return order;
    }
    if (payout.stripeId() != null) {
      return noteIfAnswered(order, refund, stripe.refund(payout.stripeId()));
    }
    long amount = StripeDecisions.amountOf(order, refund);
    if (amount == 0) {
      return note(order, refund, payout.answered(Status.DONE, null, null));
    }
    String intentId = Objects.requireNonNull(order.state().session()).paymentIntentId();
    if (intentId == null) {
      return note(order, refund, payout.answered(Status.FAILED, null, "Stripe named no payment"));
    }
    Supplier<Order> create = () -> create(order, refund, intentId, amount, mayChangeKey);
    return payout.startedAt().plus(KEY_TRUSTED).isBefore(clock.instant())
        ? unlessMade(order, refund, intentId, create)
        : create.get();
  }

  private Order create(
      Order order, Refund refund, String intentId, long amount, boolean mayChangeKey) {
    Reply<RefundNews> reply = stripe.createRefund(intentId, amount, RefundLabel.of(order, refund));
    if (reply instanceof Reply.Refused<RefundNews> refused) {
      return note(order, refund, refund.payout().answered(Status.FAILED, null, refused.message()));
    }
    if (reply instanceof Reply.Broken<RefundNews>) {
      errors.increment();
      LOG.errorf("Stripe failed on refund %s of order %s", refund.id(), order.id());
      return unlessMade(
          order, refund, intentId, () -> mayChangeKey ? underNewKey(order, refund) : order);
    }
    return noteIfAnswered(order, refund, reply);
  }

  /**
   * Looks among the payment's refunds, and goes on only where this one is known not to be there.
   */
  private Order unlessMade(Order order, Refund refund, String intentId, Supplier<Order> otherwise) {
    return stripe
        .refundsOf(intentId)
        .answer()
        .map(
            all ->
                all.stream()
                    .filter(
                        news ->
                            news.isAbout(order, refund)
                                || (news.isAnAttemptAt(refund) && news.status() != Status.FAILED))
                    .findFirst()
                    .map(news -> note(order, refund, news.on(refund.payout())))
                    .orElseGet(otherwise))
        .orElse(order);
  }

  private Order underNewKey(Order seen, Refund refund) {
    Order order = orders.change(seen, (each, now) -> StripeDecisions.retry(each, refund, now));
    return send(order, order.refund(refund.id()).orElseThrow(), false);
  }

  private Order noteIfAnswered(Order order, Refund refund, Reply<RefundNews> reply) {
    return reply.answer().map(news -> note(order, refund, news.on(refund.payout()))).orElse(order);
  }
}
