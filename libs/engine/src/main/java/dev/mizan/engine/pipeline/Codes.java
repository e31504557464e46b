package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What can be said of a code without looking at the lines. */
final class Codes {
  private Codes() {}

  /** Where a coupon has the code too, what it unlocks is open only to those whom the coupon is. */
  static PricingContext.Codes entered(PricingContext context, CouponFacts facts) {
    List<CouponCode> entered = new ArrayList<>(2);
    List<CouponCode> open = new ArrayList<>(2);
    Map<CouponCode, Instant> freedAt = new HashMap<>(0);
    for (int place = 0; place < context.cart().codes().size(); place++) {
      if (facts.opened(place).usage().withheld()) {
        continue;
      }
      CouponTerms coupon = facts.opened(place).coupon();
      List<CouponCode> names = names(context.cart().codes().get(place), coupon);
      entered.addAll(names);
      Instant freed = facts.opened(place).usage().freedAt();
      if (freed != null) {
        freedAt.put(context.cart().codes().get(place), freed);
      }
      if (coupon == null
          || (!repeatsACoupon(facts, place)
              && coupon.header().lifetime().holds(context)
              && coupon.audience().holds(context)
              && !facts.opened(place).usage().singleUseCodeSpent())) {
        open.addAll(names);
      }
    }
    return new PricingContext.Codes(entered, open, freedAt);
  }

  /** A single-use code stands for its coupon's own. */
  static List<CouponCode> names(CouponCode typed, @Nullable CouponTerms coupon) {
    return coupon == null ? List.of(typed) : List.of(typed, coupon.code());
  }

  /** Whether an earlier code opens the same coupon. */
  static boolean repeatsACoupon(CouponFacts facts, int place) {
    CouponTerms coupon = facts.opened(place).coupon();
    for (int earlier = 0; coupon != null && earlier < place; earlier++) {
      CouponTerms other = facts.opened(earlier).coupon();
      if (other != null && other.header().id().equals(coupon.header().id())) {
        return true;
      }
    }
    return false;
  }

  /** Why the coupon is not for this cart, whatever is in it. */
  static @Nullable Reason closed(CouponTerms coupon, Run run) {
    Verdict unmet = coupon.open().unmet(run.context());
    return unmet == null ? null : unmet.reason();
  }

  /** The customer's own limit is named first. */
  static @Nullable Reason atLimit(CouponTerms coupon, CouponFacts.Usage usage, Run run) {
    if ((coupon.usagePerUser() != null && usage.customerUses() >= coupon.usagePerUser())
        || (coupon.firstOrderOnly() && usage.firstOrderTaken())) {
      return Reason.USER_LIMIT_REACHED;
    }
    Reason full = run.atLimit(coupon.header());
    return full == null
            && ((coupon.usageLimit() != null && usage.uses() >= coupon.usageLimit())
                || usage.singleUseCodeTaken())
        ? Reason.LIMIT_REACHED
        : full;
  }

  /** The status of a code before there is a cart: available where some cart could use it. */
  static CouponStatus standing(int place, Run run) {
    CouponFacts.Opened opened = run.facts().coupon().opened(place);
    CouponTerms coupon = opened.coupon();
    if (coupon == null) {
      return opened.usage().withheld()
          ? CouponStatus.NOT_FOUND
          : withoutCoupon(run.cart().codes().get(place), run, CouponStatus.AVAILABLE);
    }
    Reason against = closed(coupon, run);
    if (against == null) {
      against = atLimit(coupon, opened.usage(), run);
    }
    return CouponStatus.of(
        against == null
            ? coupon.compile().limits().giving(1, opened.usage().budgetTaken()).reason()
            : against);
  }

  /**
   * The status of a code that no coupon has.
   *
   * @param ifUsable the answer where something that it unlocks is live and has uses left
   */
  static CouponStatus withoutCoupon(CouponCode code, Run run, CouponStatus ifUsable) {
    CouponStatus status = CouponStatus.NOT_FOUND;
    for (Terms terms : run.facts().candidates()) {
      if (!code.equals(terms.unlockedBy())
          || run.context().codes().lostItsCoupon(code, terms.header().createdAt())) {
        continue;
      }
      Reason notLive = terms.header().lifetime().notLive(run.context().at(), run.context().zone());
      if (notLive == null) {
        Reason full =
            terms.compile().limits().isUsedUp(run.taken(terms))
                ? Reason.LIMIT_REACHED
                : run.atLimit(terms.header());
        if (full == null) {
          return ifUsable;
        }
        status = CouponStatus.of(full);
      } else if (status == CouponStatus.NOT_FOUND || status == CouponStatus.EXPIRED) {
        status = notLive.equals(Reason.EXPIRED) ? CouponStatus.EXPIRED : CouponStatus.INACTIVE;
      }
    }
    return status;
  }
}
