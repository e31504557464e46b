package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Deal;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.quote.Hint;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells a shopper how much to add. A threshold is held against what discounts have left, so its gap
 * is worked back through them to list prices, for the line that they reduce the most.
 */
final class Hints {

  /**
   * @param basket what the threshold was held against
   * @param counted the lines that count toward it
   */
  record Gap(Verdict.BelowThreshold below, Basket basket, Condition<PricedLine> counted) {
    /** Null unless a larger cart is all that the verdict asks for. */
    static @Nullable Gap of(
        @Nullable Verdict verdict, Basket basket, Condition<PricedLine> counted) {
      return verdict instanceof Verdict.BelowThreshold below && below.withinReach()
          ? new Gap(below, basket, counted)
          : null;
    }
  }

  private record Near(Hint hint, Gap gap) {}

  private final List<Near> amounts = new ArrayList<>(0);
  private final List<Near> units = new ArrayList<>(0);
  private final List<TakenDiscount> taken = new ArrayList<>();

  void add(Terms terms, @Nullable Gap gap) {
    if (gap != null) {
      List<Near> nearest = gap.below().inUnits() ? units : amounts;
      nearest.add(new Near(new Hint(terms, gap.below().missing()), gap));
      nearest.sort(Comparator.comparing(Near::hint, Hint.NEAREST_FIRST));
      if (nearest.size() > Hint.MOST) {
        nearest.remove(Hint.MOST);
      }
    }
  }

  void after(TakenDiscount discount) {
    taken.add(discount);
  }

  List<Hint> inUnits() {
    return units.stream().map(Near::hint).toList();
  }

  /** It leaves out a threshold that nothing would reach, as under a discount of 100%. */
  List<Hint> inAmounts(PriceRules.Outcome rules, Deals.Outcome deals) {
    return amounts.stream()
        .map(near -> new Hint(near.hint().terms(), atListPrices(near, rules, deals)))
        .filter(hint -> hint.missing() > 0)
        .sorted(Hint.NEAREST_FIRST)
        .toList();
  }

  private long atListPrices(Near near, PriceRules.Outcome rules, Deals.Outcome deals) {
    Gap gap = near.gap();
    Terms terms = near.hint().terms();
    long missing = gap.below().missing();
    if (terms instanceof RuleTerms) {
      return missing;
    }
    // A when sees the prices after rules, and no later discount.
    boolean ofAWhen = gap.below().test() != null;
    Basket basket = ofAWhen ? rules.basket() : gap.basket();
    Predicate<PricedLine> counted =
        ofAWhen ? summedBy(terms.header(), rules) : gap.counted()::holds;
    Needs needs = new Needs(basket, counted, missing);
    if (ofAWhen && needs.most() == 0) {
      return missing;
    }
    for (int i = taken.size() - 1; i >= 0; i--) {
      // Every discount lowers the total, so the totals tell which came before the basket.
      if (taken.get(i).after().total() >= basket.total()) {
        needs.before(taken.get(i));
      }
    }
    if (!ofAWhen && !isADeal(terms)) {
      beforeDeals(needs, deals);
    }
    for (int i = 0; i < basket.lines().size(); i++) {
      RuleTerms rule = rules.winners().get(basket.lines().get(i).position());
      if (rule != null && rule.percentOff() != null) {
        needs.before(i, rule.percentOff());
      }
    }
    return needs.most();
  }

  private static boolean isADeal(Terms terms) {
    return terms instanceof OfferTerms offer && offer.deal() != null;
  }

  /** A deal is a percentage on its lines where it reduces every unit of a set by one. */
  private static void beforeDeals(Needs needs, Deals.Outcome deals) {
    for (AppliedOffer applied : deals.applied()) {
      Deal deal = Objects.requireNonNull(applied.terms().deal());
      Percent percent = deal.effect().percent();
      if (percent != null && deal.buy().isEmpty() && deal.maxSets() == null) {
        for (int i = 0; i < applied.parts().size(); i++) {
          if (applied.parts().get(i) > 0) {
            needs.before(i, percent);
          }
        }
      }
    }
  }

  /** The lines of its {@code cart.subtotal} tests, and those under a rule that is for all goods. */
  private static Predicate<PricedLine> summedBy(Header header, PriceRules.Outcome rules) {
    List<Condition<PricedLine>> summed =
        Objects.requireNonNull(header.said().when())
            .tests()
            .filter(test -> "cart.subtotal".equals(test.fact()))
            .map(
                test ->
                    test.of() == null ? All.<PricedLine>of() : test.of().onLine(header.currency()))
            .toList();
    return line -> {
      RuleTerms rule = rules.winners().get(line.position());
      return summed.stream().anyMatch(of -> of.holds(line))
          || (rule != null && rule.conditions().target().trigger().equals(Trigger.ANY_CART));
    };
  }
}
