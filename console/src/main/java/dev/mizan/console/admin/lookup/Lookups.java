package dev.mizan.console.admin.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Names;
import dev.mizan.console.admin.sheet.Option;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.stock.GiftKey;
import dev.mizan.console.api.Api;
import dev.mizan.console.api.Call;
import dev.mizan.console.api.Refused;
import dev.mizan.console.language.Words;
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

  /** All that those who choose a prize may read of coupons. */
  public static final String COUPON_NAMES = "/admin/coupons/names";

  /** The beginnings of the types of event, each of which a webhook takes for all that follow it. */
  private static final List<String> EVENTS =
      Stream.of("order", "coupon", "points", "gift-card", "reward", "challenge")
          .map(topic -> "dev.mizan." + topic + ".")
          .toList();

  public record Labelled(
      String id,
      @Nullable String name,
      @Nullable String nameHe,
      @Nullable String nameAr,
      @Nullable String code,
      boolean issuedOnly) {}

  public record Shipping(List<Labelled> deliveryAreas, List<Labelled> pickupPoints) {}

  record Named(String name) {}

  private record Key(Source source, String id) {}

  private final Api api;
  private final Visit visit;
  private final Map<Key, String> named = new HashMap<>();

  private final Map<String, Optional<Product>> products = new HashMap<>();
  private final Categories categories;

  Lookups(Api api, Visit visit, Categories categories) {
    this.categories = categories;
    this.api = api;
    this.visit = visit;
  }

  @Override
  public String of(Source source, String id) {
    if (source == Source.CATEGORY) {
      return categories.name(id);
    }
    Key key = new Key(source, id);
    if (source.isItsOwnName() || id.matches("\\.{0,2}") || named.size() >= MOST_NAMED) {
      return named.getOrDefault(key, id);
    }
    return named.computeIfAbsent(key, unknown -> lookUp(source, id).orElse(id));
  }

  @Override
  public boolean findsByEmail() {
    return visit.hasRole("CUSTOMERS_WRITE");
  }

  /** Names products and categories for a reader of another language than the visitor's. */
  public Names in(Words words) {
    return (source, id) ->
        switch (source) {
          case CATEGORY -> categories.name(id, words);
          case PRODUCT -> product(id).map(product -> product.name(words)).orElse(id);
          default -> of(source, id);
        };
  }

  /**
   * Throws where the API does not answer, since an empty list would say that there is nothing.
   *
   * @param productId narrows a search for variants; may be empty
   */
  List<Option> search(Source source, String text, String productId) {
    return options(source, text, productId).limit(MOST_FOUND).toList();
  }

  private Stream<Option> options(Source source, String text, String productId) {
    return switch (source) {
      case PRODUCT ->
          products(text, MOST_FOUND)
              .map(product -> new Option(product.id(), product.name(visit.words())));
      case VARIANT ->
          variants(
              productId.isEmpty() ? products(text, MOST_FOUND) : product(productId).stream(),
              Product.Variant::id);
      case SKU -> variants(products(text, MOST_FOUND), Product.Variant::sku);
      case CATEGORY ->
          categories
              .tree()
              .filter(option -> holds(option.label(), text) || holds(option.value(), text));
      case SEGMENT ->
          names(
              api.get("/admin/customers/segments/names")
                  .query("q", text)
                  .query("limit", MOST_FOUND));
      case TIER ->
          names(api.get("/admin/loyalty/tiers")).filter(option -> holds(option.label(), text));
      case EVENT -> asOptions(EVENTS.stream(), text);
      case TEXT -> Stream.empty();
      case COUPON, GROUP ->
          labelled(
                  source == Source.COUPON && !visit.hasRole("PROMOS_WRITE")
                      ? COUPON_NAMES
                      : pathOf(source),
                  text)
              .map(each -> new Option(each.id(), option(each).label()));
      case PROMOTION ->
          Stream.concat(Stream.of(PromotionKinds.GROUPS), Kinds.PROMOTIONS.stream())
              .flatMap(
                  kind ->
                      labelled(kind.path(), text)
                          .limit(MOST_FOUND / 4)
                          .map(
                              each ->
                                  new Option(kind.slug() + "/" + each.id(), option(each).label())));
      case BRAND -> inUse(Product::brandId, text);
      case SELLER -> inUse(Product::sellerId, text);
      case RULE, CAMPAIGN, OFFER, CODE -> labelled(pathOf(source), text).map(this::option);
      case AREA, POINT -> shipping(source).filter(option -> holds(option.label(), text));
    };
  }

  /** The products whose title, id or SKU holds the text. */
  private Stream<Product> products(String text, int limit) {
    return some(productSearch(text, limit), Product.class);
  }

  private Call productSearch(String text, int limit) {
    return api.get(productsPath()).query("q", text).query("limit", limit);
  }

  /** What a promotion of any kind gives away, if anything. */
  public Optional<GiftKey> giftOf(JsonNode promotion) {
    String sku = promotion.path("effects").path("giftSku").textValue();
    if (sku != null) {
      return productSearch(sku, MOST_SCANNED).listOf(Product.class).optional().stream()
          .flatMap(page -> page.items().stream())
          .flatMap(
              product ->
                  product.variants().stream()
                      .filter(variant -> sku.equals(variant.sku()))
                      .map(variant -> new GiftKey(product.id(), variant.id())))
          .findFirst();
    }
    return GiftKey.namedBy(promotion);
  }

  private Optional<String> lookUp(Source source, String id) {
    return switch (source) {
      case COUPON -> visit.hasRole("PROMOS_WRITE") ? read(source, id) : found(source, id, id);
      case PRODUCT -> product(id).map(product -> product.name(visit.words()));
      case RULE, CAMPAIGN, OFFER, GROUP -> read(source, id);
      case AREA, POINT -> found(source, id, "");
      case PROMOTION ->
          Stream.concat(Stream.of(PromotionKinds.GROUPS), Kinds.PROMOTIONS.stream())
              .filter(kind -> id.startsWith(kind.slug() + "/"))
              .findAny()
              .flatMap(
                  kind ->
                      api.get(kind.itemPath(), id.substring(kind.slug().length() + 1))
                          .as(Labelled.class)
                          .optional())
              .map(found -> option(found).label());
      default -> found(source, id, id);
    };
  }

  private Optional<String> read(Source source, String id) {
    // A group's id is the shop's own word, and any other would tell a reader nothing.
    return api.get(pathOf(source) + "/{}", id)
        .as(Labelled.class)
        .fold(
            found -> Optional.of(option(found).label()),
            failure ->
                failure.is("NOT_FOUND") && source != Source.GROUP
                    ? Optional.of(visit.words().say("admin.gone"))
                    : Optional.empty());
  }

  private Optional<String> found(Source source, String id, String text) {
    try {
      return options(source, text, "")
          .filter(option -> option.value().equals(id))
          .map(Option::label)
          .findFirst();
    } catch (Refused unanswered) {
      return Optional.empty();
    }
  }

  private static Stream<Option> names(Call list) {
    return some(list, Named.class).map(each -> new Option(each.name(), each.name()));
  }

  /** Empty too once the page has asked for many. */
  public Optional<Product> product(String id) {
    return products.size() >= MOST_NAMED || id.matches("\\.{0,2}")
        ? products.getOrDefault(id, Optional.empty())
        : products.computeIfAbsent(
            id, unknown -> api.get(productsPath() + "/{}", id).as(Product.class).optional());
  }

  private Stream<Labelled> labelled(String path, String text) {
    return some(api.get(path).query("q", text).query("limit", MOST_FOUND), Labelled.class);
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
    return asOptions(
        products("", MOST_SCANNED).flatMap(product -> Stream.ofNullable(key.apply(product))), text);
  }

  private static Stream<Option> asOptions(Stream<String> ids, String text) {
    return ids.filter(id -> holds(id, text)).distinct().sorted().map(id -> new Option(id, id));
  }

  private Stream<Option> shipping(Source source) {
    Shipping all = api.get("/shipping").as(Shipping.class).orThrow();
    return (source == Source.AREA ? all.deliveryAreas() : all.pickupPoints())
        .stream().map(this::option);
  }

  private Option option(Labelled found) {
    String code = found.code();
    String name = visit.words().pick(found.name(), found.nameHe(), found.nameAr());
    if (code != null && found.issuedOnly() && !name.isEmpty()) {
      return new Option(code, name);
    }
    return code == null
        ? new Option(found.id(), name.isEmpty() ? found.id() : name)
        : new Option(code, name.isEmpty() ? code : code + " · " + name);
  }

  private static String pathOf(Source promotion) {
    return switch (promotion) {
      case RULE -> "/admin/promotions/rules";
      case CAMPAIGN -> "/admin/campaigns";
      case OFFER -> "/admin/offers";
      case GROUP -> PromotionKinds.GROUPS.path();
      default -> "/admin/coupons";
    };
  }

  private static <T> Stream<T> some(Call call, Class<T> type) {
    return call.listOf(type).orThrow().items().stream();
  }

  private static boolean holds(String text, String part) {
    return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
  }
}
