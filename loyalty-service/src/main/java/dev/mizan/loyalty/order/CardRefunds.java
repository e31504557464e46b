package dev.mizan.loyalty.order;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.cards.CardRefundQuery;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.web.client.QuoteRoutes;
import dev.mizan.web.threads.Blocking;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which blocked or ended cards a refund would pay to. */
@Singleton
public record CardRefunds(CardOrders orders, Cards cards, Credits credits, Clock clock) {
  void route(@Observes Router router, QuoteRoutes routes) {
    routes.post(
        router,
        CardRefundQuery.PATH,
        CardRefundQuery.class,
        query -> Blocking.call(() -> closed(query)));
  }

  CardRefundQuery.Answer closed(CardRefundQuery query) {
    Map<String, Long> paidTo = paidTo(query);
    Map<String, Card> known = cards.read(paidTo.keySet());
    List<CardRefundQuery.Closed> closed = new ArrayList<>();
    paidTo.forEach(
        (id, amount) -> {
          Card card = known.get(id);
          if (amount > 0 && card != null && card.closed(clock.instant()) != null) {
            closed.add(new CardRefundQuery.Closed(card.last4(), !card.terms().isActive(), amount));
          }
        });
    return new CardRefundQuery.Answer(closed);
  }

  private Map<String, Long> paidTo(CardRefundQuery query) {
    List<CardClaim> claims = orders.claimsOf(query.paid());
    long[] before = CardOrders.sharesOf(query.returned(), claims);
    long[] after = CardOrders.sharesOf(query.returned() + query.toCards(), claims);
    Map<String, Long> amounts = new LinkedHashMap<>();
    for (int i = 0; i < claims.size(); i++) {
      amounts.put(claims.get(i).cardId(), after[i] - before[i]);
    }
    credits
        .cardOf(query.customerId(), query.currency())
        .ifPresent(id -> amounts.merge(id, query.toCredit(), Long::sum));
    return amounts;
  }
}
