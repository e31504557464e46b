package dev.mizan.console.admin.sentence;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.sheet.ConditionBuilder;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.admin.sheet.Source;
import dev.mizan.console.admin.sheet.Wording;
import dev.mizan.console.language.Bidi;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The products that a promotion is about, by their names. An empty text stands for all. */
record Goods(Wording wording) {
  private static final Map<String, Source> NAMED_BY =
      Map.of(
          "line.productId",
          Source.PRODUCT,
          "line.variantId",
          Source.VARIANT,
          "line.categories",
          Source.CATEGORY);

  String of(JsonNode promotion) {
    String appliesTo = promotion.path("appliesTo").asText();
    List<String> listed =
        Stream.concat(
                appliesTo.isEmpty() || appliesTo.equals("products")
                    ? names(promotion.path("productIds"), Source.PRODUCT)
                    : Stream.empty(),
                appliesTo.isEmpty() || appliesTo.equals("categories")
                    ? names(promotion.path("categoryIds"), Source.CATEGORY)
                    : Stream.empty())
            .toList();
    JsonNode rule = promotion.path("conditions");
    Stream<String> required =
        Stream.of(
                rule.hasNonNull("variantId")
                    ? names(rule.get("variantId"), Source.VARIANT)
                    : names(rule.path("productId"), Source.PRODUCT),
                names(rule.path("categoryId"), Source.CATEGORY),
                names(rule.path("brandId"), Source.BRAND),
                names(promotion.path("requiredProductId"), Source.PRODUCT),
                names(promotion.path("requiredCategoryId"), Source.CATEGORY))
            .flatMap(Function.identity())
            .map(Bidi::isolate);
    return Stream.concat(
            required,
            Stream.of(
                wording.anyOf(listed),
                passing(promotion.path("target")),
                passing(promotion.path("of"))))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  String excluded(JsonNode promotion) {
    return wording.anyOf(
        Stream.concat(
                names(promotion.path("excludeProductIds"), Source.PRODUCT),
                names(promotion.path("excludeCategoryIds"), Source.CATEGORY))
            .toList());
  }

  /** A condition that only lists products or categories reads as their names. */
  String passing(JsonNode condition) {
    if (Documents.isBlank(condition)) {
      return "";
    }
    List<JsonNode> tests =
        condition.has("any") ? condition.get("any").valueStream().toList() : List.of(condition);
    if (tests.stream()
        .allMatch(test -> test.has("in") && NAMED_BY.containsKey(test.path("fact").asText()))) {
      return wording.anyOf(
          tests.stream()
              .flatMap(
                  test ->
                      names(
                          test.get("in"),
                          Objects.requireNonNull(NAMED_BY.get(test.get("fact").asText()))))
              .toList());
    }
    return wording.words().say("sentence.where")
        + " "
        + ConditionBuilder.ON_LINE.inWords(condition, wording);
  }

  Stream<String> names(JsonNode ids, Source source) {
    return Documents.texts(ids).stream().map(id -> wording.names().of(source, id));
  }
}
