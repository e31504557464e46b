package dev.mizan.pricing.order.lifecycle;

import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.pricing.order.lifecycle.Decision.Cause;
import dev.mizan.pricing.order.lifecycle.Decision.Change;
import dev.mizan.pricing.order.lifecycle.Decision.Refusal;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.OrderState;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.model.Progress;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.model.Refunded;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.settings.PaymentMethod;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Every move of an order, as a pure decision.
 *
 * <pre>
 * PLACING → PENDING_PAYMENT → CONFIRMED → DELIVERED
 *    ↓             ↓           ↓     ↘       ↓
 * UNDONE       CANCELLED   CANCELLED   REFUNDED
 * </pre>
 */
public final class Lifecycle {
  /** Keeps the order's document bounded. One more, of all that is left, is always taken. */
  private static final int MOST_PARTIAL_REFUNDS = 5_000;

  private Lifecycle() {}

  /** Shows an order that has all its holds, and confirms it if there is no payment to wait for. */
  public static Decision place(Order order, @Nullable PaymentSession session, Instant now) {
    if (order.stage() != Stage.PLACING) {
      return Decision.KEEP;
    }
    OrderState state = order.state().next(now).withSession(session);
    Change placed =
        Change.announced(
            OrderEvent.Type.PLACED,
            order.with(state.with(state.progress().at(Stage.PENDING_PAYMENT))));
    return order.placement().expiresAt() == null
        ? placed.then(
            confirmed(
                placed.order(),
                order.createdAt().equals(order.placement().receivedAt()) ? now : order.createdAt(),
                now))
        : placed;
  }

  /**
   * @param mayHold some service may hold something for it
   */
  public static Decision undo(Order order, boolean mayHold, Instant now) {
    if (order.stage() != Stage.PLACING) {
      return Decision.KEEP;
    }
    OrderState state = order.state().next(now).withLooseEnds(mayHold);
    return Change.silent(order.with(state.with(state.progress().at(Stage.UNDONE))));
  }

  public static Decision confirm(Order order, Instant now) {
    if (order.stage().outcome() == OrderOutcome.CONFIRMED) {
      return Decision.KEEP;
    }
    if (order.stage() != Stage.PENDING_PAYMENT) {
      return notDrawn(order, "confirmed");
    }
    if (order.waitsForStripe()) {
      return new Refusal(Cause.ORDER_STATE, "Stripe has not received the payment for this order");
    }
    if (isOverdue(order, now)) {
      return new Refusal(
          Cause.ORDER_STATE, "The order expired at " + order.placement().expiresAt());
    }
    return confirmed(order, now);
  }

  /** Confirms an unpaid order whatever its {@code expiresAt} says. */
  public static Change confirmed(Order order, Instant now) {
    return confirmed(order, now, now);
  }

  private static Change confirmed(Order order, Instant paidAt, Instant now) {
    OrderState state = order.state().next(now);
    boolean fromCart = order.placement().cartRevision() != null;
    return Change.announced(
        OrderEvent.Type.CONFIRMED,
        order.with(state.with(state.progress().confirmed(paidAt)).withLooseEnds(fromCart)));
  }

  public static Decision deliver(Order order, Instant now) {
    Progress progress = order.state().progress();
    if (progress.deliveredAt() != null) {
      return Decision.KEEP;
    }
    if (order.stage() != Stage.CONFIRMED) {
      return notDrawn(order, "delivered");
    }
    return Change.announced(
        OrderEvent.Type.DELIVERED,
        order.with(order.state().next(now).with(progress.delivered(now))));
  }

  public static Decision expire(Order order, Instant now) {
    return isOverdue(order, now) && !order.waitsForStripe()
        ? cancelUnpaid(order, CancelReason.EXPIRED, now)
        : Decision.KEEP;
  }

  /** Leaves an order that is not unpaid as it is. Its session, if any, must have ended. */
  public static Decision cancelUnpaid(Order order, CancelReason reason, Instant now) {
    return order.stage() == Stage.PENDING_PAYMENT
        ? cancelled(order, order.state(), reason, now)
        : Decision.KEEP;
  }

  /** The merchant's cancellation, which refunds what is left of a confirmed order. */
  public static Decision cancel(Order order, Instant now) {
    return switch (order.stage()) {
      case CANCELLED -> Decision.KEEP;
      case PENDING_PAYMENT -> cancelUnpaid(order, CancelReason.MERCHANT, now);
      case CONFIRMED -> {
        Refunded all = RefundTotals.inFull(order.purchase());
        OrderState refunded =
            refundedUpTo(
                order, all, order.id() + "-cancel", new RefundAsk.Rest(), RefundTo.AS_PAID, now);
        yield cancelled(order, refunded, CancelReason.MERCHANT, now);
      }
      default -> notDrawn(order, "cancelled");
    };
  }

  /** Does nothing where the order has a refund with this id. */
  public static Decision refund(
      Order order, RefundAsk ask, RefundTo to, String refundId, Instant now) {
    if (order.refund(refundId).isPresent()) {
      return Decision.KEEP;
    }
    if (order.stage().outcome() != OrderOutcome.CONFIRMED) {
      return notDrawn(order, "refunded");
    }
    if (to == RefundTo.CREDIT && order.isAGuests()) {
      return new Refusal(Cause.ORDER_STATE, "A guest has no store credit");
    }
    if (to == RefundTo.CREDIT && order.customerId().startsWith(Erasure.ALIAS_PREFIX)) {
      return new Refusal(
          Cause.ORDER_STATE, "The order's customer was erased, and could not spend store credit");
    }
    if (to == RefundTo.CREDIT
        && order.placement().method() == PaymentMethod.COD
        && order.state().progress().deliveredAt() == null) {
      return new Refusal(
          Cause.ORDER_STATE,
          "The order's cash has not been collected, so it cannot become store credit");
    }
    boolean rest = ask instanceof RefundAsk.Rest;
    if (rest && order.stage() == Stage.REFUNDED) {
      return new Refusal(Cause.REFUND_EXCEEDS_ORDER, "Nothing is left to refund");
    }
    if (!rest && order.state().refunds().size() >= MOST_PARTIAL_REFUNDS) {
      return new Refusal(
          Cause.ORDER_STATE,
          "An order takes at most 5,000 partial refunds; refund all that is left instead");
    }
    RefundTotals.Outcome outcome =
        RefundTotals.after(order.purchase(), order.state().refunded(), ask);
    if (outcome instanceof RefundTotals.Exceeds exceeds) {
      return new Refusal(Cause.REFUND_EXCEEDS_ORDER, exceeds.message());
    }
    Refunded totals = ((RefundTotals.Reached) outcome).totals();
    OrderState state = refundedUpTo(order, totals, refundId, ask, to, now).next(now);
    // Goods that were free still have to be delivered, or returned.
    boolean goodsLeft = ask instanceof RefundAsk.Items && totals.leavesUnitsOf(order.purchase());
    if (totals.amount() == order.purchase().total() && !goodsLeft) {
      state = state.with(state.progress().at(Stage.REFUNDED));
    }
    return Change.announced(OrderEvent.Type.REFUNDED, order.with(state));
  }

  /**
   * The refund that sends back this much cash, or all the cash that is left where that is no more.
   */
  public static RefundAsk askFor(long cash, Order order) {
    Refunded before = order.state().refunded();
    long money = Math.min(cash, before.cashLeftOf(order.purchase()));
    return money >= order.purchase().paidInMoney() - before.money()
        ? new RefundAsk.Rest()
        : new RefundAsk.Amount(RefundTotals.amountFor(money, order.purchase(), before));
  }

  public static boolean isOverdue(Order order, Instant now) {
    Instant expiresAt = order.placement().expiresAt();
    return expiresAt != null && !now.isBefore(expiresAt);
  }

  private static OrderState refundedUpTo(
      Order order, Refunded reached, String refundId, RefundAsk ask, RefundTo to, Instant now) {
    Refunded before = order.state().refunded();
    Refunded totals = reached.sharedOut(before, order.purchase(), to);
    long cash = totals.cash() - before.cash();
    boolean throughStripe = cash > 0 && order.state().session() != null;
    Refund refund =
        new Refund(
            refundId,
            now,
            totals.amount() - before.amount(),
            totals.vat() - before.vat(),
            cash,
            totals.points() - before.points(),
            Refund.Payout.first(throughStripe ? Refund.Status.PENDING : Refund.Status.DONE, now),
            Refund.hashOf(ask, to),
            totals.giftCards() - before.giftCards(),
            totals.credit() - before.credit());
    return order.state().adding(refund, totals);
  }

  private static Change cancelled(Order order, OrderState state, CancelReason reason, Instant now) {
    return Change.announced(
        OrderEvent.Type.CANCELLED,
        order.with(state.next(now).with(state.progress().cancelled(reason))));
  }

  private static Refusal notDrawn(Order order, String moved) {
    return new Refusal(
        Cause.ORDER_STATE, "An order that is " + order.stage() + " cannot be " + moved);
  }
}
