package dev.mizan.pricing.integration;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.VatRate;
import dev.mizan.pricing.settings.ShippingMode;
import dev.mizan.pricing.shipping.Address;
import dev.mizan.pricing.shipping.Delivery;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Currency;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The shipping that a shop has worked out itself. */
public record ShopShipping(
    BigDecimal fee,
    @Schema(description = "A fraction; by default the shop's") @Nullable BigDecimal vatRate,
    @Schema(description = "Any text, for conditions on order.shippingMode") @Size(max = 100)
        @Nullable String mode,
    @Size(max = 200) @Nullable String city,
    @Size(max = 200) @Nullable String country)
    implements Body {
  static final ShopShipping NONE = new ShopShipping(BigDecimal.ZERO, null, null, null, null);

  void check(Problems problems, Currency currency) {
    problems.amount("fee", fee, currency);
    if (vatRate != null) {
      problems.attempt("vatRate", () -> VatRate.of(vatRate));
    }
  }

  /** A mode of the shop's own is a delivery by that name. */
  Delivery delivery(Currency currency) {
    Optional<ShippingMode> known =
        Arrays.stream(ShippingMode.values()).filter(each -> each.name().equals(mode)).findAny();
    return new Delivery(
        known.orElse(equals(NONE) ? ShippingMode.STORE_PICKUP : ShippingMode.DELIVERY),
        null,
        null,
        known.isPresent() ? null : mode,
        city == null && country == null
            ? null
            : new Address(null, null, city, null, null, null, null, null, null, country),
        Money.ofMajor(fee, currency).minor());
  }
}
