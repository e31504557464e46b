package dev.mizan.pricing.checkout;

import dev.mizan.data.idempotency.Operation;
import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.view.OrderView;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.pricing.quote.Quotes;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;

/** Turns a request into an order: prices it, writes it hidden, and has it placed. It blocks. */
@Singleton
record Checkouts(
    Quotes quotes,
    OrderDrafts orderDrafts,
    CartOrders cartOrders,
    OpenOrders open,
    CheckoutSaga saga,
    Orders orders,
    OrderMoves moves,
    OrderFollowUps followUps,
    Settings settings) {
  /** Each round that is lost was won by another checkout of the same cart. */
  private static final int MOST_ROUNDS = 40;

  OrderView run(CheckoutRequest request, Operation operation, Turn turn) {
    Optional<Order> earlier = operation.resumed() ? orders.find(operation.id()) : Optional.empty();
    if (earlier.isEmpty()) {
      return afresh(request, operation, turn);
    }
    Order order = moves.undo(earlier.get());
    if (order.stage().isShown()) {
      return OrderView.of(followUps.tryToFinish(order));
    }
    // What the earlier try still holds would stand in this one's way.
    followUps.finish(order);
    return afresh(request, operation.renew(), turn);
  }

  private OrderView afresh(CheckoutRequest request, Operation first, Turn turn) {
    String customerId = request.caller().sub();
    Operation operation = first;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      StoredCart cart = request.body().items() == null ? cartOrders.settled(customerId) : null;
      turn.awaitRoomFor(
          (cart == null ? Objects.requireNonNull(request.body().items()) : cart.asItems()).size());
      Priced priced = quotes.price(request.body(), request.caller(), cart).await().indefinitely();
      Refusals.check(
          priced, request.body().expectedTotalMinor(), request.body().expectedAmountDueMinor());
      orderDrafts.requirePayable(request, priced);
      orders.requireStorable(orderDrafts.order(operation.id(), request, priced));
      turn.requireCaller();
      // Only now, so that a request that is refused or abandoned costs the customer no order.
      if (cart != null && !cartOrders.cancelUnpaid(cart)) {
        continue;
      }
      open.requireRoom(customerId, settings.current());
      // Drafted again, since its deadline must not run while Stripe is asked to cancel.
      Order order = orderDrafts.order(operation.id(), request, priced);
      if (!orders.insert(order)) {
        throw new ApiError(
            409, "IDEMPOTENCY_IN_FLIGHT", "An earlier try under this key is still being handled");
      }
      if (cart == null || cartOrders.claim(cart, order)) {
        return saga.place(
            order, priced, turn, () -> quotes.price(request.body(), request.caller()));
      }
      operation = operation.renew();
    }
    throw ApiError.conflict("The cart is being changed or checked out by another request");
  }
}
