package dev.mizan.console.admin.lookup;

import dev.mizan.console.admin.sheet.Names;
import dev.mizan.console.admin.sheet.Option;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.visit.Visit;
import jakarta.enterprise.context.RequestScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds things by name, and names them by id. Where the API cannot tell, an id names itself. */
@RequestScoped
public class Lookups implements Names {
  /** Bounds the calls that one page makes, since a list may hold 10,000 ids. */
  private static final int MOST_NAMED = 60;

  private static final int MOST_FOUND = 20;
  private static final int MOST_SCANNED = 1_000;

  public record Labelled(
      String id,
      @Nullable String name,
      @Nullable String nameHe,
      @Nullable String nameAr,
      @Nullable String code) {}

  public record Shipping(List<Labelled> deliveryAreas, List<Labelled> pickupPoints) {}

  private record Key(Source source, String id) {}

  private final Api api;
  private final Visit visit;
  private final Map<Key, String> named = new HashMap<>();

  Lookups(Api api, Visit visit) {
    this.api = api;
    this.visit = visit;
  }

  @Override
  public String of(Source source, String id) {
    Key key = new Key(source, id);
    if (source.isItsOwnName() || id.matches("\\.{0,2}") || named.size() >= MOST_NAMED) {
      return named.getOrDefault(key, id);
    }
    return named.computeIfAbsent(key, unknown -> lookUp(source, id).orElse(id));
  }

  /**
   * @param productId narrows a search for variants; may be empty
   */
  List<Option> search(Source source, String text, String productId) {
    Stream<Option> found =
        switch (source) {
          case PRODUCT ->
              products(text, MOST_FOUND)
                  .map(product -> new Option(product.id(), product.name(visit.words())));
          case VARIANT ->
              variants(
                  productId.isEmpty() ? products(text, MOST_FOUND) : product(productId).stream(),
                  Product.Variant::id);
          case SKU -> variants(products(text, MOST_FOUND), Product.Variant::sku);
          case CATEGORY -> inUse(Product::categoryId, text);
          case BRAND -> inUse(Product::brandId, text);
          case SELLER -> inUse(Product::sellerId, text);
          case RULE, CAMPAIGN, OFFER, CODE ->
              some(
                      api.get(pathOf(source)).query("q", text).query("limit", MOST_FOUND),
                      Labelled.class)
                  .map(this::option);
          case AREA, POINT -> shipping(source).filter(option -> holds(option.label(), text));
        };
    return found.limit(MOST_FOUND).toList();
  }

  /** The products whose title, id or SKU holds the text. */
  public Stream<Product> products(String text, int limit) {
    return some(api.get(productsPath()).query("q", text).query("limit", limit), Product.class);
  }

  private Optional<String> lookUp(Source source, String id) {
    return switch (source) {
      case PRODUCT -> product(id).map(product -> product.name(visit.words()));
      case RULE, CAMPAIGN, OFFER ->
          api.get(pathOf(source) + "/{}", id)
              .as(Labelled.class)
              .optional()
              .map(found -> option(found).label());
      case AREA, POINT -> labelOf(id, shipping(source));
      default -> labelOf(id, search(source, id, "").stream());
    };
  }

  private Optional<Product> product(String id) {
    return api.get(productsPath() + "/{}", id).as(Product.class).optional();
  }

  /** The public list needs no role, and lacks what is switched off. */
  private String productsPath() {
    return visit.hasRole("CATALOG_WRITE") ? "/admin/products" : "/products";
  }

  private Stream<Option> variants(
      Stream<Product> products, Function<Product.Variant, @Nullable String> key) {
    return products.flatMap(
        product ->
            product.variants().stream()
                .flatMap(
                    variant ->
                        Stream.ofNullable(key.apply(variant))
                            .map(
                                value -> new Option(value, product.name(variant, visit.words())))));
  }

  /** The API keeps no list of these, so they are gathered from the first products. */
  private Stream<Option> inUse(Function<Product, @Nullable String> key, String text) {
    return products("", MOST_SCANNED)
        .flatMap(product -> Stream.ofNullable(key.apply(product)))
        .filter(id -> holds(id, text))
        .distinct()
        .sorted()
        .map(id -> new Option(id, id));
  }

  private Stream<Option> shipping(Source source) {
    return api.get("/shipping").as(Shipping.class).optional().stream()
        .flatMap(all -> (source == Source.AREA ? all.deliveryAreas() : all.pickupPoints()).stream())
        .map(this::option);
  }

  private Option option(Labelled found) {
    String code = found.code();
    String name = visit.words().pick(found.name(), found.nameHe(), found.nameAr());
    return code == null
        ? new Option(found.id(), name.isEmpty() ? found.id() : name)
        : new Option(code, code);
  }

  private static String pathOf(Source promotion) {
    return switch (promotion) {
      case RULE -> "/admin/promotions/rules";
      case CAMPAIGN -> "/admin/campaigns";
      case OFFER -> "/admin/offers";
      default -> "/admin/coupons";
    };
  }

  private static <T> Stream<T> some(Call call, Class<T> type) {
    return call.listOf(type).optional().stream().flatMap(page -> page.items().stream());
  }

  private static Optional<String> labelOf(String id, Stream<Option> options) {
    return options.filter(option -> option.value().equals(id)).map(Option::label).findFirst();
  }

  private static boolean holds(String text, String part) {
    return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
  }
}
