package dev.mizan.promotions.archive;

import dev.mizan.contracts.facts.RuleHistory;
import dev.mizan.engine.condition.Targets;
import dev.mizan.engine.promotion.Terms;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One version of a campaign or an offer. Its lists may hold thousands of ids and change daily, so a
 * year of them fits in memory only as hashes.
 *
 * @param bare without its lists
 * @param retarget gives its terms other lists
 */
record TargetedVersion<T extends Terms>(
    RuleHistory.Version<T> bare,
    Targets unlisted,
    BiFunction<T, Targets, T> retarget,
    Hashes products,
    Hashes categories,
    Hashes excludedProducts,
    Hashes excludedCategories) {

  static <T extends Terms> TargetedVersion<T> of(
      RuleHistory.Version<T> version,
      Function<T, Targets> targetsOf,
      BiFunction<T, Targets, T> retarget) {
    Targets targets = targetsOf.apply(version.terms());
    Targets unlisted = targets.narrowedTo(Set.of(), Set.of());
    return new TargetedVersion<>(
        version.with(retarget.apply(version.terms(), unlisted)),
        unlisted,
        retarget,
        new Hashes(targets.productIds()),
        new Hashes(targets.categoryIds()),
        new Hashes(targets.excludeProductIds()),
        new Hashes(targets.excludeCategoryIds()));
  }

  /**
   * With those of the product's ids that it listed, or empty where it never targeted the product.
   */
  Optional<RuleHistory.Version<T>> narrowedTo(RuleHistory.Query query) {
    Set<String> product = Set.of(query.productId());
    Targets targets =
        new Targets(
            unlisted.everything(),
            products.among(product),
            categories.among(query.categoryIds()),
            excludedProducts.among(product),
            excludedCategories.among(query.categoryIds()),
            unlisted.excludeDiscounted());
    boolean targeted =
        targets.everything() || !targets.productIds().isEmpty() || !targets.categoryIds().isEmpty();
    return targeted
        ? Optional.of(bare.with(retarget.apply(bare.terms(), targets)))
        : Optional.empty();
  }

  static final class Hashes {
    private final long[] sorted;

    Hashes(Set<String> ids) {
      sorted = ids.stream().mapToLong(Hashes::of).sorted().toArray();
    }

    Set<String> among(Set<String> ids) {
      return ids.stream()
          .filter(id -> Arrays.binarySearch(sorted, of(id)) >= 0)
          .collect(Collectors.toSet());
    }

    /** FNV-1a, of 64 bits. */
    private static long of(String id) {
      return id.chars()
          .asLongStream()
          .reduce(0xcbf29ce484222325L, (hash, unit) -> (hash ^ unit) * 0x100000001b3L);
    }
  }
}
