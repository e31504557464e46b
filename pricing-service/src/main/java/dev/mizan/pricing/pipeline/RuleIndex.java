package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rules by their narrowest condition, so that a line meets only those that may target it. */
final class RuleIndex {
  private final Map<String, List<Contender>> byVariant = new HashMap<>();
  private final Map<String, List<Contender>> byProduct = new HashMap<>();
  private final Map<String, List<Contender>> byCategory = new HashMap<>();
  private final Map<String, List<Contender>> byBrand = new HashMap<>();
  private final List<Contender> forAll = new ArrayList<>();

  void add(Contender contender) {
    shelfFor(contender.rule().conditions()).add(contender);
  }

  /** Replaces the contents of {@code found} with the rules that target the article. */
  void find(Article article, List<Contender> found) {
    found.clear();
    collect(forAll, article, found);
    collect(byVariant.get(article.variantId()), article, found);
    collect(byProduct.get(article.productId()), article, found);
    collect(byCategory.get(article.categoryId()), article, found);
    collect(byBrand.get(article.brandId()), article, found);
  }

  private List<Contender> shelfFor(Rule.Conditions conditions) {
    if (conditions.variantId() != null) {
      return shelf(byVariant, conditions.variantId());
    }
    if (conditions.productId() != null) {
      return shelf(byProduct, conditions.productId());
    }
    if (conditions.categoryId() != null) {
      return shelf(byCategory, conditions.categoryId());
    }
    return conditions.brandId() == null ? forAll : shelf(byBrand, conditions.brandId());
  }

  private static List<Contender> shelf(Map<String, List<Contender>> shelves, String id) {
    return shelves.computeIfAbsent(id, unused -> new ArrayList<>(2));
  }

  private static void collect(
      @Nullable List<Contender> shelf, Article article, List<Contender> found) {
    if (shelf == null) {
      return;
    }
    for (Contender contender : shelf) {
      Rule.Conditions conditions = contender.rule().conditions();
      if (holds(conditions.productId(), article.productId())
          && holds(conditions.categoryId(), article.categoryId())
          && holds(conditions.brandId(), article.brandId())) {
        found.add(contender);
      }
    }
  }

  private static boolean holds(@Nullable String wanted, @Nullable String actual) {
    return wanted == null || wanted.equals(actual);
  }
}
