package dev.mizan.pricing.lifecycle;

import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.lifecycle.DisputeGuard;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.stripe.StripeRefunds;
import dev.mizan.pricing.stripe.StripeSessions;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Moves an order, and does what each move needs outside its document. Every method blocks. */
@Singleton
public record OrderMoves(
    Orders orders, OrderFollowUps followUps, StripeSessions sessions, StripeRefunds refunds) {

  public Order confirm(Order seen) {
    Order order = seen.waitsForStripe() ? sessions.refresh(seen) : seen;
    return followUps.tryToFinish(orders.change(order, Lifecycle::confirm));
  }

  public Order deliver(Order order) {
    return orders.change(order, Lifecycle::deliver);
  }

  /**
   * @param expected the status that its sender saw, since cancelling a paid order refunds it
   */
  public Order cancelAsMerchant(Order order, @Nullable OrderStatus expected) {
    if (order.waitsForStripe()) {
      requireStatus(order, expected);
      return cancelledOrRefused(sessions.close(order, CancelReason.MERCHANT));
    }
    Order cancelled =
        orders.change(
            order,
            (each, now) -> {
              requireStatus(each, expected);
              return DisputeGuard.cancel(each, now);
            });
    return refunds.sendPending(followUps.tryToFinish(cancelled));
  }

  private static void requireStatus(Order order, @Nullable OrderStatus expected) {
    OrderStatus status = order.stage().status();
    if (expected != null && status != expected && status != OrderStatus.CANCELLED) {
      throw ApiError.conflict("The order has moved on since it was read: it is now " + status);
    }
  }

  Order cancelAsCustomer(Order order) {
    if (order.stage().outcome() == OrderOutcome.CONFIRMED) {
      throw ApiError.forbidden("Cancelling a confirmed order needs the role " + Roles.ORDERS_WRITE);
    }
    return cancelledOrRefused(followUps.tryToFinish(cancelUnpaid(order, CancelReason.CUSTOMER)));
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
