package dev.mizan.pricing.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.contracts.cards.CardCode;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.pricing.shipping.Address;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.pricing.shipping.ShippingOptions;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of a quote, and of a checkout. */
public record QuoteRequest(
    ShippingMode shippingMode,
    @Schema(description = "Required for DELIVERY") @Size(max = 100) @Nullable String deliveryAreaId,
    @Nullable Address address,
    @Schema(description = "Required for PICKUP_POINT") @Size(max = 100)
        @Nullable String pickupPointId,
    @Nullable CouponCode couponCode,
    @Schema(description = "Priced in place of the stored cart") @Size(max = Item.MAX_LINES)
        @Nullable List<Item> items,
    @Nullable Currency currency,
    @Default("false") DeclineGifts declineGifts,
    @Schema(description = "How many loyalty points to pay with") @Min(0) @Nullable Long points,
    @Schema(description = "A checkout is refused if the total is another") @Min(0)
        @Nullable Long expectedTotalMinor,
    // Left out when null, so that the hashes under stored idempotency keys still match.
    @Schema(
            description =
                "A checkout is refused if what is left to pay after points and gift cards is another")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Min(0)
        @Nullable Long expectedAmountDueMinor,
    @Schema(description = "Up to the setting maxCodes; couponCode is put first")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Size(max = MAX_CODES_SENT)
        @Nullable List<CouponCode> couponCodes,
    @Schema(description = "For promotions that go by it. At a checkout, the route says it")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable PaymentMethod paymentMethod,
    @Schema(description = "Codes of gift cards, which pay after points, in this order")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Size(max = CardCode.MOST_AN_ORDER)
        @Nullable List<String> giftCards,
    @Schema(description = "Spends the customer's store credit before any gift card")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Boolean useCredit)
    implements Body.Storefront {
  public static final int MAX_CODES_SENT = 100;

  /** A code that is sent twice counts once. */
  public List<CouponCode> codes() {
    return codes(couponCode, couponCodes);
  }

  public static List<CouponCode> codes(
      @Nullable CouponCode couponCode, @Nullable List<CouponCode> couponCodes) {
    if (couponCodes == null) {
      return couponCode == null ? List.of() : List.of(couponCode);
    }
    return Stream.concat(
            Stream.ofNullable(couponCode), Stream.ofNullable(couponCodes).flatMap(List::stream))
        .distinct()
        .toList();
  }

  public QuoteRequest paidBy(PaymentMethod method) {
    return new QuoteRequest(
        shippingMode,
        deliveryAreaId,
        address,
        pickupPointId,
        couponCode,
        items,
        currency,
        declineGifts,
        points,
        expectedTotalMinor,
        expectedAmountDueMinor,
        couponCodes,
        method,
        giftCards,
        useCredit);
  }

  @Override
  public void check(Problems problems, Shop shop) {
    CardCode.check(giftCards, problems);
    checkShippingOption(problems);
    if (shippingMode == ShippingMode.DELIVERY && problems.isSound("shippingMode")) {
      problems.require("address", address, "for DELIVERY");
      if (address != null) {
        address.checkForDelivery(problems.in("address"));
      }
    }
  }

  public void checkShippingOption(Problems problems) {
    if (shippingMode == ShippingMode.DELIVERY && problems.isSound("shippingMode")) {
      problems.require("deliveryAreaId", deliveryAreaId, "for DELIVERY");
    } else if (shippingMode == ShippingMode.PICKUP_POINT) {
      problems.require("pickupPointId", pickupPointId, "for PICKUP_POINT");
    }
  }

  Delivery delivery(ShippingOptions options, Currency cartCurrency) {
    return switch (shippingMode) {
      case DELIVERY ->
          options.toArea(Objects.requireNonNull(deliveryAreaId), address, cartCurrency);
      case PICKUP_POINT ->
          options.toPickupPoint(Objects.requireNonNull(pickupPointId), cartCurrency);
      case STORE_PICKUP -> Delivery.STORE_PICKUP;
    };
  }
}
