package dev.mizan.pricing.quote;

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
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A quote's body in which the points are required and the shipping mode is not. */
public record ApplyPointsRequest(
    @Schema(description = "0 forgets the number") @Min(0) long points,
    @Default("\"STORE_PICKUP\"") ShippingMode shippingMode,
    @Size(max = 100) @Nullable String deliveryAreaId,
    @Nullable Address address,
    @Size(max = 100) @Nullable String pickupPointId,
    @Nullable CouponCode couponCode,
    @Size(max = Item.MAX_LINES) @Nullable List<Item> items,
    @Nullable Currency currency,
    @Default("false") DeclineGifts declineGifts,
    @Size(max = QuoteRequest.MAX_CODES_SENT) @Nullable List<CouponCode> couponCodes,
    @Nullable PaymentMethod paymentMethod,
    @Size(max = CardCode.MOST_AN_ORDER) @Nullable List<String> giftCards,
    @Nullable Boolean useCredit)
    implements Body.Storefront {

  @Override
  public void check(Problems problems, Shop shop) {
    asQuote().check(problems, shop);
  }

  QuoteRequest asQuote() {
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
        null,
        null,
        couponCodes,
        paymentMethod,
        giftCards,
        useCredit);
  }
}
