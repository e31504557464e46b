package dev.mizan.pricing.simulation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.PromotionFacts;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.prices.UnitPrice;
import dev.mizan.pricing.quote.ExplanationView;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What one price rule would do to one variant, if it were switched on and its code entered. */
public record Preview(
    @JsonUnwrapped UnitPrice price,
    boolean matches,
    @Schema(description = "A stable code, where it does not match") @Nullable String reason,
    String message,
    @Schema(description = "Whether it would beat the live rules") boolean wouldWin,
    @Schema(description = "The live rule that would beat it") @Nullable String outrankedBy) {

  /**
   * @param cart of one line, with the rule's code
   * @param facts whose other rules are its rivals
   */
  static Preview of(RuleTerms rule, Cart cart, Facts facts, Instant at) {
    PromotionFacts live = facts.promotions();
    String id = rule.header().id();
    List<RuleTerms> rivals =
        Stream.concat(
                Stream.of(rule), live.rules().stream().filter(it -> !it.header().id().equals(id)))
            .toList();
    Quote alone = Pipeline.explain(cart, only(List.of(rule), facts), at);
    RuleTerms winner = Pipeline.quote(cart, only(rivals, facts), at).lines().get(0).rule();
    ExplanationView verdict = ExplanationView.of(alone.verdicts().get(0), cart.currency());
    String winnerId = winner == null ? null : winner.header().id();
    boolean wins = id.equals(winnerId);
    return new Preview(
        UnitPrice.of(alone.lines().get(0), alone),
        verdict.applied(),
        verdict.reason(),
        verdict.message(),
        wins,
        verdict.applied() && !wins ? winnerId : null);
  }

  private static Facts only(List<RuleTerms> rules, Facts facts) {
    return Facts.of(
        facts.promotions().with(rules, List.of(), List.of()), facts.catalogue(), facts.policy());
  }
}
