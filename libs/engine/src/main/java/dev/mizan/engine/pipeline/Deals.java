package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.Promotion;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each deal in turn the units that the ones before it left. */
final class Deals {
  record Outcome(Basket basket, List<AppliedOffer> applied) {}

  private Deals() {}

  static Outcome apply(Basket listed, Run run) {

    List<AppliedOffer> applied = new ArrayList<>();
    Basket basket = listed;
    // By line, the place among the applied of the first deal that has units of it.
    int[] takers = new int[listed.lines().size()];
    Arrays.fill(takers, Integer.MAX_VALUE);
    for (OfferTerms deal : Offers.inOrder(run, true)) {
      Promotion<Benefit> promotion = deal.compile();
      Bid bid =
          Bid.withinLimits(
              promotion,
              new Bid.Turn(run, listed, basket, 0),
              award -> promotion.limits().giving(award.cost(), run.taken(deal)));
      if (run.explaining() && Reason.UNITS_TAKEN.equals(bid.ungrouped().verdict().reason())) {
        bid =
            bid.overruled(
                new Verdict.Declined(
                    Reason.UNITS_TAKEN, takerOf(promotion, listed, takers, applied)));
      }
      run.verdicts().add(deal, bid);
      if (bid.verdict().applied()) {
        Basket after = bid.takenFrom(basket, promotion, run);
        Arrays.setAll(
            takers,
            i ->
                after.lines().get(i).unitsInDeals() > 0
                    ? Math.min(takers[i], applied.size())
                    : takers[i]);
        applied.add(AppliedOffer.of(deal, bid.award(), basket));
        basket = after;
      }
    }
    return new Outcome(basket, applied);
  }

  /** The first deal that has units of this one's lines. */
  private static @Nullable String takerOf(
      Promotion<Benefit> deal, Basket listed, int[] takers, List<AppliedOffer> earlier) {
    int first = Integer.MAX_VALUE;
    for (int i = 0; i < takers.length; i++) {
      if (takers[i] < first && deal.target().holds(listed.lines().get(i))) {
        first = takers[i];
      }
    }
    return first < earlier.size() ? earlier.get(first).terms().header().id() : null;
  }
}
