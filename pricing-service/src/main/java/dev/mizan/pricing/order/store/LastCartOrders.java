package dev.mizan.pricing.order.store;

import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.quote.CartQuote.ReplacedOrder;
import dev.mizan.pricing.quote.UnpaidOrders;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the order that a stored cart names. */
@Singleton
record LastCartOrders(Orders orders) implements UnpaidOrders {

  @Override
  public @Nullable String freedBy(StoredCart cart) {
    return givingWayTo(cart).map(Order::id).orElse(null);
  }

  @Override
  public @Nullable ReplacedOrder replacedBy(StoredCart cart) {
    return givingWayTo(cart)
        .filter(order -> order.stage() == Stage.PENDING_PAYMENT && !order.isCheckedOut())
        .map(
            order ->
                new ReplacedOrder(
                    order.id(), Order.numberOf(order.id()), order.placement().method()))
        .orElse(null);
  }

  private Optional<Order> givingWayTo(StoredCart cart) {
    return Optional.ofNullable(cart.unpaidOrderId())
        .flatMap(orders::find)
        .filter(order -> order.givesWayTo(cart));
  }
}
