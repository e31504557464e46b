package dev.mizan.pricing.order.store;

import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.Stage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Background work on an order. Each write of an order stores when each task is next due, so a
 * sweeper reads only the orders that need it, and a slow service holds up no other kind of work.
 */
public enum OrderTask {
  /** Cancels an unpaid order. It waits for nothing but the store. */
  EXPIRY,
  /** Undoes a dead checkout, ties up loose ends, and at last drops an undone order. */
  CLEANUP,
  /** Asks Stripe whatever is not known. */
  STRIPE;

  private static final Duration SHORTEST_WAIT = Duration.ofSeconds(5);
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  /** A bank transfer takes days, an event tells its end, and Stripe rations its reads. */
  private static final Duration SLOW_WAIT = Duration.ofHours(6);

  /** A dispute takes months. */
  private static final Duration DISPUTE_WAIT = Duration.ofDays(1);

  /** Longer than an idempotency key lives, so that a retry still finds its order undone. */
  private static final Duration UNDONE_KEPT = Duration.ofDays(3);

  String field() {
    return "due." + key();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Nullable Instant dueFor(Order order, Instant now) {
    return switch (this) {
      case EXPIRY ->
          order.stage() == Stage.PENDING_PAYMENT && !order.waitsForStripe()
              ? order.placement().expiresAt()
              : null;
      case CLEANUP -> cleanup(order, now);
      case STRIPE -> stripe(order, now);
    };
  }

  /** When a try that starts now is made again, should it fail or die. */
  Instant nextTry(Order order, Instant now) {
    return switch (this) {
      case EXPIRY -> now.plus(SHORTEST_WAIT);
      case CLEANUP -> retry(order, now, LONGEST_WAIT);
      case STRIPE -> askStripeAgain(order, now);
    };
  }

  private static Instant askStripeAgain(Order order, Instant now) {
    if (order.waitsForStripe() && order.isCheckedOut()) {
      return now.plus(SLOW_WAIT);
    }
    List<Refund> pending = order.state().refunds().stream().filter(Refund::isPending).toList();
    PaymentSession session = order.state().session();
    if (pending.isEmpty() && session != null && session.isDisputed()) {
      return now.plus(DISPUTE_WAIT);
    }
    boolean onlyWaiting =
        !pending.isEmpty()
            && pending.stream().allMatch(refund -> refund.payout().stripeId() != null);
    return retry(order, now, onlyWaiting ? SLOW_WAIT : LONGEST_WAIT);
  }

  /** The longer an order has stood still, the longer the next try waits. */
  private static Instant retry(Order order, Instant now, Duration longest) {
    long half = Duration.between(order.state().updatedAt(), now).toMillis() / 2;
    return now.plusMillis(Math.max(SHORTEST_WAIT.toMillis(), Math.min(longest.toMillis(), half)));
  }

  private static @Nullable Instant cleanup(Order order, Instant now) {
    if (order.stage() == Stage.PLACING) {
      return order.placement().deadline();
    }
    if (order.state().looseEnds()) {
      return retry(order, now, LONGEST_WAIT);
    }
    boolean ofNoInterest =
        order.stage() == Stage.UNDONE
            && order.state().refunds().isEmpty()
            && stripe(order, now) == null;
    return ofNoInterest ? now.plus(UNDONE_KEPT) : null;
  }

  private static @Nullable Instant stripe(Order order, Instant now) {
    PaymentSession session = order.state().session();
    if (session == null) {
      return null;
    }
    if (session.status() == PaymentSession.Status.OPEN && session.closing() == null) {
      return order.placement().expiresAt();
    }
    boolean unsettled =
        order.waitsForStripe()
            || session.isDisputed()
            || session.status() == PaymentSession.Status.UNKNOWN
            || order.state().refunds().stream().anyMatch(Refund::isPending);
    return unsettled ? askStripeAgain(order, now) : null;
  }
}
