package dev.mizan.console.admin.state;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.stock.GiftKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A product, a category or a gift that a promotion names. */
record Ware(Type type, String id, @Nullable String variantId) {
  enum Type {
    PRODUCT,
    CATEGORY,
    GIFT,
    GIFT_SKU
  }

  static Optional<Ware> giftOf(JsonNode promotion) {
    return named(Type.GIFT_SKU, promotion.at("/effects/giftSku"))
        .findAny()
        .or(
            () ->
                GiftKey.namedBy(promotion)
                    .map(gift -> new Ware(Type.GIFT, gift.productId(), gift.variantId())));
  }

  /** Lists of which a cart must hold at least one each, for the promotion to apply. */
  static List<List<Ware>> neededBy(JsonNode promotion) {
    Stream<List<Ware>> listed =
        Stream.of(
            Stream.concat(
                    targets(
                        promotion, "products", named(Type.PRODUCT, promotion.path("productIds"))),
                    targets(
                        promotion,
                        "categories",
                        named(Type.CATEGORY, promotion.path("categoryIds"))))
                .toList());
    Stream<List<Ware>> products =
        Stream.of("/conditions/productId", "/requiredProductId", "/buyProductId")
            .map(field -> named(Type.PRODUCT, promotion.at(field)).toList());
    Stream<List<Ware>> categories =
        Stream.of("/conditions/categoryId", "/requiredCategoryId")
            .map(field -> named(Type.CATEGORY, promotion.at(field)).toList());
    Stream<List<Ware>> tested =
        Stream.concat(
                Stream.of(promotion.path("target"), promotion.path("of")),
                Stream.of("buy", "get")
                    .flatMap(side -> promotion.path(side).valueStream())
                    .map(part -> part.path("of")))
            .flatMap(Ware::toPass);
    return Stream.of(listed, products, categories, tested)
        .flatMap(Function.identity())
        .filter(wares -> !wares.isEmpty())
        .toList();
  }

  /** A campaign says which of its lists counts. */
  private static Stream<Ware> targets(JsonNode promotion, String list, Stream<Ware> wares) {
    return promotion.path("appliesTo").asText(list).equals(list) ? wares : Stream.empty();
  }

  private static Stream<List<Ware>> toPass(JsonNode condition) {
    if (condition.hasNonNull("all")) {
      return condition.get("all").valueStream().flatMap(Ware::toPass);
    }
    if (condition.hasNonNull("any")) {
      List<List<Ware>> ways =
          condition
              .get("any")
              .valueStream()
              .map(way -> toPass(way).findFirst().orElse(List.of()))
              .toList();
      return ways.stream().anyMatch(List::isEmpty)
          ? Stream.empty()
          : Stream.of(ways.stream().flatMap(List::stream).toList());
    }
    return switch (condition.path("fact").asText()) {
      case "line.productId" -> Stream.of(named(Type.PRODUCT, condition.path("in")).toList());
      case "line.categories" -> Stream.of(named(Type.CATEGORY, condition.path("in")).toList());
      default -> Stream.empty();
    };
  }

  private static Stream<Ware> named(Type type, JsonNode ids) {
    return Documents.texts(ids).stream().map(id -> new Ware(type, id, null));
  }
}
