package dev.mizan.loyalty.order;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.loyalty.card.CardKeys;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.loyalty.wallet.Wallets;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/**
 * Applies an order's event to gift cards and store credit. It goes by running totals, so an event
 * may come twice, late or never.
 */
@Singleton
public record CardOrders(Cards cards, CardKeys keys, Credits credits, Wallets wallets) {
  void follow(OrderEvent order) {
    if (order.confirmedAt() == null) {
      if (order.status() == OrderStatus.CANCELLED) {
        claimsOf(order.giftCards())
            .forEach(claim -> cards.apply(claim.cardId(), card -> card.release(order.id())));
      }
      return;
    }
    List<CardClaim> claims = claimsOf(order.giftCards());
    long[] shares = sharesOf(order.refunded().giftCardsMinor(), claims);
    for (int i = claims.size() - 1; i >= 0; i--) {
      CardClaim claim = claims.get(i);
      long returned = shares[i];
      cards.apply(claim.cardId(), card -> card.consume(order.id(), claim.amountMinor(), returned));
    }
    if (order.refunded().creditMinor() > 0) {
      credits.apply(
          wallets.ownerOf(order.customerId(), order.id()),
          order.currency(),
          card -> card.creditRefund(order.id(), order.refunded().creditMinor()));
    }
  }

  /** What each card gets of all that has come back. The one that paid last is paid back first. */
  static long[] sharesOf(long returned, List<CardClaim> claims) {
    long[] shares = new long[claims.size()];
    long left = returned;
    for (int i = claims.size() - 1; i >= 0; i--) {
      shares[i] = Math.min(left, claims.get(i).amountMinor());
      left -= shares[i];
    }
    return shares;
  }

  /** An order from before cards had random ids names them by keys, and so may an unread record. */
  List<CardClaim> claimsOf(List<CardClaim> paid) {
    Map<String, String> ids = keys.idsOf(paid.stream().map(CardClaim::cardId).toList());
    return paid.stream()
        .map(
            claim ->
                new CardClaim(
                    ids.getOrDefault(claim.cardId(), claim.cardId()), claim.amountMinor()))
        .toList();
  }
}
