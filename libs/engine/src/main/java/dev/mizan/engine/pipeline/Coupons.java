package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.condition.CodeEntered;
import dev.mizan.engine.condition.HasLine;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Promotion;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Applies the coupons of the entered codes. How each code stands is known only at the end, once all
 * that it unlocks has had its turn.
 */
final class Coupons {
  private record Entry(int place, CouponTerms coupon, CouponFacts.Usage usage) {}

  private static final Comparator<Entry> ORDER =
      Comparator.<Entry>comparingInt(entry -> entry.coupon().priority())
          .thenComparing(entry -> entry.coupon().header(), Header.NEWEST_FIRST);

  private final Run run;
  private final @Nullable Bid[] bids;
  private Basket basket;

  Coupons(Basket afterCampaign, Run run) {
    this.run = run;
    bids = new Bid[run.cart().codes().size()];
    basket = afterCampaign;
    CouponFacts facts = run.facts().coupon();
    for (CouponTerms other : facts.explained()) {
      run.verdicts()
          .add(
              other,
              Objects.requireNonNullElse(Codes.closed(other, run), CodeEntered.CODE_NOT_ENTERED)
                  .decline());
    }
    List<Entry> entries = new ArrayList<>(bids.length);
    for (int place = 0; place < bids.length; place++) {
      CouponFacts.Opened opened = facts.opened(place);
      if (opened.coupon() != null && !Codes.repeatsACoupon(facts, place)) {
        entries.add(new Entry(place, opened.coupon(), opened.usage()));
      }
    }
    entries.sort(ORDER);

    for (Entry entry : entries) {
      Promotion<Benefit> promotion = entry.coupon().compile();
      Bid bid = bid(entry, promotion, new Bid.Turn(run, afterCampaign, basket, 0));
      bids[entry.place()] = bid;
      basket = bid.takenFrom(basket, promotion, run);
      if (!entry.coupon().unlock()) {
        run.verdicts().add(entry.coupon(), bid);
      }
    }
  }

  Basket basket() {
    return basket;
  }

  List<EnteredCode> outcomes() {
    List<EnteredCode> codes = new ArrayList<>(bids.length);
    for (int place = 0; place < bids.length; place++) {
      codes.add(outcome(place));
    }
    return codes;
  }

  private static Bid bid(Entry entry, Promotion<Benefit> promotion, Bid.Turn turn) {
    CouponTerms coupon = entry.coupon();
    if (entry.usage().singleUseCodeSpent() && Codes.closed(coupon, turn.run()) == null) {
      return Bid.nothing(Reason.LIMIT_REACHED.decline());
    }

    Reason atLimit = Codes.atLimit(coupon, entry.usage(), turn.run());
    return Bid.of(
        promotion,
        turn,
        award -> {
          // Not in its when, since a shopper is told of the minimum before the lines.
          if (!new HasLine(promotion.target()).holds(turn.context())) {
            return Reason.NO_MATCHING_LINE.decline();
          }
          Verdict verdict = promotion.limits().giving(award.cost(), entry.usage().budgetTaken());
          return atLimit != null && verdict.applied()
              ? new Verdict.AtLimit(verdict.discount(), atLimit)
              : verdict;
        });
  }

  private EnteredCode outcome(int place) {
    CouponCode code = run.cart().codes().get(place);
    CouponFacts.Opened opened = run.facts().coupon().opened(place);
    CouponTerms coupon = opened.coupon();
    if (opened.usage().withheld()) {
      return new EnteredCode(code, CouponStatus.NOT_FOUND, null, 0, List.of(), false);
    }
    Bid bid = bids[place];
    List<Terms> unlocked = unlockedBy(Codes.names(code, coupon));
    if (coupon == null) {
      return new EnteredCode(
          code,
          unlocked.isEmpty()
              ? Codes.withoutCoupon(code, run, CouponStatus.NOT_APPLICABLE)
              : CouponStatus.AVAILABLE,
          null,
          0,
          List.of(),
          false);
    }
    if (bid == null) {
      return new EnteredCode(code, CouponStatus.NOT_APPLICABLE, null, 0, List.of(), false);
    }
    Verdict verdict = bid.verdict();
    Reason atLimit = Codes.atLimit(coupon, opened.usage(), run);
    Reason against = verdict.reason();
    if (atLimit != null && (!unlocked.isEmpty() || Reason.BUDGET_SPENT.equals(against))) {
      against = atLimit;
    } else if (!unlocked.isEmpty() && !isOfTheFirstLevel(coupon, unlocked)) {
      against = null;
    }
    if (coupon.unlock()) {
      run.verdicts().add(coupon, unlocked.isEmpty() ? verdict : unlocking(atLimit));
    }
    List<Long> parts =
        bids.length > 1 && verdict.applied()
            ? Arrays.stream(bid.award().parts()).boxed().toList()
            : List.of();
    return new EnteredCode(
        code,
        CouponStatus.of(against),
        coupon,
        verdict.discount(),
        parts,
        !unlocked.isEmpty() || verdict.applied());
  }

  /** There, a coupon that unlocks a price rule has always told how its own discount stands. */
  private boolean isOfTheFirstLevel(CouponTerms coupon, List<Terms> unlocked) {
    return bids.length == 1
        && coupon.header().clauses() == null
        && unlocked.stream().allMatch(terms -> terms.header().clauses() == null);
  }

  private static Verdict unlocking(@Nullable Reason atLimit) {
    return atLimit == null ? new Verdict.Applies(0) : new Verdict.AtLimit(0, atLimit);
  }

  private List<Terms> unlockedBy(List<CouponCode> codes) {
    List<Terms> unlocked = new ArrayList<>(0);
    for (Judged judged : run.verdicts().all()) {
      CouponCode needed = judged.terms().unlockedBy();
      if (needed != null && judged.verdict().applied() && codes.contains(needed)) {
        unlocked.add(judged.terms());
      }
    }
    return unlocked;
  }
}
