package dev.mizan.pricing.order.model;

import dev.mizan.data.store.Formats;
import dev.mizan.pricing.cart.StoredCart;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * An order, as its document holds it.
 *
 * @param receipt null until it is placed, and where it was read without one
 */
public record Order(
    @BsonId String id,
    int format,
    Placement placement,
    Purchase purchase,
    Claims claims,
    @Nullable Receipt receipt,
    OrderState state) {
  private static final int NUMBER_LENGTH = 8;
  private static final int FORMAT = 1;

  /** A release that knows only the first would refund a card's part in cash. */
  private static final int FORMAT_WITH_CARDS = 2;

  public Order {
    Formats.requireKnown("order", format, FORMAT_WITH_CARDS);
  }

  public static Order begin(String id, Placement placement, Purchase purchase, Claims claims) {
    return new Order(
        id,
        purchase.cards() == null ? FORMAT : FORMAT_WITH_CARDS,
        placement,
        purchase,
        claims,
        null,
        OrderState.start(placement.receivedAt()));
  }

  public String customerId() {
    return placement.customerId();
  }

  /** What stands for the customer of a guest's order. */
  public static String guestOf(String orderId) {
    return "guest:" + orderId;
  }

  /** The end of an id, which people read out and type. Two orders may rarely share one. */
  public static String numberOf(String orderId) {
    return orderId.substring(Math.max(0, orderId.length() - NUMBER_LENGTH));
  }

  public boolean isAGuests() {
    return customerId().equals(guestOf(id));
  }

  public @Nullable String externalId() {
    return placement.external() == null ? null : placement.external().id();
  }

  public Instant createdAt() {
    return placement.createdAt();
  }

  public Stage stage() {
    return state.progress().stage();
  }

  public boolean wasConfirmed() {
    return state.progress().confirmedAt() != null;
  }

  /** Its customer has done their part, though a slow payment may still be on its way. */
  public boolean isCheckedOut() {
    PaymentSession session = state.session();
    return wasConfirmed()
        || (waitsForStripe()
            && session != null
            && session.status() == PaymentSession.Status.PROCESSING);
  }

  /** While it does, only the session's state can confirm or cancel it. */
  public boolean waitsForStripe() {
    return stage() == Stage.PENDING_PAYMENT && state.session() != null;
  }

  /** Its quantities by variant. */
  public Map<String, Long> goods() {
    return purchase.lines().stream()
        .collect(Collectors.toMap(Purchase.Line::variantId, Purchase.Line::quantity, Long::sum));
  }

  /**
   * Whether a checkout of the cart takes this order's place. Money may be on its way to an unpaid
   * order, so that gives way only to a cart that has all its goods. One that waits for Stripe
   * always does, since its payment page is closed first.
   */
  public boolean givesWayTo(StoredCart cart) {
    return stage() != Stage.PENDING_PAYMENT || waitsForStripe() || cart.has(goods());
  }

  public Optional<Refund> refund(String refundId) {
    return state.refunds().stream().filter(refund -> refund.id().equals(refundId)).findFirst();
  }

  public Order with(OrderState next) {
    return new Order(id, format, placement, purchase, claims, receipt, next);
  }

  /** The order with what its checkout was granted. */
  public Order granted(Claims held, Receipt issued) {
    return new Order(id, format, placement, purchase, held, issued, state);
  }
}
