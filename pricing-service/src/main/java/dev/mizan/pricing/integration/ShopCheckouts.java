package dev.mizan.pricing.integration;

import dev.mizan.engine.input.Shop;
import dev.mizan.pricing.checkout.CheckoutSaga;
import dev.mizan.pricing.checkout.Purchases;
import dev.mizan.pricing.checkout.Refusals;
import dev.mizan.pricing.checkout.Turn;
import dev.mizan.pricing.checkout.Twins;
import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.lifecycle.Decision;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Placement;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.view.OrderView;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.Objects;
import java.util.Optional;
import org.bson.types.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a shop's number to one live order, however its requests are repeated or race. It blocks.
 */
@Singleton
record ShopCheckouts(
    OrderNumbers numbers,
    ShopQuotes quotes,
    CheckoutSaga saga,
    Twins twins,
    Orders orders,
    OrderMoves moves,
    OrderFollowUps followUps,
    Settings settings,
    Shop shop,
    Clock clock) {
  /** Each round that is lost was won by another request for the same number. */
  private static final int MOST_ROUNDS = 40;

  record Outcome(OrderView order, boolean created) {}

  Outcome put(String externalId, ShopOrder request, String client, Turn turn) {
    turn.awaitRoomFor(request.lines().size());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      turn.requireCaller();
      OrderNumbers.Standing standing = numbers.read(externalId);
      Order present = standing.present();
      if (standing.placing() != null) {
        twins.giveWayTo(standing.placing());
      } else if (present != null
          && request
              .hash()
              .equals(Objects.requireNonNull(present.placement().external()).bodyHash())) {
        return new Outcome(
            OrderView.of(
                request.confirmed()
                    ? orders.change(present, ShopCheckouts::confirmIfOpen)
                    : present),
            false);
      } else {
        requireReplaceable(present, request);
        Optional<OrderView> placed = place(externalId, request, client, standing, turn);
        if (placed.isPresent()) {
          return new Outcome(placed.get(), true);
        }
      }
    }
    throw ApiError.unavailable("This order number");
  }

  /** Empty where another request came first. */
  private Optional<OrderView> place(
      String externalId,
      ShopOrder request,
      String client,
      OrderNumbers.Standing standing,
      Turn turn) {
    Order old = standing.present();
    if (standing.claimedBy() != null && (old == null || !old.id().equals(standing.claimedBy()))) {
      // What an earlier try still holds would stand in this one's way.
      orders.find(standing.claimedBy()).ifPresent(followUps::finish);
    }
    Instant now = clock.instant();
    Instant at = request.placedAsOf(now);
    Priced priced;
    try {
      priced =
          quotes
              .price(request.cart(), client, at, old == null ? null : old.id())
              .await()
              .indefinitely();
      Refusals.check(priced, request.expectedTotalMinor(), request.expectedAmountDueMinor());
    } catch (ApiError refusal) {
      // A twin may have taken the last use a moment ago, for this very order.
      if (Objects.equals(numbers.read(externalId).claimedBy(), standing.claimedBy())) {
        throw refusal;
      }
      return Optional.empty();
    }
    Order order = draft(externalId, request, priced, at.equals(now) ? null : at);
    orders.requireStorable(order);
    // So that a request that is refused or abandoned cancels no order.
    turn.requireCaller();
    orders.insert(order);
    if (!numbers.tryTake(externalId, standing, order.id()) || (old != null && !cancel(old))) {
      orders.change(order, (seen, later) -> Lifecycle.undo(seen, false, later));
      return Optional.empty();
    }
    return Optional.of(
        saga.place(order, priced, turn, () -> quotes.price(request.cart(), client, at, null)));
  }

  private Order draft(
      String externalId, ShopOrder request, Priced priced, @Nullable Instant earlier) {
    Instant now = clock.instant();
    String id = new ObjectId(Date.from(now)).toHexString();
    return Purchases.order(
        id,
        new Placement(
            Objects.requireNonNullElse(request.customer().id(), Order.guestOf(id)),
            Objects.requireNonNullElse(request.paymentMethod(), PaymentMethod.EXTERNAL),
            Objects.requireNonNullElse(earlier, now),
            request.confirmed() ? null : settings.current().holdTtl().after(now, shop.zone()),
            null,
            new Placement.External(externalId, request.hash(), now)),
        priced);
  }

  /** Frees its holds too. False where it has just been paid. */
  private boolean cancel(Order old) {
    Order after = moves.cancelUnpaid(old, CancelReason.REPLACED);
    followUps.finish(after);
    return after.stage() == Stage.CANCELLED;
  }

  private static void requireReplaceable(@Nullable Order present, ShopOrder request) {
    if (present == null) {
      if (request.replaces() != null) {
        throw ApiError.conflict(
            "replaces", "No order has this number, so there is none to replace");
      }
    } else if (!present.id().equals(request.replaces())) {
      throw ApiError.conflict(
          "replaces",
          "Order "
              + present.id()
              + " has this number, and another body. To put a new order in its place, send its id as replaces");
    } else {
      ShopQuotes.requireUnpaid(present);
    }
  }

  /** One that is past its time is shown as cancelled, since a repeat is never refused. */
  private static Decision confirmIfOpen(Order order, Instant now) {
    if (order.stage() != Stage.PENDING_PAYMENT) {
      return Decision.KEEP;
    }
    return Lifecycle.isOverdue(order, now)
        ? Lifecycle.expire(order, now)
        : Lifecycle.confirm(order, now);
  }
}
