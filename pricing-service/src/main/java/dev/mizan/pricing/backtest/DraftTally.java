package dev.mizan.pricing.backtest;

import dev.mizan.common.money.Money;
import dev.mizan.common.promotion.CampaignTerms;
import dev.mizan.common.promotion.CouponTerms;
import dev.mizan.common.promotion.OfferTerms;
import dev.mizan.common.promotion.Terms;
import dev.mizan.pricing.pipeline.Kind;
import dev.mizan.pricing.pipeline.Reason;
import dev.mizan.pricing.pipeline.Verdict;
import java.util.Currency;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one draft has given so far. */
final class DraftTally {
  private final Terms terms;
  private long orders;
  private long discount;
  private @Nullable PastCart ranOut;

  DraftTally(Terms terms) {
    this.terms = terms;
  }

  /** Returns whether the draft applied. */
  boolean add(PastCart past, Verdict verdict) {
    if (verdict.applied()) {
      orders++;
      discount += verdict.discount();
    }
    boolean emptied = verdict.applied() && Objects.equals(budget(), discount);
    if (ranOut == null && (emptied || verdict.reason() == Reason.BUDGET_SPENT)) {
      ranOut = past;
    }
    return verdict.applied();
  }

  BacktestResult.DraftOutcome outcome(Currency currency) {
    return new BacktestResult.DraftOutcome(
        Kind.of(terms),
        terms.header().id(),
        terms.header().name(),
        orders,
        Money.major(discount, currency),
        discount,
        ranOut == null ? null : ranOut.at(),
        ranOut == null ? null : ranOut.id());
  }

  private @Nullable Long budget() {
    if (terms instanceof CampaignTerms campaign) {
      return campaign.budget();
    } else if (terms instanceof CouponTerms coupon) {
      return coupon.budget();
    }
    return terms instanceof OfferTerms offer ? offer.budget() : null;
  }
}
