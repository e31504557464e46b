package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Award;
import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.benefit.Selection;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.promotion.Promotion;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a promotion would give a basket, and whether it may.
 *
 * @param gap how far the cart is from getting it, or from getting more of it
 * @param ifAdmitted the bid that it would have made, where its group keeps it out
 */
record Bid(Verdict verdict, Award award, Hints.@Nullable Gap gap, @Nullable Bid ifAdmitted) {

  /**
   * Where a step stands.
   *
   * @param opening the basket as the step began, which its conditions see
   * @param basket what is left to pay
   */
  record Turn(Run run, Basket opening, Basket basket, long shippingFee) {
    PricingContext context() {
      return run.context().with(opening);
    }
  }

  static Bid nothing(Verdict verdict) {
    return new Bid(verdict, Award.NOTHING, null, null);
  }

  /**
   * One that has no room in its {@code limits} is passed over.
   *
   * @param judge the step's own say, once the conditions hold or only a larger cart is missing
   */
  static Bid withinLimits(Promotion<Benefit> promotion, Turn turn, Function<Award, Verdict> judge) {
    Reason full = turn.run().atLimit(promotion.header());
    if (full == null) {
      return of(promotion, turn, judge);
    }
    return nothing(
        promotion.when().unmet(turn.context()) instanceof Verdict.Declined declined
            ? declined
            : full.decline());
  }

  static Bid of(Promotion<Benefit> promotion, Turn turn, Function<Award, Verdict> judge) {
    Verdict unmet = promotion.when().unmet(turn.context());
    if (unmet instanceof Verdict.Declined) {
      return nothing(unmet);
    }
    Bid bid = weigh(promotion, unmet, turn, judge);
    Verdict leftOut = turn.run().leftOut().get(promotion.header().id());
    return leftOut == null ? bid : new Bid(leftOut, Award.NOTHING, bid.gap, bid);
  }

  private static Bid weigh(
      Promotion<Benefit> promotion,
      @Nullable Verdict unmet,
      Turn turn,
      Function<Award, Verdict> judge) {
    Award award =
        promotion
            .benefit()
            .award(
                new Selection(
                    turn.basket(), promotion.target(), turn.run().unitsAllowed(promotion.header())),
                turn.shippingFee())
            .aboveFloors(turn.basket());
    Verdict verdict = judge.apply(award);
    if (unmet instanceof Verdict.BelowThreshold below) {
      Verdict.BelowThreshold near = below.inReach(verdict instanceof Verdict.Applies);
      return new Bid(near, Award.NOTHING, Hints.Gap.of(near, turn.opening(), All.of()), null);
    }
    Verdict shortfall = award.shortfall();
    boolean nothingYet = Reason.NOTHING_TO_GIVE.equals(verdict.reason());
    return new Bid(
        shortfall != null && nothingYet ? shortfall : verdict,
        award,
        nothingYet || verdict instanceof Verdict.Applies
            ? Hints.Gap.of(shortfall, turn.basket(), promotion.target())
            : null,
        null);
  }

  /** The bid as it stands without regard to groups. */
  Bid ungrouped() {
    return ifAdmitted == null ? this : ifAdmitted;
  }

  /** With another verdict in place of the one that it has without regard to groups. */
  Bid overruled(Verdict other) {
    return ifAdmitted == null
        ? nothing(other)
        : new Bid(verdict, Award.NOTHING, null, nothing(other));
  }

  Basket takenFrom(Basket basket, Promotion<Benefit> promotion, Run run) {
    if (!verdict.applied() || award.discount() == 0) {
      return basket;
    }
    Basket less = basket.less(award.parts());
    Basket after = award.sets() == null ? less : less.serving(award.sets().units());
    if (run.purpose().givesHints() && promotion.benefit() instanceof Discount discount) {
      run.verdicts().hints().after(new TakenDiscount(discount, promotion.target(), basket, after));
    }
    return after;
  }
}
