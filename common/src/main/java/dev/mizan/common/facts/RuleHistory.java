package dev.mizan.common.facts;

import dev.mizan.common.promotion.RuleTerms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The promotions service's answer: every version, deleted ones too, of a product's price rules. */
public record RuleHistory(List<Version> versions) {

  /** How far back it goes: a reduction of a year, and the 30 days before it. */
  public static final Duration REACH = Duration.ofDays(366 + 30);

  /**
   * @param from when it was saved
   * @param until when it was replaced or deleted, exclusive; null for the present version
   */
  public record Version(Instant from, @Nullable Instant until, RuleTerms terms) {}

  /** One variant, with every category and brand that its product has had. */
  public record Query(
      String variantId, String productId, Set<String> categoryIds, Set<String> brandIds) {
    public static final String PATH = "/internal/v1/facts/rule-history";
  }
}
