package dev.mizan.pricing.refund;

import dev.mizan.contracts.cards.CardRefundQuery;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.view.RefundView;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.client.ServiceClients;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;
import java.util.Objects;

/** Tells a dry run which of its money the customer could not simply spend. It blocks. */
@Singleton
record ClosedCards(ServiceClients services) {
  /**
   * A refund needs no other service, so neither does its dry run: without an answer it says
   * nothing.
   */
  RefundView addTo(RefundView trial, Order order) {
    if (trial.giftCardsMinor() == 0 && trial.creditMinor() == 0) {
      return trial.with(List.of());
    }
    Currency currency = order.purchase().currency();
    CardRefundQuery query =
        new CardRefundQuery(
            Objects.requireNonNullElse(order.purchase().cards(), List.of()),
            order.state().refunded().giftCards(),
            trial.giftCardsMinor(),
            order.customerId(),
            currency,
            trial.creditMinor());
    return services
        .loyalty()
        .post(CardRefundQuery.PATH, query, CardRefundQuery.Answer.class)
        .map(
            answer ->
                trial.with(answer.cards().stream().map(card -> view(card, currency)).toList()))
        .onFailure(ApiError.class)
        .recoverWithItem(trial)
        .await()
        .indefinitely();
  }

  private static RefundView.ClosedCard view(CardRefundQuery.Closed card, Currency currency) {
    return new RefundView.ClosedCard(
        card.last4(), card.blocked(), Money.major(card.amount(), currency), card.amount());
  }
}
