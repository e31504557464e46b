package dev.mizan.pricing.points;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.contracts.cards.CardQuery;
import dev.mizan.engine.money.Money;
import java.math.BigDecimal;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What one gift card pays toward a quote. */
public record GiftCardView(
    @Schema(description = "Null for store credit") @Nullable String last4,
    BigDecimal used,
    long usedMinor,
    BigDecimal left,
    long leftMinor,
    @Schema(description = "Why it pays nothing") @JsonInclude(JsonInclude.Include.NON_NULL)
        CardQuery.@Nullable Rejection rejected) {

  static GiftCardView of(CardPayment card, Currency currency) {
    return new GiftCardView(
        card.last4(),
        Money.major(card.used(), currency),
        card.used(),
        Money.major(card.left(), currency),
        card.left(),
        card.rejected());
  }
}
