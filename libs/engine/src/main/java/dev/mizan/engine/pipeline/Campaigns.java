package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Promotion;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Applies the one campaign that ranks first among those that give something. */
final class Campaigns {
  private record Entry(CampaignTerms campaign, Promotion<Benefit> promotion, Bid bid) {}

  private static final Comparator<Entry> RANK =
      Comparator.<Entry>comparingInt(entry -> entry.campaign().priority())
          .thenComparingLong(entry -> -entry.bid().ungrouped().verdict().discount())
          .thenComparing(entry -> entry.campaign().header(), Header.NEWEST_FIRST);

  private Campaigns() {}

  static Basket applyBest(Basket basket, Run run) {
    Bid.Turn turn = new Bid.Turn(run, basket, basket, 0);
    List<Entry> entries = new ArrayList<>();
    for (CampaignTerms campaign : run.facts().promotions().campaigns()) {
      if (run.skips(campaign)) {
        continue;
      }
      Promotion<Benefit> promotion = campaign.compile();
      Bid bid =
          Bid.withinLimits(
              promotion,
              turn,
              award -> promotion.limits().giving(award.cost(), run.taken(campaign)));
      if (bid.ungrouped().verdict().applied()) {
        entries.add(new Entry(campaign, promotion, bid));
      } else {
        run.verdicts().add(campaign, bid);
      }
    }
    entries.sort(RANK);
    Entry best =
        entries.stream().filter(entry -> entry.bid().verdict().applied()).findFirst().orElse(null);
    for (Entry entry : entries) {
      if (best != null && RANK.compare(entry, best) > 0) {
        Verdict outranked = new Verdict.Declined(Reason.OUTRANKED, best.campaign().header().id());
        run.verdicts().add(entry.campaign(), entry.bid().overruled(outranked));
      } else {
        run.verdicts()
            .add(entry.campaign(), entry.bid(), best == null ? 0 : best.bid().award().cost());
      }
    }
    return best == null ? basket : best.bid().takenFrom(basket, best.promotion(), run);
  }
}
