package dev.mizan.console.admin.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.goal.Plan;
import dev.mizan.console.admin.lookup.Lookups;
import dev.mizan.console.admin.lookup.Product;
import dev.mizan.console.admin.overview.Reach;
import dev.mizan.console.api.Api;
import dev.mizan.console.settings.Settings;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes up a cart and a customer that a draft is likely to apply to. Only the API prices them. */
@Singleton
record SampleCarts(Api api, Lookups lookups, Settings settings, Clock clock) {
  private static final int CHOICE = 6;

  /** The first products may all be sold in other currencies. */
  private static final int LOOKED_AT = 100;

  private static final int MOST_UNITS = 1_000;

  /** Other promotions may have lowered the cart by the time that a minimum is held against it. */
  private static final BigDecimal MARGIN = new BigDecimal("1.5");

  private record Unit(String variantId, BigDecimal price) {}

  /** Fills in whatever the request lacks. */
  void complete(ObjectNode request, Plan plan) {
    ObjectNode main = plan.main().document();
    JsonNode drafts = request.path("drafts");
    if (request.path("items").isEmpty()) {
      ArrayNode items = request.putArray("items");
      quantities(main, drafts, request.path("currency").asText(settings.currency()))
          .forEach(
              (variantId, quantity) ->
                  items
                      .addObject()
                      .put("variantId", variantId)
                      .put("quantity", Math.min(quantity, MOST_UNITS)));
    }
    Instant now = clock.instant();
    Instant at =
        main.hasNonNull("startAt")
            ? Collections.max(List.of(now, Instant.parse(main.get("startAt").asText())))
            : now;
    request.put("at", at.toString());
    if (!request.hasNonNull("customerId")) {
      describeCustomer(request.putObject("customer"), main, at);
    }
    if (drafts.findValuesAsText("type").stream().anyMatch(type -> type.contains("SHIPPING"))) {
      api.get("/shipping").as(Lookups.Shipping.class).optional().stream()
          .flatMap(offered -> offered.deliveryAreas().stream())
          .findFirst()
          .ifPresent(
              area -> request.put("shippingMode", "DELIVERY").put("deliveryAreaId", area.id()));
    }
  }

  private void describeCustomer(ObjectNode customer, JsonNode promotion, Instant at) {
    customer
        .put("id", promotion.path("customerIds").path(0).asText("sample-customer"))
        .put("accountType", promotion.at("/conditions/accountType").asText("retail"));
    if (tests(promotion, "customer.daysFromBirthday").findAny().isPresent()) {
      // A leap year, so that every day has its birthday.
      customer.put(
          "birthday", LocalDate.ofInstant(at, settings.timeZone()).withYear(2000).toString());
    }
    tests(promotion, "customer.segments")
        .findFirst()
        .ifPresent(test -> customer.putArray("segments").add(test.path("in").path(0).asText()));
  }

  private Map<String, Long> quantities(JsonNode promotion, JsonNode drafts, String currency) {
    Reach reach = Reach.of(promotion);
    Map<String, Long> quantities = new LinkedHashMap<>();
    List<JsonNode> parts =
        Stream.concat(promotion.path("buy").valueStream(), promotion.path("get").valueStream())
            .toList();
    for (int i = 0; i < parts.size(); i++) {
      Reach own = Reach.passing(parts.get(i).path("of"));
      List<Unit> units = unitsIn(own.isEverything() ? reach : own, currency);
      if (!units.isEmpty()) {
        quantities.merge(
            units.get(i % units.size()).variantId(), parts.get(i).path("qty").asLong(), Long::sum);
      }
    }
    if (parts.isEmpty()) {
      String variantId = promotion.at("/conditions/variantId").textValue();
      List<Unit> units =
          variantId == null
              ? unitsIn(reach, currency)
              : List.of(new Unit(variantId, BigDecimal.ZERO));
      units.stream()
          .max(Comparator.comparing(Unit::price))
          .ifPresent(unit -> quantities.put(unit.variantId(), enoughOf(unit, promotion, drafts)));
    }
    return quantities;
  }

  private static long enoughOf(Unit unit, JsonNode promotion, JsonNode drafts) {
    BigDecimal spend =
        largest(
            drafts,
            tests(promotion, "cart.subtotal"),
            "minTotal",
            "minOrderTotal",
            "minSpend",
            "perSpend");
    long forSpend =
        unit.price().signum() == 0
            ? 1
            : spend
                .multiply(MARGIN)
                .divide(unit.price(), 0, RoundingMode.UP)
                .min(BigDecimal.valueOf(MOST_UNITS))
                .longValue();
    return Math.max(
        Math.max(1, forSpend),
        largest(drafts, tests(promotion, "cart.units"), "minQty", "minUnits", "buyQty")
            .longValue());
  }

  private static BigDecimal largest(JsonNode drafts, Stream<JsonNode> tests, String... fields) {
    return Stream.concat(
            Arrays.stream(fields).flatMap(field -> drafts.findValues(field).stream()),
            tests.map(test -> test.path("gte")))
        .map(JsonNode::decimalValue)
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private static Stream<JsonNode> tests(JsonNode promotion, String fact) {
    return promotion.path("when").findParents("fact").stream()
        .filter(test -> test.get("fact").asText().equals(fact));
  }

  private List<Unit> unitsIn(Reach reach, String currency) {
    Stream<Product> products =
        reach.products().isEmpty()
            ? api
                .get("/products")
                .query("categoryId", reach.categories().stream().findFirst().orElse(null))
                .query("limit", LOOKED_AT)
                .listOf(Product.class)
                .optional()
                .stream()
                .flatMap(page -> page.items().stream())
            : reach.products().stream().limit(CHOICE).flatMap(id -> lookups.product(id).stream());
    return products
        .flatMap(
            product ->
                product.variants().stream()
                    .flatMap(
                        variant ->
                            variant.prices().stream()
                                .filter(
                                    price ->
                                        currency.equals(
                                            Objects.requireNonNullElse(
                                                price.currency(), settings.currency())))
                                .map(price -> new Unit(variant.id(), price.amount())))
                    .limit(1))
        .limit(CHOICE)
        .toList();
  }
}
