package dev.mizan.engine.form;

import dev.mizan.engine.input.Value;
import dev.mizan.engine.language.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ids of the catalogue, or customers, segments or tiers, that one field of a promotion names. */
public record Reference(String field, Type type, List<String> ids) {
  public enum Type {
    PRODUCT,
    VARIANT,
    SKU,
    CATEGORY,
    BRAND,
    CUSTOMER,
    SEGMENT,
    TIER
  }

  public static Reference to(String field, Type type, @Nullable String id) {
    return new Reference(field, type, id == null ? List.of() : List.of(id));
  }

  /** The four lists that campaigns, coupons and offers have alike. */
  static List<Reference> ofTargets(
      List<String> productIds,
      List<String> categoryIds,
      List<String> excludeProductIds,
      List<String> excludeCategoryIds) {
    return List.of(
        new Reference("productIds", Type.PRODUCT, productIds),
        new Reference("categoryIds", Type.CATEGORY, categoryIds),
        new Reference("excludeProductIds", Type.PRODUCT, excludeProductIds),
        new Reference("excludeCategoryIds", Type.CATEGORY, excludeCategoryIds));
  }

  public static List<Reference> in(String field, @Nullable Expression condition) {
    if (condition == null) {
      return List.of();
    }
    List<Reference> all = new ArrayList<>();
    for (Map.Entry<String, Type> fact :
        new TreeMap<>(
                Map.of(
                    "line.productId",
                    Type.PRODUCT,
                    "line.variantId",
                    Type.VARIANT,
                    "line.categories",
                    Type.CATEGORY,
                    "line.brandId",
                    Type.BRAND,
                    "customer.id",
                    Type.CUSTOMER,
                    Exclusion.SEGMENT,
                    Type.SEGMENT,
                    Exclusion.TIER,
                    Type.TIER))
            .entrySet()) {
      all.add(
          new Reference(
              field,
              fact.getValue(),
              condition
                  .tests()
                  .filter(test -> fact.getKey().equals(test.fact()))
                  .flatMap(test -> Stream.ofNullable(test.in()))
                  .flatMap(List::stream)
                  .map(Value::toString)
                  .toList()));
    }
    return all;
  }
}
