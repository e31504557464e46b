package dev.mizan.pricing.stripe;

import com.stripe.model.PaymentIntent;
import com.stripe.model.checkout.Session;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.stripe.SessionNews.Outcome;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Opens, closes and follows the Checkout Sessions of orders. Every method blocks. */
@Singleton
public record StripeSessions(
    StripeApi stripe, StripeRefunds refunds, Orders orders, OrderFollowUps followUps, Clock clock) {
  private static final Logger LOG = Logger.getLogger(StripeSessions.class);

  /** Stripe takes 30 minutes to 24 hours. The minute to spare covers the call and two clocks. */
  private static final Duration SHORTEST = Duration.ofMinutes(31);

  private static final Duration LONGEST = Duration.ofHours(24).minusMinutes(1);
  private static final Set<String> FAILED_INTENT = Set.of("requires_payment_method", "canceled");

  /** The moment nearest to the one wanted at which a session may end. */
  public static Instant expiry(Instant now, Instant wanted) {
    Instant notTooSoon = Collections.max(List.of(wanted, now.plus(SHORTEST)));
    return Collections.min(List.of(notTooSoon, now.plus(LONGEST))).truncatedTo(ChronoUnit.SECONDS);
  }

  /** Refuses, before anything is held, what Stripe is known not to take. */
  public void requireChargeable(Money due) {
    if (!stripe.isSetUp()) {
      throw unavailable("This shop has not set up payment through Stripe");
    }
    Money least = new Money(StripeAmounts.minimum(due.currency()), due.currency());
    if (due.minor() < least.minor()) {
      throw tooSmall("Stripe charges at least " + least.major() + " " + due.currency());
    }
    if (due.minor() > StripeAmounts.maximum(due.currency())) {
      throw tooLarge();
    }
    Money step = new Money(StripeAmounts.step(due.currency()), due.currency());
    if (due.minor() % step.minor() != 0) {
      throw new ApiError(
          400,
          "AMOUNT_NOT_CHARGEABLE",
          "Stripe charges only multiples of " + step.major() + " " + due.currency());
    }
  }

  /** Opens the session of an order that is being placed. */
  public PaymentSession open(Order order) {
    Reply<Session> reply = stripe.createSession(order);
    if (reply instanceof Reply.Answered<Session> created) {
      return PaymentSession.open(created.value().getId(), created.value().getUrl());
    }
    if (reply instanceof Reply.Refused<Session> refused) {
      if ("amount_too_small".equals(refused.code())) {
        throw tooSmall("The amount is below the least that Stripe charges");
      }
      if ("amount_too_large".equals(refused.code())) {
        throw tooLarge();
      }
      LOG.errorf("Stripe refused the session of order %s: %s", order.id(), refused.message());
      throw unavailable("Stripe refused to open a payment page; the service's log has the cause");
    }
    orders.change(order, StripeDecisions::unanswered);
    throw unanswered();
  }

  /**
   * Expires the session of an unpaid order.
   *
   * @return the order cancelled; or, where the customer came first, confirmed or still waiting
   * @throws ApiError where Stripe does not answer. The reconciler then goes on with it
   */
  public Order close(Order unpaid, CancelReason reason) {
    Order order = orders.change(unpaid, (seen, now) -> StripeDecisions.closing(seen, reason, now));
    if (!order.waitsForStripe()) {
      return order;
    }
    PaymentSession session = Objects.requireNonNull(order.state().session());
    return session.status() == PaymentSession.Status.OPEN
        ? apply(order, expire(Objects.requireNonNull(session.id())))
        : refresh(order);
  }

  /** Brings an order that waits for Stripe up to date with its session. */
  public Order refresh(Order order) {
    PaymentSession session = Objects.requireNonNull(order.state().session());
    return apply(order, ask(Objects.requireNonNull(session.id())));
  }

  /** Settles whatever a lost answer or a lost event has left open. */
  public void reconcile(Order order) {
    PaymentSession session = order.state().session();
    if (session != null && session.status() == PaymentSession.Status.UNKNOWN) {
      closeUnknown(order);
    } else if (session == null || !order.waitsForStripe()) {
      Order sent = refunds.sendPending(order);
      if (session != null && session.isDisputed()) {
        refunds.withPresentDisputes(sent);
      }
    } else if (session.closing() != null || Lifecycle.isOverdue(order, clock.instant())) {
      close(order, CancelReason.EXPIRED);
    } else {
      refresh(order);
    }
  }

  Order apply(Order seen, SessionNews news) {
    Order order = orders.change(seen, (o, now) -> StripeDecisions.onSession(o, news, now));
    if (news.outcome() == Outcome.PAID && !news.pays(order.purchase())) {
      LOG.errorf("Stripe took another amount or currency than order %s is due", order.id());
    }
    followUps.tryToFinish(order);
    return order.wasConfirmed() ? order : refunds.sendPending(order);
  }

  /** Repeating the request under its key is how Stripe tells what came of it. */
  private void closeUnknown(Order undone) {
    Reply<Session> reply = stripe.createSession(undone);
    if (reply instanceof Reply.Answered<Session> created) {
      apply(undone, expire(created.value().getId()));
    } else if (reply instanceof Reply.Refused<Session>) {
      apply(undone, SessionNews.gone(null));
    }
  }

  private SessionNews expire(String sessionId) {
    Reply<Session> reply = stripe.expireSession(sessionId);
    if (reply instanceof Reply.Answered<Session> expired) {
      return SessionNews.of(expired.value());
    }
    if (reply instanceof Reply.Refused<Session>) {
      // Only an open session can be expired, so it has ended in some way already.
      return ask(sessionId);
    }
    throw unanswered();
  }

  private SessionNews ask(String sessionId) {
    Reply<Session> reply = stripe.session(sessionId);
    if (reply instanceof Reply.Answered<Session> found) {
      SessionNews news = SessionNews.of(found.value());
      return news.outcome() == Outcome.PROCESSING && hasFailed(news.paymentIntentId())
          ? news.as(Outcome.FAILED)
          : news;
    }
    if (reply instanceof Reply.Refused<Session> refused
        && "resource_missing".equals(refused.code())) {
      return SessionNews.gone(sessionId);
    }
    throw unanswered();
  }

  /** A session does not show that its slow payment failed. Its PaymentIntent does. */
  private boolean hasFailed(@Nullable String paymentIntentId) {
    return paymentIntentId != null
        && stripe.paymentIntent(paymentIntentId) instanceof Reply.Answered<PaymentIntent> intent
        && FAILED_INTENT.contains(intent.value().getStatus());
  }

  static ApiError unavailable(String message) {
    return new ApiError(503, "PAYMENT_UNAVAILABLE", message);
  }

  static ApiError unanswered() {
    return unavailable("Stripe did not answer; try again shortly");
  }

  private static ApiError tooSmall(String message) {
    return new ApiError(400, "AMOUNT_TOO_SMALL", message);
  }

  private static ApiError tooLarge() {
    return new ApiError(
        400, "AMOUNT_TOO_LARGE", "The amount is above the most that Stripe charges");
  }
}
