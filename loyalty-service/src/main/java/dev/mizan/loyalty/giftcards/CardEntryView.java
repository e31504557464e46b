package dev.mizan.loyalty.giftcards;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.money.Money;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.CardEntry;
import java.math.BigDecimal;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A line of a card's history. */
public record CardEntryView(
    String id,
    CardEntry.CardMove type,
    @Schema(description = "Signed. All of a card's add up to its balance") BigDecimal amount,
    long amountMinor,
    BigDecimal balance,
    long balanceMinor,
    @Nullable String orderId,
    @Nullable String note,
    @Schema(description = "Only the admin route shows it")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String by,
    Instant at) {

  static CardEntryView of(Card card, CardEntry entry, boolean forStaff) {
    return new CardEntryView(
        card.id() + ":" + entry.sequence(),
        entry.type(),
        Money.major(entry.amount(), card.currency()),
        entry.amount(),
        Money.major(entry.balance(), card.currency()),
        entry.balance(),
        entry.orderId(),
        entry.note(),
        forStaff ? entry.by() : null,
        entry.at());
  }
}
