package dev.mizan.pricing.quote;

import dev.mizan.contracts.cards.CardCode;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.pricing.shipping.Address;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A quote's body in which the items are required, and neither the shipping mode nor an address is.
 */
public record GuestQuoteRequest(
    @Size(max = Item.MAX_LINES) List<Item> items,
    @Schema(description = "Without one there is no shipping") @Nullable ShippingMode shippingMode,
    @Size(max = 100) @Nullable String deliveryAreaId,
    @Nullable Address address,
    @Size(max = 100) @Nullable String pickupPointId,
    @Nullable CouponCode couponCode,
    @Size(max = QuoteRequest.MAX_CODES_SENT) @Nullable List<CouponCode> couponCodes,
    @Nullable Currency currency,
    @Default("false") DeclineGifts declineGifts,
    @Nullable PaymentMethod paymentMethod,
    @Schema(description = "A guest has none") @Min(0) @Max(0) @Nullable Long points,
    @Size(max = CardCode.MOST_AN_ORDER) @Nullable List<String> giftCards,
    @Schema(description = "A guest has none") @Default("false") boolean useCredit)
    implements Body.Storefront {

  @Override
  public void check(Problems problems, Shop shop) {
    asQuote().checkShippingOption(problems);
    CardCode.check(giftCards, problems);
    if (useCredit) {
      problems.add(
          "useCredit", ProblemCode.NEEDS_A_CUSTOMER.of("needs a customer, since a guest has none"));
    }
  }

  QuoteRequest asQuote() {
    return new QuoteRequest(
        Objects.requireNonNullElse(shippingMode, ShippingMode.STORE_PICKUP),
        deliveryAreaId,
        address,
        pickupPointId,
        couponCode,
        items,
        currency,
        declineGifts,
        null,
        null,
        null,
        couponCodes,
        paymentMethod,
        giftCards,
        null);
  }
}
