package dev.mizan.loyalty.giftcards;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.money.Money;
import dev.mizan.loyalty.card.Card;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A gift card as its merchant sees it. */
public record CardView(
    String id,
    @Schema(description = "Only in the answer that made it")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String code,
    @Schema(description = "Null for store credit") @Nullable String last4,
    Currency currency,
    BigDecimal balance,
    long balanceMinor,
    @Schema(description = "What unpaid orders have taken of it") BigDecimal held,
    long heldMinor,
    boolean isActive,
    @Nullable Instant expiresAt,
    @Nullable String customerId,
    @Nullable String note,
    Instant createdAt,
    @Schema(description = "Rises with every change and payment. Send it as If-Match")
        long version) {

  static CardView of(Card card) {
    return of(card, null);
  }

  static CardView of(Card card, @Nullable String code) {
    Card.Terms terms = card.terms();
    return new CardView(
        card.id(),
        code,
        card.last4(),
        card.currency(),
        Money.major(card.balance(), card.currency()),
        card.balance(),
        Money.major(card.held(), card.currency()),
        card.held(),
        terms.isActive(),
        terms.expiresAt(),
        terms.customerId(),
        terms.note(),
        card.createdAt(),
        card.entries());
  }
}
