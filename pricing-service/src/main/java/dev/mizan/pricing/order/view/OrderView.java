package dev.mizan.pricing.order.view;

import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Progress;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.quote.GiftView;
import dev.mizan.pricing.quote.ItemView;
import dev.mizan.pricing.quote.QuoteView;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.pricing.shipping.Address;
import dev.mizan.pricing.shipping.Delivery;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An order as JSON shows it. */
public record OrderView(
    String id,
    String customerId,
    OrderStatus status,
    @Nullable CancelReason cancelReason,
    Instant createdAt,
    @Schema(description = "When it is cancelled if still unpaid; null if it was confirmed at once")
        @Nullable Instant expiresAt,
    @Nullable Instant confirmedAt,
    @Nullable Instant deliveredAt,
    Currency currency,
    BigDecimal total,
    long totalMinor,
    @Schema(description = "The quote that it was placed at") QuoteView pricing,
    List<ItemView> items,
    List<GiftView> gifts,
    ShippingView shipping,
    PaymentView payment,
    long pointsUsed,
    BigDecimal pointsValue,
    long pointsValueMinor,
    @Schema(description = "The total less what points and gift cards paid") BigDecimal amountDue,
    long amountDueMinor,
    List<RefundView> refunds,
    RefundedView refunded,
    @Schema(description = "The shop's own number, for an order from its server")
        @Nullable String externalId,
    @Schema(description = "It has no customer, and customerId is made from its own id")
        boolean guest,
    @Schema(description = "Store credit among them") BigDecimal giftCardsValue,
    long giftCardsValueMinor,
    @Schema(description = "The end of the id, to show to people. A search finds it") String number,
    @Schema(description = "Each that it got, as it was named then")
        List<AppliedPromotion> promotions) {

  public record AppliedPromotion(
      Kind kind,
      String id,
      @Nullable String name,
      @Schema(description = "Waived shipping included") BigDecimal discount,
      long discountMinor) {}

  public record ShippingView(
      ShippingMode mode,
      @Nullable String deliveryAreaId,
      @Nullable String pickupPointId,
      @Schema(description = "Of the area or the pickup point") @Nullable String name,
      @Schema(description = "Null for a pickup, and once erased") @Nullable Address address,
      BigDecimal fee,
      long feeMinor) {}

  /** An order that was stored without a name for the shopper may have a coupon's own code. */
  private static @Nullable String nameOf(Purchase.Applied applied, Order order) {
    if (applied.shopperName() != null) {
      return applied.shopperName();
    }
    String name = applied.name();
    if (applied.kind() != Kind.COUPON || name == null || !CouponCode.isStoredForm(name)) {
      return name;
    }
    return Stream.ofNullable(order.claims().coupon())
        .flatMap(claim -> claim.all().stream())
        .filter(claim -> claim.couponId().equals(applied.id()))
        .map(claim -> claim.code().value())
        .findAny()
        .orElse(null);
  }

  public static OrderView of(Order order) {
    return of(
        order,
        Objects.requireNonNull(order.receipt())
            .quote()
            .withoutCodesBut(order.purchase().request().code()));
  }

  /**
   * @param quote the one in its receipt, which then need not be unpacked
   */
  public static OrderView of(Order order, QuoteView quote) {
    Purchase purchase = order.purchase();
    Currency currency = purchase.currency();
    Progress progress = order.state().progress();
    Delivery delivery = Objects.requireNonNull(order.receipt()).delivery();
    return new OrderView(
        order.id(),
        order.customerId(),
        order.stage().status(),
        progress.cancelReason(),
        order.createdAt(),
        order.placement().expiresAt(),
        progress.confirmedAt(),
        progress.deliveredAt(),
        currency,
        quote.total(),
        quote.totalMinor(),
        quote,
        quote.items(),
        quote.gifts(),
        new ShippingView(
            delivery.mode(),
            delivery.deliveryAreaId(),
            delivery.pickupPointId(),
            delivery.name(),
            delivery.address(),
            quote.shippingFee(),
            quote.shippingFeeMinor()),
        PaymentView.of(order),
        purchase.points().used(),
        Money.major(purchase.points().value(), currency),
        purchase.points().value(),
        Money.major(purchase.amountDue(), currency),
        purchase.amountDue(),
        order.state().refunds().stream().map(each -> RefundView.of(order, each, false)).toList(),
        RefundedView.of(order),
        order.externalId(),
        order.isAGuests(),
        Money.major(purchase.cardsValue(), currency),
        purchase.cardsValue(),
        Order.numberOf(order.id()),
        purchase.promotions().stream()
            .map(
                each ->
                    new AppliedPromotion(
                        each.kind(),
                        each.id(),
                        nameOf(each, order),
                        Money.major(each.discount(), currency),
                        each.discount()))
            .toList());
  }
}
