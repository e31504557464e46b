package dev.mizan.pricing.lifecycle;

import dev.mizan.common.access.Roles;
import dev.mizan.common.api.ApiError;
import dev.mizan.common.order.Fate;
import dev.mizan.pricing.order.CancelReason;
import dev.mizan.pricing.order.Lifecycle;
import dev.mizan.pricing.order.LooseEnds;
import dev.mizan.pricing.order.Order;
import dev.mizan.pricing.order.Orders;
import dev.mizan.pricing.order.Stage;
import dev.mizan.pricing.stripe.StripeRefunds;
import dev.mizan.pricing.stripe.StripeSessions;
import jakarta.inject.Singleton;

/** Moves an order, and does what each move needs outside its document. Every method blocks. */
@Singleton
public final class OrderMoves {
  private final Orders orders;
  private final LooseEnds looseEnds;
  private final StripeSessions sessions;
  private final StripeRefunds refunds;

  OrderMoves(Orders orders, LooseEnds looseEnds, StripeSessions sessions, StripeRefunds refunds) {
    this.orders = orders;
    this.looseEnds = looseEnds;
    this.sessions = sessions;
    this.refunds = refunds;
  }

  Order confirm(Order seen) {
    Order order = seen.waitsForStripe() ? sessions.refresh(seen) : seen;
    return looseEnds.tryToTie(orders.change(order, Lifecycle::confirm));
  }

  Order deliver(Order order) {
    return orders.change(order, Lifecycle::deliver);
  }

  Order cancelAsMerchant(Order order) {
    if (order.waitsForStripe()) {
      return cancelledOrRefused(sessions.close(order, CancelReason.MERCHANT));
    }
    return refunds.sendPending(looseEnds.tryToTie(orders.change(order, Lifecycle::cancel)));
  }

  Order cancelAsCustomer(Order order) {
    if (order.stage().fate() == Fate.CONFIRMED) {
      throw ApiError.forbidden("Cancelling a confirmed order needs the role " + Roles.ORDERS_WRITE);
    }
    return cancelledOrRefused(looseEnds.tryToTie(cancelUnpaid(order, CancelReason.CUSTOMER)));
  }

  /**
   * Returns the order as it then is, which is not cancelled where its payment came first. The
   * caller releases its holds.
   */
  public Order cancelUnpaid(Order order, CancelReason reason) {
    return order.waitsForStripe()
        ? sessions.close(order, reason)
        : orders.change(order, (each, now) -> Lifecycle.cancelUnpaid(each, reason, now));
  }

  /** Returns the order as it then is, which is not undone where it was placed first. */
  public Order undo(Order order) {
    return orders.change(order, (each, now) -> Lifecycle.undo(each, true, now));
  }

  private static Order cancelledOrRefused(Order order) {
    if (order.stage() != Stage.CANCELLED) {
      throw new ApiError(
          409,
          "ORDER_STATE",
          order.wasConfirmed()
              ? "The order has just been paid, and is confirmed"
              : "The order's payment is being processed, so it cannot be cancelled");
    }
    return order;
  }
}
