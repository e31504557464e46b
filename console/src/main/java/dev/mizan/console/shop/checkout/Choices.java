package dev.mizan.console.shop.checkout;

import dev.mizan.console.form.Form;
import dev.mizan.console.shop.cart.Codes;
import dev.mizan.console.shop.quote.Address;
import dev.mizan.console.shop.quote.Shipping;
import dev.mizan.console.shop.quote.ShippingMode;
import dev.mizan.engine.cart.DeclineGifts;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the customer chose: the body of a quote, and of the checkout that follows it. It has no
 * items, so both work on the stored cart.
 */
record Choices(
    ShippingMode shippingMode,
    @Nullable String deliveryAreaId,
    @Nullable Address address,
    @Nullable String pickupPointId,
    List<String> couponCodes,
    List<String> giftCards,
    boolean useCredit,
    @Nullable String paymentMethod,
    DeclineGifts declineGifts,
    long points,
    @Nullable Long expectedTotalMinor,
    @Nullable Long expectedAmountDueMinor) {

  /** The fee is shown before the address is typed. Only the city can bear on a price. */
  static Choices toQuote(Form form, Shipping offered) {
    return read(
        form,
        offered,
        new Address(
            "-",
            "-",
            form.error("address.city") == null
                ? Objects.requireNonNullElse(form.text("address.city"), "-")
                : "-",
            "-",
            null,
            null,
            null,
            null,
            null),
        null,
        null);
  }

  static Choices toOrder(Form form, Shipping offered) {
    form.require("expectedTotalMinor");
    return read(
        form,
        offered,
        typedAddress(form),
        form.whole("expectedTotalMinor"),
        form.whole("expectedAmountDueMinor"));
  }

  private static Choices read(
      Form form,
      Shipping offered,
      Address address,
      @Nullable Long expectedTotalMinor,
      @Nullable Long expectedAmountDueMinor) {
    ShippingMode mode =
        Arrays.stream(ShippingMode.values())
            .filter(each -> form.holds("shippingMode", each))
            .findFirst()
            .orElse(ShippingMode.STORE_PICKUP);
    boolean delivered = mode == ShippingMode.DELIVERY;
    return new Choices(
        mode,
        delivered ? form.text("deliveryAreaId") : null,
        delivered ? address : null,
        mode == ShippingMode.PICKUP_POINT ? form.text("pickupPointId") : null,
        Codes.asked(form.all("couponCodes"), form, offered.maxCodes()),
        Cards.asked(form),
        form.checked("useCredit"),
        offered.paymentMethods().stream()
            .filter(method -> form.holds("paymentMethod", method))
            .findFirst()
            .orElse(null),
        form.checked("declineGifts") ? DeclineGifts.UNAVAILABLE : DeclineGifts.NONE,
        points(form),
        expectedTotalMinor,
        expectedAmountDueMinor);
  }

  /** Never left out, since the API would then use a number that it remembers for the cart. */
  static long points(Form form) {
    Long typed = form.whole("points");
    return typed == null || form.error("points") != null ? 0 : typed;
  }

  private static Address typedAddress(Form form) {
    String phone = null;
    // The fields are sent with a pickup too, but are hidden then.
    if (form.holds("shippingMode", ShippingMode.DELIVERY)) {
      form.require("address.fullName", "address.phone", "address.city", "address.street");
      phone = form.phone("address.phone");
    }
    return new Address(
        form.text("address.fullName"),
        phone,
        form.text("address.city"),
        form.text("address.street"),
        form.text("address.building"),
        form.text("address.floor"),
        form.text("address.apartment"),
        form.text("address.entrance"),
        form.text("address.notes"));
  }
}
