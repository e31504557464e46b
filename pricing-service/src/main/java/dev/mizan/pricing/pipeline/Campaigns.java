package dev.mizan.pricing.pipeline;

import dev.mizan.common.promotion.CampaignTerms;
import dev.mizan.common.promotion.Header;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Applies the one campaign that ranks first among those that give something. */
final class Campaigns {
  private record Bid(CampaignTerms campaign, Verdict verdict) {}

  private static final Comparator<Bid> RANK =
      Comparator.<Bid>comparingInt(bid -> bid.campaign().priority())
          .thenComparingLong(bid -> -bid.verdict().discount())
          .thenComparing(bid -> bid.campaign().header(), Header.NEWEST_FIRST);

  private Campaigns() {}

  static Basket applyBest(Basket basket, Occasion occasion) {
    List<Bid> bids = new ArrayList<>();
    for (CampaignTerms campaign : occasion.facts().promotions().campaigns()) {
      Verdict verdict = judge(campaign, basket, occasion);
      if (verdict.applied()) {
        bids.add(new Bid(campaign, verdict));
      } else {
        occasion.verdicts().add(campaign, verdict);
      }
    }
    if (bids.isEmpty()) {
      return basket;
    }
    bids.sort(RANK);
    Bid best = bids.get(0);
    occasion.verdicts().add(best.campaign(), best.verdict());
    Verdict outranked = new Verdict.Declined(Reason.OUTRANKED, best.campaign().header().id());
    for (Bid loser : bids.subList(1, bids.size())) {
      occasion.verdicts().add(loser.campaign(), outranked);
    }
    return basket.less(best.verdict().discount(), best.campaign().targets());
  }

  private static Verdict judge(CampaignTerms campaign, Basket basket, Occasion occasion) {
    Reason absent = occasion.absent(campaign);
    if (absent != null) {
      return new Verdict.Declined(absent);
    }
    if (!basket.has(campaign.targets())) {
      return new Verdict.Declined(Reason.NO_MATCHING_LINE);
    }
    long discount = campaign.discount().on(basket.eligible(campaign.targets()));
    return Occasion.giving(discount, campaign.budget(), occasion.taken(campaign));
  }
}
