package dev.mizan.console.admin.preview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.sheet.Documents;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Fills a cart with the goods that a promotion asks for, and enough of them. Pure. */
final class SampleItems {
  /** How many of the units that fit are chosen among. */
  private static final int CHOICE = 12;

  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(100_000);
  private static final JsonNode ANYTHING = Documents.empty();

  /**
   * A variant that is on sale.
   *
   * @param facts those that a line of it has and that the public catalogue tells, by their names
   */
  record Unit(String variantId, BigDecimal price, JsonNode facts) {
    boolean mayPass(JsonNode condition) {
      return Demand.allows(condition, true, facts);
    }
  }

  private final Function<JsonNode, List<Unit>> shelf;
  private final int choice;
  private final BigDecimal margin;
  private final Map<Unit, BigDecimal> cart = new LinkedHashMap<>();
  private final List<JsonNode> preferred = new ArrayList<>();

  /**
   * @param shelf units that may pass a condition on a line
   * @param choice 0 takes the dearest that fit, 1 the cheapest, and 2 those between
   * @param margin multiplies each minimum spend, since other promotions lower the cart first
   */
  SampleItems(Function<JsonNode, List<Unit>> shelf, int choice, BigDecimal margin) {
    this.shelf = shelf;
    this.choice = choice;
    this.margin = margin;
  }

  /** The demands of its {@code when} on the cart's subtotal and units. */
  static List<Demand> sums(JsonNode promotion, int choice) {
    return Demand.of(promotion.path("when"), choice).stream()
        .filter(demand -> demand.fact().startsWith("cart."))
        .toList();
  }

  /**
   * Quantities by variant id.
   *
   * @param drafts the promotion and those that are made with it, whose minimums all count
   */
  Map<String, Long> fill(JsonNode promotion, JsonNode drafts) {
    JsonNode goods = goodsOf(promotion);
    List<Demand> sums = sums(promotion, choice);
    preferred.add(goods);
    sums.stream()
        .filter(Demand::isACeiling)
        .forEach(sum -> preferred.add(Demand.not(sum.test().path("of"))));

    for (String side : List.of("buy", "get")) {
      for (JsonNode part : promotion.path(side)) {
        pick(Demand.joined("all", part.path("of"), goods))
            .ifPresent(unit -> cart.merge(unit, part.path("qty").decimalValue(), BigDecimal::add));
      }
    }
    for (JsonNode required :
        List.of(
            Demand.isIn("line.productId", promotion.path("requiredProductId")),
            Demand.isIn("line.categories", promotion.path("requiredCategoryId")))) {
      topUp(required, BigDecimal.ZERO, required.isEmpty() ? BigDecimal.ZERO : BigDecimal.ONE);
    }
    sums.stream().filter(sum -> sum.test().hasNonNull("of")).forEach(this::topUp);
    topUp(
        goods,
        largest(drafts, "minTotal", "minOrderTotal", "minSpend", "perSpend", "freeShippingFrom"),
        largest(drafts, "minQty", "minUnits", "buyQty").max(BigDecimal.ONE));
    sums.stream().filter(sum -> !sum.test().hasNonNull("of")).forEach(this::topUp);

    Map<String, Long> quantities = new LinkedHashMap<>();
    if (cart.keySet().stream().anyMatch(unit -> unit.mayPass(goods))) {
      cart.forEach(
          (unit, quantity) ->
              quantities.put(unit.variantId(), quantity.min(MOST_UNITS).longValue()));
    }
    return quantities;
  }

  private void topUp(Demand sum) {
    boolean inUnits = sum.fact().equals("cart.units");
    topUp(
        sum.test().hasNonNull("of") ? sum.test().get("of") : ANYTHING,
        inUnits ? BigDecimal.ZERO : sum.least(),
        inUnits ? sum.least() : BigDecimal.ZERO);
  }

  /** Adds what the lines that pass the condition still lack. */
  private void topUp(JsonNode condition, BigDecimal spend, BigDecimal units) {
    BigDecimal lackingSpend = spend.multiply(margin);
    BigDecimal lackingUnits = units;
    for (Map.Entry<Unit, BigDecimal> line : cart.entrySet()) {
      if (line.getKey().mayPass(condition)) {
        lackingSpend = lackingSpend.subtract(line.getKey().price().multiply(line.getValue()));
        lackingUnits = lackingUnits.subtract(line.getValue());
      }
    }
    Unit unit =
        lackingSpend.signum() > 0 || lackingUnits.signum() > 0
            ? pick(condition).orElse(null)
            : null;
    if (unit != null) {
      BigDecimal more =
          lackingSpend
              .divide(unit.price(), 0, RoundingMode.CEILING)
              .max(lackingUnits.setScale(0, RoundingMode.CEILING));
      BigDecimal leastOfALine =
          Demand.of(condition, choice).stream()
              .filter(demand -> demand.fact().equals("line.quantity"))
              .map(Demand::least)
              .reduce(BigDecimal.ONE, BigDecimal::max);
      cart.put(unit, cart.getOrDefault(unit, BigDecimal.ZERO).add(more).max(leastOfALine));
    }
  }

  private Optional<Unit> pick(JsonNode condition) {
    List<Unit> fitting = shelf.apply(condition);
    for (JsonNode wish : preferred) {
      List<Unit> better = fitting.stream().filter(unit -> unit.mayPass(wish)).toList();
      fitting = better.isEmpty() ? fitting : better;
    }
    List<Unit> byPrice =
        fitting.stream()
            .limit(CHOICE)
            .sorted(Comparator.comparing(Unit::price).reversed())
            .toList();
    return cart.keySet().stream()
        .filter(fitting::contains)
        .findFirst()
        .or(
            () ->
                byPrice.stream()
                    .skip(choice == 0 ? 0 : Math.max(0, byPrice.size() - 1) / choice)
                    .findFirst());
  }

  /** All the fields that narrow its lines, as one condition. */
  private static JsonNode goodsOf(JsonNode promotion) {
    return Demand.joined(
        "all",
        Demand.isIn("line.variantId", promotion.at("/conditions/variantId")),
        Demand.isIn("line.variantId", promotion.path("buyVariantId")),
        Demand.isIn("line.productId", promotion.at("/conditions/productId")),
        Demand.isIn("line.productId", promotion.path("buyProductId")),
        Demand.isIn("line.categories", promotion.at("/conditions/categoryId")),
        Demand.isIn("line.brandId", promotion.at("/conditions/brandId")),
        listed(promotion.path("productIds"), promotion.path("categoryIds")),
        Demand.not(
            listed(promotion.path("excludeProductIds"), promotion.path("excludeCategoryIds"))),
        promotion.path("target"));
  }

  private static JsonNode listed(JsonNode productIds, JsonNode categoryIds) {
    return Demand.joined(
        "any",
        Demand.isIn("line.productId", productIds),
        Demand.isIn("line.categories", categoryIds));
  }

  private static BigDecimal largest(JsonNode drafts, String... fields) {
    return Arrays.stream(fields)
        .flatMap(field -> drafts.findValues(field).stream())
        .map(JsonNode::decimalValue)
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
