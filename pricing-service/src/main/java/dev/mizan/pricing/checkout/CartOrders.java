package dev.mizan.pricing.checkout;

import dev.mizan.pricing.cart.Carts;
import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a stored cart's goods to one live order. The cart names its latest order, a checkout may
 * only replace that name once the order is dead or is for other goods, and only one of several
 * racing checkouts can.
 */
@Singleton
record CartOrders(
    Carts carts, Orders orders, Twins twins, OrderMoves moves, OrderFollowUps followUps) {

  /** The cart, once the order that it names is unpaid or dead. */
  StoredCart settled(String customerId) {
    while (true) {
      StoredCart cart = carts.read(customerId);
      Order latest = latestOf(cart);
      if (latest != null && latest.stage() == Stage.PLACING) {
        twins.giveWayTo(latest);
      } else if (latest != null && latest.isCheckedOut()) {
        followUps.emptyCartOf(latest);
      } else {
        return cart;
      }
    }
  }

  /**
   * Cancels the cart's order if that gives way to it, and frees its holds. Returns false where it
   * has just been paid.
   */
  boolean cancelUnpaid(StoredCart cart) {
    Order latest = latestOf(cart);
    if (latest == null || !latest.givesWayTo(cart)) {
      return true;
    }
    Order after = moves.cancelUnpaid(latest, CancelReason.REPLACED);
    if (after.waitsForStripe() && !after.isCheckedOut()) {
      throw new ApiError(
          409,
          "ORDER_STATE",
          "The payment of this cart's order " + after.id() + " is being processed");
    }
    followUps.finish(after);
    return !after.isCheckedOut();
  }

  /** Makes the order the cart's own, or undoes it where the cart is no longer as it was read. */
  boolean claim(StoredCart cart, Order order) {
    if (carts.link(order.customerId(), cart, order.id())) {
      return true;
    }
    orders.change(order, (seen, now) -> Lifecycle.undo(seen, false, now));
    return false;
  }

  private @Nullable Order latestOf(StoredCart cart) {
    return cart.unpaidOrderId() == null ? null : orders.find(cart.unpaidOrderId()).orElse(null);
  }
}
