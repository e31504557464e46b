package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Deal;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.GiftTerms;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * What pricing a cart once costs, counted before it is begun. A step is about one test of one line.
 * docs/api.md states the weights.
 */
public final class Work {
  public static final long MOST = 20_000_000;

  /** To sort a line, and to work out its VAT and its part of the quote. */
  private static final int A_LINE = 10;

  /** To compile a promotion and test its conditions, whatever the lines. */
  private static final int A_PROMOTION = 20;

  /** To target a line and spread a discount over it. */
  private static final int A_DISCOUNT = 4;

  private static final int A_PART = 2;
  private static final int CATEGORIES_A_STEP = 10;

  /** Groups may always spend this much on trials, which is a few milliseconds. */
  private static final long LEAST_FOR_TRIALS = 50_000;

  private final LineIndex index;

  /** A line in many categories counts as several. */
  private final long lineWeight;

  private final long once;
  private final boolean grouped;

  private Work(Cart cart, Facts facts) {
    List<PricedLine> lines = PricedLine.atBasePrices(cart.lines());
    index = new LineIndex(lines);
    long categories = 0;
    for (PricedLine line : lines) {
      categories += line.article().categories().size();
    }
    lineWeight = 1 + categories / Math.max(1, lines.size()) / CATEGORIES_A_STEP;
    List<Terms> candidates = facts.candidates();
    long sum = A_LINE * lineWeight * lines.size() + candidates.size();
    boolean anyGrouped = false;
    for (Terms terms : candidates) {
      sum += of(terms);
      anyGrouped |= terms.header().said().group() != null;
    }
    if (sum > MOST) {
      throw new TooMuchWork(lines.size(), candidates.size(), sum);
    }
    once = sum;
    grouped = anyGrouped;
  }

  /**
   * @throws TooMuchWork past the limit
   */
  public static Work of(Cart cart, Facts facts) {
    return new Work(cart, facts);
  }

  /** The most that its quote takes. Groups add a survey of their members, and their trials. */
  public long steps() {
    return grouped ? 2 * once + forTrials() : once;
  }

  long once() {
    return once;
  }

  long forTrials() {
    return Math.max(LEAST_FOR_TRIALS, 2 * once);
  }

  long of(Terms terms) {
    Clauses clauses = terms.header().said();
    List<Expression> conditions = new ArrayList<>(0);
    if (clauses.when() != null) {
      conditions.add(clauses.when());
    }
    if (clauses.target() != null) {
      conditions.add(clauses.target());
    }
    long aLine = terms instanceof RuleTerms || terms instanceof GiftTerms ? 1 : A_DISCOUNT;
    if (terms instanceof OfferTerms offer && offer.deal() != null) {
      for (Deal.Part part : offer.deal().parts()) {
        aLine += A_PART;
        if (part.of() != null) {
          conditions.add(part.of());
        }
      }
    }
    long values = 0;
    for (Expression condition : conditions) {
      aLine += condition.lineTestCount();
      values += condition.valueCount();
    }
    // A rule meets only the lines that it names, unless its when sums the whole cart.
    Trigger met =
        terms instanceof RuleTerms rule
                && (clauses.when() == null || clauses.when().lineTestCount() == 0)
            ? rule.conditions().target().trigger()
            : Trigger.ANY_CART;
    return A_PROMOTION + values + aLine * lineWeight * index.with(met).size();
  }
}
