package dev.mizan.loyalty.checkout;

import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.CardKeys;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.web.client.QuoteRoutes;
import dev.mizan.web.threads.Blocking;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a quote needs to know of the cards that it names. */
@Singleton
public record CardFacts(Cards cards, CardKeys keys, Credits credits, Clock clock) {

  void route(@Observes Router router, QuoteRoutes routes) {
    routes.post(router, CardQuery.PATH, CardQuery.class, query -> Blocking.call(() -> of(query)));
  }

  public CardQuery.Answer of(CardQuery query) {
    String creditId =
        query.customerId() == null || query.creditIn() == null
            ? null
            : credits.cardOf(query.customerId(), query.creditIn()).orElse(null);
    Card credit = creditId == null ? null : cards.read(List.of(creditId)).get(creditId);
    return new CardQuery.Answer(
        keys.cardsOf(query.codeHashes()).entrySet().stream()
            .filter(known -> known.getValue().isFor(query.customerId()))
            .map(known -> found(known.getValue(), known.getKey(), query.freedOrderId()))
            .toList(),
        credit == null ? null : found(credit, null, query.freedOrderId()));
  }

  private CardQuery.Found found(
      Card card, @Nullable String codeHash, @Nullable String freedOrderId) {
    long balance =
        freedOrderId == null || card.held() == 0
            ? card.balance()
            : cards
                .look(
                    card.id(),
                    account -> account.card().balance() + account.paymentOf(freedOrderId).held())
                .orElseThrow();
    return new CardQuery.Found(
        card.id(),
        codeHash,
        card.currency(),
        Math.max(0, balance),
        card.terms().expiresAt(),
        card.closed(clock.instant()));
  }
}
