package dev.mizan.pricing.stripe;

import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.lifecycle.Decision.Change;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.OrderState;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.model.PaymentSession.Status;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.model.Stage;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What Stripe's word does to an order. It may come twice, late and out of order. Pure. */
final class StripeDecisions {
  private StripeDecisions() {}

  static Decision onSession(Order order, SessionNews news, Instant now) {
    PaymentSession session = order.state().session();
    if (session == null
        || session.status() == Status.PAID
        || (session.id() != null && !session.id().equals(news.sessionId()))) {
      return Decision.KEEP;
    }
    return switch (news.outcome()) {
      case OPEN -> Decision.KEEP;
      case PROCESSING ->
          session.status() == Status.OPEN
              ? processing(order, session.processing(news.paymentIntentId()), now)
              : Decision.KEEP;
      case EXPIRED ->
          session.status() == Status.PROCESSING
              ? Decision.KEEP
              : ended(
                  order,
                  session,
                  Objects.requireNonNullElse(session.closing(), CancelReason.EXPIRED),
                  now);
      case FAILED -> ended(order, session, CancelReason.PAYMENT_FAILED, now);
      case PAID -> paid(order, session, news, now);
    };
  }

  /** Writes down why the session is about to be expired. The first reason stays. */
  static Decision closing(Order order, CancelReason reason, Instant now) {
    PaymentSession session = order.state().session();
    return session != null && session.status() == Status.OPEN && session.closing() == null
        ? noting(order, session.closingFor(reason), now)
        : Decision.KEEP;
  }

  /** Undoes a checkout whose session may exist, and leaves the reconciler to find out. */
  static Decision unanswered(Order order, Instant now) {
    if (order.stage().isShown()) {
      return Decision.KEEP;
    }
    Order undone =
        Lifecycle.undo(order, true, now) instanceof Change change ? change.order() : order;
    return noting(undone, PaymentSession.UNKNOWN, now);
  }

  /** A refund may fail after it succeeded. Once it has failed, only a retry moves it. */
  static Decision onRefund(Order order, String refundId, Refund.Payout news, Instant now) {
    Refund refund = order.refund(refundId).orElse(null);
    if (refund == null
        || refund.payout().attempt() != news.attempt()
        || refund.payout().equals(news)
        || !(refund.isPending()
            || (refund.payout().status() == Refund.Status.DONE
                && news.status() == Refund.Status.FAILED))) {
      return Decision.KEEP;
    }
    return Change.silent(order.with(order.state().next(now).replacing(refund.with(news))));
  }

  /**
   * Records cash that went back to the customer without Mizan's asking. Where it is just what a
   * failed refund still owed, it settles that one.
   */
  static Decision onReturn(Order order, CashReturn returned, Instant now) {
    List<Refund> refunds = order.state().refunds();
    if (refunds.stream()
        .anyMatch(
            refund ->
                returned.id().equals(refund.id())
                    || returned.id().equals(refund.payout().stripeId()))) {
      return Decision.KEEP;
    }
    for (Refund refund : refunds) {
      if (refund.payout().status() == Refund.Status.FAILED
          && amountOf(order, refund) == returned.amount()) {
        return Change.silent(
            order.with(
                order
                    .state()
                    .next(now)
                    .replacing(refund.with(returned.on(refund.payout().again(now))))));
      }
    }
    long cash = StripeAmounts.fromStripe(returned.amount(), order.purchase().currency());
    boolean cashIsLeft = order.state().refunded().cashLeftOf(order.purchase()) > 0;
    if (cash <= 0
        || !cashIsLeft
        || !(Lifecycle.refund(
                order, Lifecycle.askFor(cash, order), RefundTo.CASH_FIRST, returned.id(), now)
            instanceof Change change)) {
      return Decision.KEEP;
    }
    Refund recorded = change.order().refund(returned.id()).orElseThrow();
    return new Change(
        change
            .order()
            .with(change.order().state().replacing(recorded.with(returned.on(recorded.payout())))),
        change.events());
  }

  /** A lost one is recorded as a refund by the write that ends it, so none can come between. */
  static Decision onDispute(Order order, DisputeNews news, Instant now) {
    PaymentSession session = order.state().session();
    if (session == null || session.with(news.dispute()).equals(session)) {
      return Decision.KEEP;
    }
    Change noted = noting(order, session.with(news.dispute()), now);
    return news.isLost() && onReturn(noted.order(), news.asReturn(), now) instanceof Change lost
        ? lost
        : noted;
  }

  /** Starts a new attempt, unless the refund has moved since it was seen. */
  static Decision retry(Order order, Refund seen, Instant now) {
    if (!order.refund(seen.id()).equals(Optional.of(seen))) {
      return Decision.KEEP;
    }
    Refund again = seen.with(seen.payout().again(now));
    return Change.silent(order.with(order.state().next(now).replacing(again)));
  }

  /**
   * What Stripe is to send back, in its own minor units. Taken on the running total, so that the
   * parts add up even where Stripe cannot move the currency's smallest unit.
   */
  static long amountOf(Order order, Refund refund) {
    if (!order.wasConfirmed()) {
      return Objects.requireNonNull(order.state().session()).received();
    }
    long before =
        order.state().refunds().stream()
            .takeWhile(earlier -> !earlier.id().equals(refund.id()))
            .mapToLong(Refund::cash)
            .sum();
    Currency currency = order.purchase().currency();
    return StripeAmounts.toStripe(before + refund.cash(), currency)
        - StripeAmounts.toStripe(before, currency);
  }

  private static Change processing(Order order, PaymentSession session, Instant now) {
    boolean hasCart = order.placement().cartRevision() != null;
    return noting(order.with(order.state().withLooseEnds(hasCart)), session, now);
  }

  private static Decision paid(Order order, PaymentSession session, SessionNews news, Instant now) {
    Order paid =
        order.with(order.state().withSession(session.paid(news.paymentIntentId(), news.amount())));
    if (order.stage() != Stage.PENDING_PAYMENT) {
      return Change.silent(paid.with(sendingBack(paid, news, now).next(now)));
    }
    if (news.pays(order.purchase())) {
      return Lifecycle.confirmed(paid, now);
    }
    // A wrong sum never confirms an order, and goes back when the order would have ended.
    return session.closing() != null || Lifecycle.isOverdue(order, now)
        ? Lifecycle.cancelUnpaid(
            paid.with(sendingBack(paid, news, now)), CancelReason.PAYMENT_FAILED, now)
        : Decision.KEEP;
  }

  /** The order never counted as sold, so its running totals stay at nothing. */
  private static OrderState sendingBack(Order order, SessionNews news, Instant now) {
    long cash = news.amountIn(order.purchase().currency());
    Refund.Payout payout = Refund.Payout.first(Refund.Status.PENDING, now);
    Refund late = new Refund(order.id() + "-late", now, cash, 0, cash, 0, payout, null, 0L, 0L);
    return order.state().adding(late, order.state().refunded());
  }

  private static Decision ended(
      Order order, PaymentSession session, CancelReason reason, Instant now) {
    if (order.stage() == Stage.PENDING_PAYMENT) {
      Order closed = order.with(order.state().withSession(session.closed()));
      return Lifecycle.cancelUnpaid(closed, reason, now);
    }
    return session.status() == Status.CLOSED ? Decision.KEEP : noting(order, session.closed(), now);
  }

  private static Change noting(Order order, PaymentSession session, Instant now) {
    return Change.silent(order.with(order.state().next(now).withSession(session)));
  }
}
