package dev.mizan.loyalty.checkout;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.HoldAnswer.Refusal;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.claims.PointsClaim;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.contracts.orders.OrderOutcomes;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.checkout.OpenHolds.Ticket;
import dev.mizan.loyalty.purchase.Purchases;
import dev.mizan.loyalty.wallet.Wallets;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Holds points and gift cards for a checkout, and gives them back. The order's events consume them.
 */
@Singleton
public record PointsHolds(OpenHolds tickets, Wallets wallets, Cards cards, Clock clock) {
  /** No reserve is taken later than this after it was sent, so a release need not outlive it. */
  private static final Duration LONGEST_DEADLINE = Duration.ofHours(1);

  private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(10);

  public HoldAnswer reserve(HoldRequest<PointsClaim> request) {
    String orderId = request.orderId();
    long points = request.claim().points();
    List<CardClaim> claimed = Objects.requireNonNullElse(request.claim().cards(), List.of());
    if (points < 0 || (points == 0 && claimed.isEmpty())) {
      throw new InvalidInput("claim.points", "must be at least 1");
    }
    if (claimed.stream().anyMatch(card -> card.amountMinor() <= 0)) {
      throw new InvalidInput("claim.cards", "must each pay something");
    }
    Instant checkAt = Collections.max(List.of(request.expiresAt(), request.deadline()));
    if (tickets
        .open(
            orderId,
            points == 0 ? null : request.customerId(),
            claimed.stream().map(CardClaim::cardId).toList(),
            checkAt)
        .released()) {
      return HoldAnswer.refused(Refusal.TOO_LATE);
    }
    HoldAnswer answer = points == 0 ? HoldAnswer.HELD : holdPoints(request);
    for (int i = 0; i < claimed.size() && answer.refusal() == null; i++) {
      answer = holdCard(request, claimed.get(i));
      if (answer.refusal() != null) {
        // A refusal says that nothing is held.
        release(orderId);
      }
    }
    return answer;
  }

  private HoldAnswer holdCard(HoldRequest<PointsClaim> request, CardClaim claim) {
    return cards
        .change(
            claim.cardId(),
            card -> {
              boolean late = clock.instant().isAfter(request.deadline());
              return switch (late
                  ? card.paymentOf(request.orderId()).stage()
                  : card.hold(request.orderId(), request.customerId(), claim.amountMinor())) {
                case HELD, DONE -> HoldAnswer.HELD;
                case RELEASED -> HoldAnswer.refused(Refusal.TOO_LATE);
                case NONE -> HoldAnswer.refused(late ? Refusal.TOO_LATE : Refusal.CARD_CHANGED);
              };
            })
        .orElseGet(() -> HoldAnswer.refused(Refusal.CARD_CHANGED));
  }

  private HoldAnswer holdPoints(HoldRequest<PointsClaim> request) {
    String orderId = request.orderId();
    long points = request.claim().points();
    return wallets.change(
        request.customerId(),
        account -> {
          Purchases purchases = account.purchases();
          boolean late = clock.instant().isAfter(request.deadline());
          return switch (late
              ? purchases.of(orderId).redemption().stage()
              : purchases.hold(orderId, points)) {
            case HELD, SPENT -> HoldAnswer.HELD;
            case RELEASED -> HoldAnswer.refused(Refusal.TOO_LATE);
            case NONE -> HoldAnswer.refused(late ? Refusal.TOO_LATE : Refusal.POINTS_INSUFFICIENT);
          };
        });
  }

  /** Leaves the points of a confirmed order alone: cancelling that is a refund. */
  public void release(String orderId) {
    Ticket ticket = tickets.markReleased(orderId, clock.instant().plus(LONGEST_DEADLINE));
    ticket.cardIds().forEach(id -> cards.apply(id, card -> card.release(orderId)));
    String customerId = ticket.customerId();
    if (customerId != null) {
      wallets.applyToOrder(customerId, orderId, account -> account.purchases().release(orderId));
    }
  }

  /** Releases the holds that have outlived their time, but only once their order is cancelled. */
  public void sweep(Function<List<String>, OrderOutcomes> askPricing) {
    List<Ticket> due;
    do {
      due = tickets.due(clock.instant(), OrderOutcomes.Query.MAX_ORDERS);
      List<String> overdue = new ArrayList<>();
      for (Ticket ticket : due) {
        if (isHeld(ticket)) {
          overdue.add(ticket.orderId());
          tickets.postpone(ticket.orderId(), clock.instant().plus(ASK_AGAIN_AFTER));
        } else {
          tickets.drop(ticket.orderId());
        }
      }
      if (!overdue.isEmpty()) {
        askPricing.apply(overdue).orders().stream()
            // One that was confirmed first is refunded by its event.
            .filter(order -> order.fate() == OrderOutcome.CANCELLED && order.confirmedAt() == null)
            .forEach(order -> release(order.orderId()));
      }
    } while (due.size() == OrderOutcomes.Query.MAX_ORDERS);
  }

  private boolean isHeld(Ticket ticket) {
    if (ticket.cardIds().stream()
        .anyMatch(
            id ->
                cards
                    .look(id, card -> card.paymentOf(ticket.orderId()).held() > 0)
                    .orElse(false))) {
      return true;
    }
    String customerId = ticket.customerId();
    return customerId != null
        && wallets.look(
            customerId,
            account -> account.purchases().of(ticket.orderId()).redemption().held() > 0);
  }
}
