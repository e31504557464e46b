package dev.mizan.console.admin.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.lookup.Categories;
import dev.mizan.console.admin.lookup.Product;
import dev.mizan.console.admin.overview.Reach;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.Api;
import dev.mizan.console.settings.Settings;
import jakarta.enterprise.context.RequestScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The goods on sale that a sample cart is filled from, each list read once for a request. */
@RequestScoped
class SampleShelf {
  private static final int MOST_IDS = 6;
  private static final int FIRST_LOOK = 100;
  private static final int SECOND_LOOK = 1_000;

  private final Api api;
  private final Categories categories;
  private final Settings settings;
  private final Map<List<Object>, List<Product>> read = new HashMap<>();

  SampleShelf(Api api, Categories categories, Settings settings) {
    this.api = api;
    this.categories = categories;
    this.settings = settings;
  }

  /** Some that may pass a condition on a line, from the narrowest list that has any. */
  List<SampleItems.Unit> passing(JsonNode condition, String currency) {
    Reach reach = Reach.passing(condition);
    Stream<String> variantIds =
        Demand.of(condition, 0).stream()
            .filter(demand -> demand.holds() && demand.fact().equals("line.variantId"))
            .flatMap(Demand::candidates)
            .map(JsonNode::asText);
    List<Supplier<Stream<Product>>> lists =
        List.of(
            () ->
                Stream.concat(variantIds, reach.products().stream())
                    .limit(MOST_IDS)
                    .flatMap(id -> list("q", id, SECOND_LOOK)),
            () ->
                reach.categories().stream()
                    .limit(MOST_IDS)
                    .flatMap(id -> list("categoryId", id, FIRST_LOOK)),
            () -> list("q", "", FIRST_LOOK),
            () -> list("q", "", SECOND_LOOK));
    for (Supplier<Stream<Product>> products : lists) {
      List<SampleItems.Unit> units =
          products
              .get()
              .flatMap(product -> unitsOf(product, currency))
              .filter(unit -> unit.mayPass(condition))
              .toList();
      if (!units.isEmpty()) {
        return units;
      }
    }
    return List.of();
  }

  private Stream<Product> list(String filter, String value, int limit) {
    return read
        .computeIfAbsent(
            List.of(filter, value, limit),
            first ->
                api.get("/products")
                    .query(filter, value)
                    .query("limit", limit)
                    .listOf(Product.class)
                    .orThrow()
                    .items())
        .stream();
  }

  private Stream<SampleItems.Unit> unitsOf(Product product, String currency) {
    ObjectNode shared =
        Documents.empty()
            .put("line.productId", product.id())
            .put("line.brandId", product.brandId())
            .put("line.sellerId", product.sellerId());
    product
        .categories()
        .flatMap(id -> categories.lineage(id).stream())
        .forEach(shared.putArray("line.categories")::add);
    return product.variants().stream()
        .flatMap(
            variant ->
                variant.prices().stream()
                    .filter(
                        price ->
                            price.amount().signum() > 0
                                && currency.equals(
                                    Objects.requireNonNullElse(
                                        price.currency(), settings.currency())))
                    .map(
                        price ->
                            new SampleItems.Unit(
                                variant.id(),
                                price.amount(),
                                shared
                                    .deepCopy()
                                    .put("line.variantId", variant.id())
                                    .put("line.unitPrice", price.amount()))));
  }
}
