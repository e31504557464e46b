package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.Terms;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What every step of one run sees, and the tests that all kinds of promotion share. */
record Occasion(Cart cart, Facts facts, Instant at, Verdicts verdicts) {

  @Nullable Reason notLive(Terms terms) {
    return switch (terms.header().lifetime().at(at, facts.policy().zone())) {
      case LIVE -> null;
      case INACTIVE -> Reason.INACTIVE;
      case NOT_STARTED -> Reason.NOT_STARTED;
      case EXPIRED -> Reason.EXPIRED;
      case OUTSIDE_SCHEDULE -> Reason.OUTSIDE_SCHEDULE;
    };
  }

  /** Why a promotion takes no part in this quote, whatever the lines are. */
  @Nullable Reason absent(Terms terms) {
    Reason notLive = notLive(terms);
    if (notLive != null) {
      return notLive;
    }
    return terms.header().appliesIn(cart.currency()) ? null : Reason.OTHER_CURRENCY;
  }

  /** A rule's uses, or a campaign's or an offer's minor units, that are spent or reserved. */
  long taken(Terms terms) {
    return facts.promotions().taken().getOrDefault(terms.header().id(), 0L);
  }

  /** A discount is given whole or not at all. */
  static Verdict giving(long discount, @Nullable Long budget, long taken) {
    if (discount == 0) {
      return new Verdict.Declined(Reason.NOTHING_TO_GIVE);
    }
    return budget != null && discount > budget - taken
        ? new Verdict.Declined(Reason.BUDGET_SPENT)
        : new Verdict.Applies(discount);
  }
}
