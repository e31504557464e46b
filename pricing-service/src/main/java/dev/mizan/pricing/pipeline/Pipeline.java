package dev.mizan.pricing.pipeline;

import dev.mizan.common.money.AmountOverflow;
import java.time.Instant;

/**
 * The one function from a cart, the facts and an instant to a price. It reads nothing else and
 * changes nothing, and throws {@link AmountOverflow} where an amount is too large to be told.
 */
public final class Pipeline {
  private Pipeline() {}

  public static Quote quote(Cart cart, Facts facts, Instant at) {
    return run(new Occasion(cart, facts, at, new Verdicts(false)));
  }

  /** The same quote, with the verdicts of the promotions that did not apply too. */
  public static Quote explain(Cart cart, Facts facts, Instant at) {
    return run(new Occasion(cart, facts, at, new Verdicts(true)));
  }

  /** How the cart's code stands, whatever the lines are. */
  public static CouponStatus standing(Cart cart, Facts facts, Instant at) {
    return Codes.standing(new Occasion(cart, facts, at, new Verdicts(false)));
  }

  private static Quote run(Occasion occasion) {
    Basket listed = PriceRules.apply(occasion);
    Basket afterCampaign = Campaigns.applyBest(listed, occasion);
    Coupons.Outcome coupon = Coupons.apply(afterCampaign, occasion);
    Offers.Outcome offers = Offers.walk(coupon.basket(), occasion);
    Gifts.Outcome gifts = Gifts.grant(offers, occasion);
    Vat vat = Vat.of(offers.basket(), offers.shippingFee(), occasion.facts().policy());

    Stages stages = new Stages(listed, afterCampaign, coupon.basket(), offers.basket());
    long fee = offers.shippingFee();
    return new Quote(
        occasion.cart().currency(),
        occasion.facts().policy(),
        stages.lines(vat),
        listed.total(),
        stages.discounts(Basket::total),
        new Quote.Shipping(
            occasion.cart().shippingFee(), fee, vat.ofShipping(), vat.gross(fee, vat.ofShipping())),
        vat.total(),
        vat.gross(offers.basket().total() + fee, vat.total()),
        coupon.entered(),
        offers.applied(),
        gifts.granted(),
        gifts.warnings(),
        gifts.stockNeeded(),
        occasion.verdicts().nearestHints(),
        occasion.verdicts().all());
  }
}
