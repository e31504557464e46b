package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Award;
import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.Promotion;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives each deal in turn the units that the ones before it left. */
final class Deals {
  record Outcome(Basket basket, List<AppliedOffer> applied) {}

  private Deals() {}

  static Outcome apply(Basket listed, Run run) {
    PricingContext context = run.context().with(listed);
    List<AppliedOffer> applied = new ArrayList<>();
    Basket basket = listed;
    for (OfferTerms deal : Offers.inOrder(run, true)) {
      Promotion<Benefit> promotion = deal.compile();
      Bid bid =
          Bid.withinLimits(
              promotion,
              new Bid.Turn(run, context, basket, 0),
              award -> promotion.limits().giving(award.cost(), run.taken(deal)));
      if (Reason.UNITS_TAKEN.equals(bid.verdict().reason())) {
        bid =
            new Bid(
                new Verdict.Declined(Reason.UNITS_TAKEN, takerOf(promotion, listed, applied)),
                Award.NOTHING);
      }
      run.verdicts().add(deal, bid);
      if (bid.verdict().applied()) {
        applied.add(AppliedOffer.of(deal, bid.award(), basket));
        basket = bid.takenFrom(basket);
      }
    }
    return new Outcome(basket, applied);
  }

  /** The first deal that has units of this one's lines. */
  private static @Nullable String takerOf(
      Promotion<Benefit> deal, Basket listed, List<AppliedOffer> earlier) {
    Set<String> own =
        listed.lines().stream()
            .filter(deal.target()::holds)
            .map(line -> line.line().key())
            .collect(Collectors.toSet());
    return earlier.stream()
        .filter(
            other ->
                other.units().stream()
                    .anyMatch(
                        units ->
                            own.contains(
                                Objects.requireNonNullElse(units.id(), units.variantId()))))
        .map(other -> other.terms().header().id())
        .findFirst()
        .orElse(null);
  }
}
