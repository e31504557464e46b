package dev.mizan.pricing.backtest;

import dev.mizan.engine.cart.Articles;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.quote.Quote;

/**
 * What promotions gave away, in minor units.
 *
 * @param discount all that came off list prices, and waived shipping
 * @param giftValue at today's list prices
 */
record Savings(long discount, long gifts, long giftValue) {
  static final Savings NONE = new Savings(0, 0, 0);

  static Savings of(Quote quote, Articles catalogue) {
    long discount =
        listValue(quote)
            - quote.subtotal()
            + quote.discounts().sum()
            + quote.shipping().listedFee()
            - quote.shipping().fee();
    return quote.gifts().stream()
        .map(
            gift ->
                new Savings(
                    0,
                    gift.qty(),
                    Exact.times(catalogue.worth(gift.key(), quote.currency()), gift.qty())))
        .reduce(new Savings(discount, 0, 0), Savings::plus);
  }

  static long listValue(Quote quote) {
    return quote.lines().stream()
        .mapToLong(line -> Exact.times(line.basePrice(), line.quantity()))
        .reduce(0, (sum, line) -> Money.checked(sum + line));
  }

  long total() {
    return discount + giftValue;
  }

  Savings plus(Savings more) {
    return new Savings(
        Money.checked(discount + more.discount),
        Money.checked(gifts + more.gifts),
        Money.checked(giftValue + more.giftValue));
  }

  Savings minus(Savings other) {
    return plus(new Savings(-other.discount, -other.gifts, -other.giftValue));
  }
}
