package dev.mizan.pricing.simulation;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.customer.StatedCustomer;
import dev.mizan.pricing.quote.QuoteRequest;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.pricing.shipping.Address;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A quote's body with its items, and what to pretend about it. */
public record SimulationRequest(
    @Size(max = Item.MAX_LINES) List<Item> items,
    @Default("\"STORE_PICKUP\"") ShippingMode shippingMode,
    @Size(max = 100) @Nullable String deliveryAreaId,
    @Schema(
            description =
                "Only conditions on its city and country read it, so a simulation may leave it out")
        @Nullable Address address,
    @Size(max = 100) @Nullable String pickupPointId,
    @Nullable CouponCode couponCode,
    @Nullable Currency currency,
    @Default("false") DeclineGifts declineGifts,
    @Schema(description = "Accepted and ignored: points pay for an order, and change no price")
        @Min(0)
        @Nullable Long points,
    @Schema(description = "The instant to price at; by default now") @Nullable Instant at,
    @Default("\"retail\"") AccountType accountType,
    @Schema(description = "Whose limits and personal coupons count") @Size(max = 255)
        @Nullable String customerId,
    @Default("{}") DraftBodies drafts,
    @Schema(description = "Promotions to explain even though they target nothing in the cart")
        @Size(max = 1_000)
        @Default("[]")
        List<String> explainIds,
    @Size(max = QuoteRequest.MAX_CODES_SENT) @Nullable List<CouponCode> couponCodes,
    @Nullable PaymentMethod paymentMethod,
    @Default("{}") StatedCustomer customer,
    @Size(max = 255) @Nullable String channel,
    @Size(max = 255) @Nullable String storeId,
    @Schema(description = "The order's") @Size(max = 50) @Default("{}")
        Map<String, Value> attributes,
    @Schema(description = "Stands in for the customer's loyalty tier") @Size(min = 1, max = 100)
        @Nullable String tier,
    @Schema(description = "Stands in for whether the customer was referred")
        @Nullable Boolean referred)
    implements Body {

  /** The stored customer, with all that the request says of them. */
  Customer pretended(Customer stored) {
    return customer
        .over(stored)
        .with(
            new Customer.Loyalty(
                tier == null ? stored.loyalty().tier() : tier,
                referred == null ? stored.loyalty().referred() : referred));
  }

  @Nullable String buyerId() {
    return customer.id() == null ? customerId : customer.id();
  }

  AccountType buyerType() {
    return Objects.requireNonNullElse(customer.accountType(), accountType);
  }

  @Override
  public void check(Problems problems, Shop shop) {
    asQuote().checkShippingOption(problems);
    if (customerId != null && !customerId.equals(buyerId())) {
      problems.add("customerId", "must be left out, or be the same as customer.id");
    }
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
        null,
        null,
        null,
        couponCodes,
        paymentMethod,
        null,
        null);
  }
}
