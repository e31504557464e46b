package dev.mizan.console.shop.quote;

import dev.mizan.console.form.Form;
import dev.mizan.console.settings.Settings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to ship and to pay that the shop offers now. */
public record Shipping(
    List<Option> deliveryAreas,
    List<Option> pickupPoints,
    List<ShippingMode> shippingModes,
    List<String> paymentMethods,
    int maxCodes,
    @Nullable BankTransfer bankTransfer) {

  public record BankTransfer(
      String instructions, String instructionsHe, String instructionsAr, int days) {}

  public record Option(
      String id,
      String name,
      @Nullable String nameHe,
      @Nullable String nameAr,
      BigDecimal fee,
      String currency) {}

  /** Only what this storefront offers too. A bank transfer needs a text that says where to pay. */
  public Shipping within(Settings storefront) {
    return new Shipping(
        in(storefront.currency(), deliveryAreas),
        in(storefront.currency(), pickupPoints),
        shippingModes,
        storefront.paymentMethods().stream()
            .filter(paymentMethods::contains)
            .filter(method -> bankTransfer != null || !method.equals("external"))
            .toList(),
        maxCodes,
        bankTransfer);
  }

  /** An order keeps its area's or its point's name in one language, and this has all three. */
  public @Nullable Option placeNamed(@Nullable String name) {
    return Stream.concat(deliveryAreas.stream(), pickupPoints.stream())
        .filter(place -> place.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  public boolean offersStorePickup() {
    return shippingModes.contains(ShippingMode.STORE_PICKUP);
  }

  /** Makes the form's choices ones that are offered, so that the page and its quote agree. */
  public void settle(Form form) {
    List<ShippingMode> modes = new ArrayList<>();
    if (!deliveryAreas.isEmpty()) {
      modes.add(ShippingMode.DELIVERY);
      keepOrFirst(form, "deliveryAreaId", deliveryAreas.stream().map(Option::id).toList());
    }
    if (!pickupPoints.isEmpty()) {
      modes.add(ShippingMode.PICKUP_POINT);
      keepOrFirst(form, "pickupPointId", pickupPoints.stream().map(Option::id).toList());
    }
    if (offersStorePickup()) {
      modes.add(ShippingMode.STORE_PICKUP);
    }
    keepOrFirst(form, "shippingMode", modes);
    keepOrFirst(form, "paymentMethod", paymentMethods);
  }

  private static void keepOrFirst(Form form, String field, List<?> offered) {
    if (!offered.isEmpty() && offered.stream().noneMatch(choice -> form.holds(field, choice))) {
      form.set(field, offered.get(0));
    }
  }

  private static List<Option> in(String currency, List<Option> options) {
    return options.stream().filter(option -> option.currency().equals(currency)).toList();
  }
}
