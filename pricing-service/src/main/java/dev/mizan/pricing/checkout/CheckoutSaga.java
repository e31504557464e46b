package dev.mizan.pricing.checkout;

import com.mongodb.MongoException;
import dev.mizan.contracts.claims.GiftClaim;
import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.points.PointsRefusal;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.customer.PendingErasures;
import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.followup.HoldCalls;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.Claims;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.order.model.Receipt;
import dev.mizan.pricing.order.store.Orders;
import dev.mizan.pricing.order.view.OrderView;
import dev.mizan.pricing.quote.Priced;
import dev.mizan.pricing.quote.SoldCarts;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.Settings;
import dev.mizan.pricing.stripe.StripeSessions;
import dev.mizan.web.api.ApiError;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Takes all the holds of a hidden order and shows it, or takes none and undoes it. It blocks. */
@Singleton
public record CheckoutSaga(
    Orders orders,
    OrderMoves moves,
    HoldCalls holds,
    OrderFollowUps followUps,
    OpenOrders open,
    StripeSessions stripe,
    PendingErasures erasures,
    Settings settings) {
  private static final Logger LOG = Logger.getLogger(CheckoutSaga.class);

  /**
   * @param again prices the same request anew
   */
  public OrderView place(Order order, Priced quoted, Turn turn, Supplier<Uni<Priced>> again) {
    // Asked after the order is written, so an erasure that begins later finds the order.
    if (!order.isAGuests() && undoOnFailure(order, () -> erasures.has(order.customerId()))) {
      orders.drop(orders.change(order, (seen, now) -> Lifecycle.undo(seen, false, now)));
      throw ApiError.conflict("This customer is being erased; try again shortly");
    }
    List<Holder> holding = new ArrayList<>();
    Priced priced = quoted;
    for (Holder holder : order.claims().holders()) {
      HoldAnswer answer =
          undoOnFailure(order, () -> holds.reserve(order, holder).await().indefinitely());
      HoldAnswer.Refusal refusal = answer.refusal();
      if (refusal != null) {
        undo(order, holding);
        throw explain(refusal, answer.gifts(), priced, again);
      }
      holding.add(holder);
      if (holder == Holder.GIFT_INVENTORY) {
        priced = priced.withQuote(cut(priced, answer.gifts(), GiftClaim.Item::quantity));
      }
    }
    Priced held = priced;
    Order placed = undoOnFailure(order, () -> show(order, held, turn));
    return OrderView.of(followUps.tryToFinish(placed), held.view());
  }

  private Order show(Order order, Priced priced, Turn turn) {
    turn.requireAwaited();
    boolean ofTheStorefront = order.externalId() == null;
    if (ofTheStorefront) {
      open.admit(order, settings.current());
    }
    boolean throughStripe =
        ofTheStorefront
            && order.placement().expiresAt() != null
            && order.placement().method() == PaymentMethod.STRIPE;
    PaymentSession session = throughStripe ? stripe.open(order) : null;
    Claims claims = Purchases.claims(priced);
    Receipt receipt =
        Receipt.of(
            priced.view(), priced.delivery(), order.isAGuests() ? null : SoldCarts.of(priced));
    Order placed =
        orders.change(
            order, (seen, now) -> Lifecycle.place(seen.granted(claims, receipt), session, now));
    if (!placed.stage().isShown()) {
      throw overtaken();
    }
    return placed;
  }

  private <T> T undoOnFailure(Order order, Supplier<T> step) {
    try {
      return step.get();
    } catch (RuntimeException failure) {
      try {
        Order undone = moves.undo(order);
        if (failure instanceof ApiError error && !error.code().equals("SERVICE_UNAVAILABLE")) {
          followUps.tryToFinish(undone);
        } else {
          // The service that failed may not answer this either, and the customer has waited enough.
          followUps.startReleasing(undone);
        }
      } catch (MongoException down) {
        LOG.warnf("Order %s is left for the sweeper to undo: %s", order.id(), down.toString());
      }
      throw failure;
    }
  }

  private void undo(Order order, List<Holder> holding) {
    Order undone =
        orders.change(order, (seen, now) -> Lifecycle.undo(seen, !holding.isEmpty(), now));
    followUps.tryToFinish(undone, holding);
  }

  private ApiError explain(
      HoldAnswer.Refusal refusal,
      List<GiftClaim.Item> soldOut,
      Priced priced,
      Supplier<Uni<Priced>> again) {
    return switch (refusal) {
      case COUPON_NOT_FOUND -> Refusals.coupon(CouponStatus.NOT_FOUND);
      case COUPON_LIMIT_REACHED -> Refusals.coupon(CouponStatus.LIMIT_REACHED);
      case COUPON_USER_LIMIT_REACHED -> Refusals.coupon(CouponStatus.USER_LIMIT_REACHED);
      case GIFT_OUT_OF_STOCK ->
          priced.cart().declineGifts() == DeclineGifts.UNAVAILABLE
              ? Refusals.priceChanged(
                  "A gift ran out during the checkout", again.get().await().indefinitely().view())
              : Refusals.giftsOutOfStock(cut(priced, soldOut, gift -> 0L));
      case POINTS_INSUFFICIENT -> Refusals.points(PointsRefusal.POINTS_INSUFFICIENT);
      case PROMOTION_RAN_OUT ->
          Refusals.priceChanged(
              "A promotion ran out during the checkout", again.get().await().indefinitely().view());
      case CARD_CHANGED ->
          Refusals.priceChanged(
              "A gift card's balance fell during the checkout",
              again.get().await().indefinitely().view());
      case TOO_LATE -> overtaken();
    };
  }

  private static Quote cut(
      Priced priced, List<GiftClaim.Item> gifts, Function<GiftClaim.Item, Long> granted) {
    return GrantedGifts.cut(
        priced.quote(), gifts.stream().collect(Collectors.toMap(GiftClaim.Item::gift, granted)));
  }

  /** A sweeper, a retry under its key or another checkout of its cart took it for dead. */
  private static ApiError overtaken() {
    return new ApiError(
        503, "SERVICE_UNAVAILABLE", "The checkout took too long and was undone; try again");
  }
}
