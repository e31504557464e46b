package dev.mizan.contracts.facts;

import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The promotions service's answer: every version, deleted ones too, of a product's price rules,
 * campaigns and offers.
 *
 * @param revision as in {@link PromotionFacts}
 */
public record RuleHistory(
    List<Version<RuleTerms>> versions,
    List<Version<CampaignTerms>> campaigns,
    List<Version<OfferTerms>> offers,
    long revision) {

  /** How far back it goes: a reduction of a year, and the 30 days before it. */
  public static final Duration REACH = Duration.ofDays(366 + 30);

  /**
   * @param from when it was saved
   * @param until when it was replaced or deleted, exclusive; null for the present version
   */
  public record Version<T extends Terms>(Instant from, @Nullable Instant until, T terms) {
    public Version<T> with(T other) {
      return new Version<>(from, until, other);
    }

    public boolean stoodAt(Instant instant) {
      return !from.isAfter(instant) && (until == null || until.isAfter(instant));
    }
  }

  /** One variant, with every category and brand that its product has had. */
  public record Query(
      String variantId,
      String productId,
      Set<String> categoryIds,
      Set<String> brandIds,
      @Nullable Integer level) {
    public static final String PATH = "/internal/v1/facts/rule-history";

    /** Whether any visitor could get it, and the caller can read it. */
    public boolean wants(Terms terms) {
      return terms.header().asksNothingOfTheBuyer()
          && terms.header().level() <= (level == null ? Levelled.FIRST : level);
    }
  }
}
