package dev.mizan.pricing.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.settings.PaymentMethod;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A customer's quote, with what its checkout would cancel. */
public record CartQuote(
    @JsonUnwrapped QuoteView quote,
    @Schema(
            description =
                "The unpaid order that a checkout of this cart would cancel. Tell the customer first")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable ReplacedOrder replaces) {

  public record ReplacedOrder(String id, String number, PaymentMethod paymentMethod) {}

  /** It blocks where the stored cart was priced. */
  static CartQuote of(Priced priced, UnpaidOrders unpaid) {
    StoredCart cart = priced.storedCart();
    return new CartQuote(priced.view(), cart == null ? null : unpaid.replacedBy(cart));
  }
}
