package dev.mizan.loyalty.checkout;

import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.web.client.QuoteRoutes;
import dev.mizan.web.threads.Blocking;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a quote needs to know of the cards that it names. */
@Singleton
public record CardFacts(Cards cards, Credits credits, Clock clock) {

  void route(@Observes Router router, QuoteRoutes routes) {
    routes.post(router, CardQuery.PATH, CardQuery.class, query -> Blocking.call(() -> of(query)));
  }

  public CardQuery.Answer of(CardQuery query) {
    String creditId =
        query.customerId() == null || query.creditIn() == null
            ? null
            : credits.cardOf(query.customerId(), query.creditIn()).orElse(null);
    Map<String, Card> known =
        cards.read(Stream.concat(query.ids().stream(), Stream.ofNullable(creditId)).toList());
    Card credit = known.remove(creditId);
    return new CardQuery.Answer(
        known.values().stream()
            .filter(card -> card.isFor(query.customerId()))
            .map(card -> found(card, query.freedOrderId()))
            .toList(),
        credit == null ? null : found(credit, query.freedOrderId()));
  }

  private CardQuery.Found found(Card card, @Nullable String freedOrderId) {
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
        card.currency(),
        Math.max(0, balance),
        card.terms().expiresAt(),
        card.closed(clock.instant()));
  }
}
