package dev.mizan.pricing.backtest;

import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.pricing.quote.CustomerFacts;
import dev.mizan.pricing.simulation.Draft;
import dev.mizan.pricing.simulation.Drafts;
import java.util.ArrayList;
import java.util.List;

/** What a reader must know before trusting a backtest's figures. */
final class Assumptions {
  private Assumptions() {}

  static List<String> of(Drafts drafts, BacktestOptions options, boolean fromInvoices) {
    List<String> said = new ArrayList<>();
    said.add(
        "It assumes the same carts: nobody buys more, less or otherwise because of the drafts.");
    said.add(
        "The saved promotions count as they are written today, each judged at the time of the order.");
    said.add(
        "Uses and budgets start from zero. Gifts never run out, and are worth today's list prices.");
    if (!fromInvoices
        && !CustomerFacts.namedBy(drafts.all().stream().map(Draft::terms).toList()).isEmpty()) {
      said.add(
          "A customer has the orders that they had by then, and the profile and the tier that they have today.");
    }
    if (fromInvoices) {
      said.add(
          "An invoice is a retail cart at its own unit prices, with no customer and no shipping fee.");
    }
    if (options.couponCode() != null) {
      said.add(
          "With the drafts, every order enters the code "
              + options.couponCode()
              + " unless that leaves it worse off. It keeps its own codes, as far as maxCodes allows.");
    } else if (drafts.all().stream().anyMatch(draft -> draft.terms() instanceof CouponTerms)) {
      said.add(
          "A coupon counts only on orders that entered its code. Send couponCode to try it on them all.");
    }
    if (drafts.all().stream()
        .map(draft -> draft.terms().header().lifetime())
        .anyMatch(life -> life.startAt() != null || life.endAt() != null)) {
      said.add(
          "A draft counts only on orders between its startAt and endAt. Send ignoreDates to try it on them all.");
    }
    if (drafts.all().stream()
        .anyMatch(draft -> !draft.terms().header().appliesIn(options.currencyIn(drafts.shop())))) {
      said.add(
          "A draft is in another currency than the orders, and counts on none. Set its currency.");
    }
    return said;
  }
}
