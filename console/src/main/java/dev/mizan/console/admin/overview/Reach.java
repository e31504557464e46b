package dev.mizan.console.admin.overview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.sheet.Documents;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The goods that a promotion can touch. Where it names none it may touch any. */
public record Reach(Set<String> products, Set<String> categories) {
  private static final Reach EVERYTHING = new Reach(Set.of(), Set.of());

  public static Reach of(JsonNode promotion) {
    Reach listed =
        promotion.path("appliesTo").asText().equals("all")
            ? EVERYTHING
            : new Reach(
                ids(
                    promotion,
                    "/productIds",
                    "/conditions/productId",
                    "/requiredProductId",
                    "/buyProductId"),
                ids(promotion, "/categoryIds", "/conditions/categoryId", "/requiredCategoryId"));
    Stream<Reach> parts =
        Stream.concat(promotion.path("buy").valueStream(), promotion.path("get").valueStream())
            .map(part -> passing(part.path("of")));
    return narrowest(Stream.of(listed, passing(promotion.path("target")), union(parts.toList())));
  }

  public static Reach passing(JsonNode condition) {
    return switch (condition.path("fact").asText()) {
      case "line.productId" -> new Reach(ids(condition, "/in"), Set.of());
      case "line.categories" -> new Reach(Set.of(), ids(condition, "/in"));
      default ->
          condition.has("any")
              ? union(condition.get("any").valueStream().map(Reach::passing).toList())
              : narrowest(condition.path("all").valueStream().map(Reach::passing));
    };
  }

  public boolean isEverything() {
    return products.isEmpty() && categories.isEmpty();
  }

  /**
   * @param around the categories that all of one's goods are in: their own, and those above them
   */
  boolean meets(Reach other, Function<Reach, Set<String>> around) {
    return isEverything()
        || other.isEverything()
        || !Collections.disjoint(products, other.products)
        || !Collections.disjoint(categories, around.apply(other))
        || !Collections.disjoint(other.categories, around.apply(this));
  }

  private static Reach narrowest(Stream<Reach> all) {
    return all.filter(reach -> !reach.isEverything()).findFirst().orElse(EVERYTHING);
  }

  private static Reach union(List<Reach> any) {
    return any.stream().anyMatch(Reach::isEverything)
        ? EVERYTHING
        : new Reach(
            any.stream()
                .flatMap(reach -> reach.products.stream())
                .collect(Collectors.toCollection(LinkedHashSet::new)),
            any.stream()
                .flatMap(reach -> reach.categories.stream())
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  private static Set<String> ids(JsonNode document, String... pointers) {
    return Arrays.stream(pointers)
        .flatMap(pointer -> Documents.texts(document.at(pointer)).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
