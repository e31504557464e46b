package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Award;
import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.ManualDiscount;
import dev.mizan.engine.condition.GiftsAccepted;
import dev.mizan.engine.promotion.Header;
import dev.mizan.engine.promotion.Limits;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.engine.promotion.Promotion;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Walks the offers in order. Each works on what the ones before it left. */
final class Offers {
  record Outcome(Basket basket, long shippingFee, List<AppliedOffer> applied, List<Award> gifts) {}

  private static final Comparator<OfferTerms> ORDER =
      Comparator.comparingInt(OfferTerms::priority)
          .thenComparing(OfferTerms::header, Header.NEWEST_FIRST);

  private Offers() {}

  /** The deals, or else all the others. */
  static List<OfferTerms> inOrder(Run run, boolean deals) {
    List<OfferTerms> offers = new ArrayList<>(run.facts().promotions().offers());
    offers.removeIf(offer -> (offer.deal() != null) != deals || run.skips(offer));
    offers.sort(ORDER);
    return offers;
  }

  static Outcome walk(Basket afterCoupon, Run run) {

    List<AppliedOffer> applied = new ArrayList<>();
    List<Award> gifts = new ArrayList<>();
    Basket basket = afterCoupon;
    long fee = run.cart().shippingFee();
    List<OfferTerms> offers = inOrder(run, false);
    ManualDiscount manual = run.cart().manualDiscount();
    if (manual != null) {
      offers.add(OfferTerms.of(manual));
    }
    for (OfferTerms offer : offers) {
      Promotion<Benefit> promotion = offer.compile();
      Bid bid =
          Bid.withinLimits(
              promotion,
              new Bid.Turn(run, afterCoupon, basket, fee),
              award -> judge(offer, promotion.limits(), award, applied, run));
      run.verdicts().add(offer, bid);
      if (bid.verdict().applied()) {
        basket = bid.takenFrom(basket, promotion, run);
        fee -= bid.award().shippingWaived();
        applied.add(AppliedOffer.of(offer, bid.award(), basket));
        if (bid.award().gift() != null) {
          gifts.add(bid.award());
        }
      }
    }
    return new Outcome(basket, fee, applied, gifts);
  }

  private static Verdict judge(
      OfferTerms offer, Limits limits, Award award, List<AppliedOffer> applied, Run run) {
    // An offer that does not stack applies only as the first, and then stays the only one.
    if (offer.type() != OfferType.MANUAL
        && !applied.isEmpty()
        && !(offer.stackable() && applied.get(0).terms().stackable())) {
      return new Verdict.Declined(Reason.NOT_STACKABLE, applied.get(0).terms().header().id());
    }
    if (award.giftQty() > 0) {
      if (run.declinesAsSoldOut(award.gift())) {
        return Reason.OUT_OF_STOCK.decline();
      }
      return Objects.requireNonNullElse(
          new GiftsAccepted().unmet(run.context()), new Verdict.Applies(0));
    }
    return limits.giving(award.cost(), run.taken(offer));
  }
}
