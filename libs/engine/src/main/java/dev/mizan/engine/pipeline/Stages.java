package dev.mizan.engine.pipeline;

import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.quote.Discounts;
import dev.mizan.engine.quote.QuotedLine;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The basket after each step. A discount is the difference between two of them. */
record Stages(
    Basket listed,
    Basket afterDeals,
    Basket afterCampaign,
    Basket afterCoupon,
    Basket afterOffers) {

  Discounts discounts(ToLongFunction<Basket> amount) {
    long beforeCoupon = amount.applyAsLong(afterCampaign);
    long beforeOffers = amount.applyAsLong(afterCoupon);
    long beforeCampaign = amount.applyAsLong(afterDeals);
    return new Discounts(
        beforeCampaign - beforeCoupon,
        beforeCoupon - beforeOffers,
        amount.applyAsLong(listed)
            - beforeCampaign
            + beforeOffers
            - amount.applyAsLong(afterOffers));
  }

  /** The lines, back in the cart's order. */
  List<QuotedLine> lines(List<@Nullable RuleTerms> rules, Vat vat) {
    QuotedLine[] lines = new QuotedLine[listed.lines().size()];
    for (int i = 0; i < lines.length; i++) {
      lines[listed.lines().get(i).position()] = line(i, rules, vat);
    }
    return List.of(lines);
  }

  private QuotedLine line(int index, List<@Nullable RuleTerms> rules, Vat vat) {
    PricedLine ruled = listed.lines().get(index);
    return new QuotedLine(
        ruled.article(),
        ruled.line().quantity(),
        ruled.line().basePrice(),
        ruled.unitPrice(),
        rules.get(ruled.position()),
        listed.left(index),
        discounts(basket -> basket.left(index)),
        vat.rateOfLine(index),
        vat.ofLine(index),
        vat.gross(afterOffers.left(index), vat.ofLine(index)),
        ruled.line().id());
  }
}
