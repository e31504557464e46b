package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.RuleTerms;
import dev.mizan.common.promotion.Targets;
import org.jspecify.annotations.Nullable;

/**
 * A line after the price rules.
 *
 * @param position its place in the cart
 */
record RuledLine(int position, Line line, long unitPrice, @Nullable RuleTerms rule) {

  Article article() {
    return line.article();
  }

  long unitSaving() {
    return line.basePrice() - unitPrice;
  }

  boolean isIn(Targets targets) {
    return targets.covers(article().productId(), article().categoryId(), unitSaving() > 0);
  }
}
