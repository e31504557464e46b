package dev.mizan.loyalty.card;

import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.engine.money.Money;
import java.time.Instant;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * A gift card, or a customer's store credit, in minor units.
 *
 * @param last4 null for store credit, which has no code
 * @param issued all that was put on it, net of adjustments
 * @param spent what orders took or hold, less what came back
 * @param entries how many have been posted
 * @param origin the request or the job that made it
 */
public record Card(
    String id,
    @Nullable String last4,
    Currency currency,
    Terms terms,
    long issued,
    long spent,
    long held,
    long entries,
    String origin,
    Instant createdAt) {

  /**
   * @param expiresAt the last moment at which it pays
   */
  public record Terms(
      @Nullable String customerId,
      @Nullable String note,
      boolean isActive,
      @Nullable Instant expiresAt) {
    public Terms with(boolean active, @Nullable Instant end) {
      return new Terms(customerId, note, active, end);
    }
  }

  public static Card blank(
      String id,
      @Nullable String last4,
      Currency currency,
      Terms terms,
      String origin,
      Instant now) {
    return new Card(id, last4, currency, terms, 0, 0, 0, 0, origin, now);
  }

  public long balance() {
    return issued - spent;
  }

  /** What its owner could still pay with, were their unpaid orders cancelled. */
  public long remaining(Instant now) {
    return closed(now) == null ? Math.max(0, balance() + held) : 0;
  }

  public boolean hasExpired(Instant now) {
    return terms.expiresAt() != null && now.isAfter(terms.expiresAt());
  }

  public boolean isFor(@Nullable String customerId) {
    return terms.customerId() == null || terms.customerId().equals(customerId);
  }

  public CardQuery.@Nullable Rejection closed(Instant now) {
    return !terms.isActive()
        ? CardQuery.Rejection.INACTIVE
        : hasExpired(now) ? CardQuery.Rejection.EXPIRED : null;
  }

  Card withId(String other) {
    return new Card(other, last4, currency, terms, issued, spent, held, entries, origin, createdAt);
  }

  Card with(Terms other) {
    return new Card(id, last4, currency, other, issued, spent, held, entries, origin, createdAt);
  }

  Card holding(long more) {
    return new Card(
        id, last4, currency, terms, issued, spent, held + more, entries, origin, createdAt);
  }

  Card after(CardEntry.CardMove type, long amount) {
    return new Card(
        id,
        last4,
        currency,
        terms,
        type.isSpending() ? issued : Money.checked(issued + amount),
        type.isSpending() ? spent - amount : spent,
        held,
        entries + 1,
        origin,
        createdAt);
  }
}
