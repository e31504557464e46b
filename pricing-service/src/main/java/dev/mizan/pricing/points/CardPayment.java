package dev.mizan.pricing.points;

import dev.mizan.contracts.cards.CardCode;
import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.engine.money.Money;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one card pays, in minor units.
 *
 * @param cardId null where it is rejected
 * @param last4 null for store credit
 */
public record CardPayment(
    @Nullable String cardId,
    @Nullable String last4,
    long used,
    long left,
    CardQuery.@Nullable Rejection rejected) {

  /** Store credit first, and then the cards as they were sent, each paying as much as it can. */
  static List<CardPayment> toward(Money due, List<CardCode> asked, CardQuery.Answer known) {
    List<CardPayment> all = new ArrayList<>();
    long left = due.minor();
    CardQuery.Found credit = known.credit();
    if (credit != null && rejection(credit, due.currency()) == null) {
      all.add(paying(credit, null, left));
      left -= all.get(0).used();
    }
    for (CardCode code : asked) {
      CardQuery.Found card = known.withCodeHash(code.hash());
      CardQuery.Rejection rejected =
          card == null ? CardQuery.Rejection.NOT_FOUND : rejection(card, due.currency());
      CardPayment payment =
          card != null && rejected == null
              ? paying(card, code.last4(), left)
              : new CardPayment(null, code.last4(), 0, 0, rejected);
      left -= payment.used();
      all.add(payment);
    }
    return all;
  }

  private static CardPayment paying(CardQuery.Found card, @Nullable String last4, long due) {
    long used = Math.min(due, card.balance());
    return new CardPayment(card.id(), last4, used, card.balance() - used, null);
  }

  private static CardQuery.@Nullable Rejection rejection(CardQuery.Found card, Currency currency) {
    if (card.closed() != null) {
      return card.closed();
    }
    return !card.currency().equals(currency)
        ? CardQuery.Rejection.OTHER_CURRENCY
        : card.balance() == 0 ? CardQuery.Rejection.EMPTY : null;
  }
}
