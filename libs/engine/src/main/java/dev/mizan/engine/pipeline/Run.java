package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.promotion.Counting;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Quota;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.GiftWarning;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the steps share while they price a cart once.
 *
 * @param leftOut by id, the promotions that their groups keep out of this run, and why
 */
record Run(
    Facts facts,
    PricingContext context,
    GiftLookup gifts,
    Purpose purpose,
    Verdicts verdicts,
    Map<String, Verdict> leftOut) {

  enum Purpose {
    /** Only the total and the gifts are read, to compare what groups allow. */
    TRIAL,
    /** Only the verdicts are read, to learn what the members of groups would give. */
    SURVEY,
    QUOTE,
    /** A quote in which every promotion gets a verdict. */
    EXPLANATION;

    boolean explains() {
      return this == SURVEY || this == EXPLANATION;
    }

    boolean givesHints() {
      return this == QUOTE || this == EXPLANATION;
    }
  }

  static Run of(Cart cart, Facts facts, Instant at, Purpose purpose) {
    PricingContext context =
        PricingContext.atBasePrices(cart, at, facts.policy().zone(), facts.customer());
    return new Run(
        facts,
        context.with(Codes.entered(context, facts.coupon()), facts.promotions().brokenGroups()),
        new GiftLookup(facts),
        purpose,
        new Verdicts(purpose),
        Map.of());
  }

  /** A new run on the same cart. It adds to the same list of stock that was not told. */
  Run without(Map<String, Verdict> others, Purpose next) {
    return new Run(facts, context, gifts, next, new Verdicts(next), others);
  }

  boolean explaining() {
    return purpose.explains();
  }

  /** A trial spends nothing on a promotion that is left out. */
  boolean skips(Terms terms) {
    return purpose == Purpose.TRIAL && leftOut.containsKey(terms.header().id());
  }

  /** Whether this gift is out of stock, and the customer has declined those that are. */
  boolean declinesAsSoldOut(@Nullable GiftKey gift) {
    return gift != null
        && cart().declineGifts() == DeclineGifts.UNAVAILABLE
        && gifts.find(gift).obstacle() == GiftWarning.Type.GIFT_OUT_OF_STOCK;
  }

  Cart cart() {
    return context.cart();
  }

  /** A rule's uses, or a campaign's or an offer's minor units, that are spent or reserved. */
  long taken(Terms terms) {
    return facts.promotions().taken().getOrDefault(terms.header().id(), 0L);
  }

  List<Quota> quotas(Header header) {
    return header.clauses() == null
        ? List.of()
        : header.quotas(
            new Counting(
                cart().customerId(),
                context.at(),
                context.zone(),
                facts.policy().weekStartsOn(),
                facts.customer().history().everConfirmed()));
  }

  /** Which of its {@code limits} has no room, the customer's own first. */
  @Nullable Reason atLimit(Header header) {
    Reason reason = null;
    for (Quota quota : quotas(header)) {
      if (facts.taken(quota) >= quota.max()) {
        if (quota.perCustomer()) {
          return Reason.USER_LIMIT_REACHED;
        }
        reason = Reason.LIMIT_REACHED;
      }
    }
    return reason;
  }

  long unitsAllowed(Header header) {
    long allowed = Long.MAX_VALUE;
    for (Quota quota : quotas(header)) {
      allowed =
          quota.inUnits()
              ? Math.min(allowed, Math.max(0, quota.max() - facts.taken(quota)))
              : allowed;
    }
    return allowed;
  }
}
