package dev.mizan.pricing.integration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.contracts.cards.CardCode;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.cart.Item;
import dev.mizan.pricing.customer.StatedCustomer;
import dev.mizan.pricing.quote.QuoteRequest;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.web.json.Fingerprint;
import dev.mizan.web.json.Json;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A quote's body, and what makes it an order. */
public record ShopOrder(
    @Size(max = Item.MAX_LINES) List<ShopLine> lines,
    @Default("{}") StatedCustomer customer,
    @Nullable ShopShipping shipping,
    @Schema(description = "By default as the settings say") @Nullable Tax tax,
    @Nullable Currency currency,
    @Nullable CouponCode couponCode,
    @Size(max = QuoteRequest.MAX_CODES_SENT) @Nullable List<CouponCode> couponCodes,
    @Min(0) @Default("0") long points,
    @Default("false") DeclineGifts declineGifts,
    @Nullable PaymentMethod paymentMethod,
    @Size(max = 255) @Nullable String channel,
    @Size(max = 255) @Nullable String storeId,
    @Size(max = 50) @Default("{}") Map<String, Value> attributes,
    @Nullable StaffDiscount manualDiscount,
    @Size(min = 1, max = 255) @Nullable String shopperKey,
    @Schema(description = "It is paid already") @Default("false") boolean confirmed,
    @Min(0) @Nullable Long expectedTotalMinor,
    @Min(0) @Nullable Long expectedAmountDueMinor,
    @Schema(description = "The id of the unpaid or cancelled order that has this number now")
        @Size(min = 1, max = 100)
        @Nullable String replaces,
    @Schema(description = "For a till that was offline: up to 90 days ago")
        @Nullable Instant placedAt,
    @Size(max = CardCode.MOST_AN_ORDER) @Nullable List<String> giftCards,
    @Nullable Boolean useCredit)
    implements Body {
  private static final Duration OLDEST = Duration.ofDays(90);

  /** A till's clock may be a little fast. */
  private static final Duration FURTHEST_AHEAD = Duration.ofMinutes(5);

  @Override
  public void check(Problems problems, Shop shop) {
    cart().check(problems, shop);
    if (placedAt != null && !confirmed) {
      problems.add("placedAt", "needs confirmed: true");
    }
  }

  ShopCart cart() {
    return new ShopCart(
        lines,
        customer,
        shipping,
        tax,
        currency,
        couponCode,
        couponCodes,
        points,
        declineGifts,
        paymentMethod,
        channel,
        storeId,
        attributes,
        manualDiscount,
        shopperKey,
        giftCards,
        useCredit,
        replaces);
  }

  Instant placedAsOf(Instant now) {
    if (placedAt == null) {
      return now;
    }
    if (placedAt.isBefore(now.minus(OLDEST)) || placedAt.isAfter(now.plus(FURTHEST_AHEAD))) {
      throw new InvalidInput("placedAt", "must be within the last 90 days");
    }
    return placedAt.isAfter(now) ? now : placedAt;
  }

  /** It is stored, so nulls are left out, and a field that is added later changes none. */
  String hash() {
    ObjectNode body = Json.tree(this);
    body.remove("confirmed");
    dropNulls(body);
    return Fingerprint.of(body);
  }

  private static void dropNulls(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.removeNulls();
    }
    node.forEach(ShopOrder::dropNulls);
  }
}
