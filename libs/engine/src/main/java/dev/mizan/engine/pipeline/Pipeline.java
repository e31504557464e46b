package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.promotion.Quota;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.QuotaUse;
import dev.mizan.engine.quote.Quote;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The one function from a cart, the facts and an instant to a price. It reads nothing else and
 * changes nothing, and throws {@link AmountOverflow} where an amount is too large to be told, and
 * {@link TooMuchWork} for a cart past the limit of {@link Work}.
 */
public final class Pipeline {
  private Pipeline() {}

  public static Quote quote(Cart cart, Facts facts, Instant at) {
    return best(cart, facts, at, Run.Purpose.QUOTE);
  }

  /** The same quote, with the verdicts of the promotions that did not apply too. */
  public static Quote explain(Cart cart, Facts facts, Instant at) {
    return best(cart, facts, at, Run.Purpose.EXPLANATION);
  }

  /** How each of the cart's codes stands, whatever the lines are. */
  public static List<CouponStatus> standing(Cart cart, Facts facts, Instant at) {
    Run run = Run.of(cart, facts, at, Run.Purpose.QUOTE);
    return IntStream.range(0, cart.codes().size())
        .mapToObj(place -> Codes.standing(place, run))
        .toList();
  }

  private static Quote best(Cart cart, Facts facts, Instant at, Run.Purpose purpose) {
    Work work = Work.of(cart, facts);
    Run run = Run.of(cart, facts, at, purpose);
    return price(
        facts.promotions().groups().isEmpty()
            ? run
            : run.without(Groups.leftOut(run, work), purpose));
  }

  static Quote price(Run run) {
    PriceRules.Outcome rules = PriceRules.apply(run);
    Deals.Outcome deals = Deals.apply(rules.basket(), run);
    Basket afterCampaign = Campaigns.applyBest(deals.basket(), run);
    Coupons coupons = new Coupons(afterCampaign, run);
    Offers.Outcome offers = Offers.walk(coupons.basket(), run);
    Gifts.Outcome gifts = Gifts.grant(rules, offers, run);
    List<EnteredCode> codes = coupons.outcomes();
    Vat vat =
        Vat.of(
            offers.basket(),
            offers.shippingFee(),
            run.cart().shippingVatRate(),
            run.facts().policy());

    Stages stages =
        new Stages(
            rules.basket(), deals.basket(), afterCampaign, coupons.basket(), offers.basket());
    List<AppliedOffer> applied = new ArrayList<>(deals.applied());
    applied.addAll(offers.applied());
    long fee = offers.shippingFee();
    return new Quote(
        run.cart().currency(),
        run.facts().policy(),
        stages.lines(rules.winners(), vat),
        rules.basket().total(),
        stages.discounts(Basket::total),
        new Quote.Shipping(
            run.cart().shippingFee(), fee, vat.ofShipping(), vat.gross(fee, vat.ofShipping())),
        vat.total(),
        vat.gross(offers.basket().total() + fee, vat.total()),
        codes,
        applied,
        gifts.granted(),
        gifts.warnings(),
        gifts.stockNeeded(),
        run.verdicts().hints().inAmounts(rules, deals),
        run.verdicts().hints().inUnits(),
        quotas(run, codes, deals.applied()),
        run.verdicts().all());
  }

  private static List<QuotaUse> quotas(Run run, List<EnteredCode> codes, List<AppliedOffer> deals) {
    List<QuotaUse> uses = new ArrayList<>(0);
    for (Judged judged : run.verdicts().all()) {
      if (judged.verdict().applied() && !(judged.terms() instanceof CouponTerms)) {
        for (Quota quota : run.quotas(judged.terms().header())) {
          uses.add(
              new QuotaUse(
                  judged.kind(), quota, quota.inUnits() ? rewardedBy(judged.id(), deals) : 1));
        }
      }
    }
    for (EnteredCode code : codes) {
      if (code.takesUse() && code.coupon() != null) {
        run.quotas(code.coupon().header())
            .forEach(quota -> uses.add(new QuotaUse(Kind.COUPON, quota, 1)));
      }
    }
    return uses;
  }

  private static long rewardedBy(String dealId, List<AppliedOffer> deals) {
    return deals.stream()
        .filter(deal -> deal.terms().header().id().equals(dealId))
        .flatMap(deal -> deal.units().stream())
        .mapToLong(AppliedOffer.Units::rewarded)
        .sum();
  }
}
