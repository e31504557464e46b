package dev.mizan.loyalty.report;

import dev.mizan.csv.writing.CsvTable;
import dev.mizan.engine.money.Money;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.CardArchive;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What is owed on gift cards and store credit now. It streams the cards, and keeps only their sums.
 */
@Singleton
public record CardReport(CardArchive archive, Clock clock) {
  static final CsvTable<CardTotals> TABLE =
      CsvTable.<CardTotals>named("gift-cards-report")
          .column("currency", CardTotals::currency)
          .column("storeCredit", CardTotals::storeCredit)
          .column("cards", CardTotals::cards)
          .column("issued", CardTotals::issued)
          .column("spent", CardTotals::spent)
          .column("expired", CardTotals::expired)
          .column("liability", CardTotals::liability);

  /** Issued − spent − expired = liability. */
  public record CardTotals(
      Currency currency,
      boolean storeCredit,
      long cards,
      @Schema(description = "Net of adjustments") BigDecimal issued,
      @Schema(description = "With what unpaid orders hold, and net of refunds") BigDecimal spent,
      @Schema(description = "What is left on cards that have ended") BigDecimal expired,
      @Schema(description = "What is left on the others, even on one that is switched off")
          BigDecimal liability) {

    static CardTotals of(Card card, Instant now) {
      LongFunction<BigDecimal> major = minor -> Money.major(minor, card.currency());
      long expired = card.hasExpired(now) ? card.balance() : 0;
      return new CardTotals(
          card.currency(),
          card.last4() == null,
          1,
          major.apply(card.issued()),
          major.apply(card.spent()),
          major.apply(expired),
          major.apply(card.balance() - expired));
    }

    CardTotals plus(CardTotals more) {
      return new CardTotals(
          currency,
          storeCredit,
          cards + more.cards,
          issued.add(more.issued),
          spent.add(more.spent),
          expired.add(more.expired),
          liability.add(more.liability));
    }
  }

  public List<CardTotals> rows() {
    Instant now = clock.instant();
    Map<String, CardTotals> rows = new TreeMap<>();
    archive.cards(
        card ->
            rows.merge(
                card.currency() + " " + (card.last4() == null),
                CardTotals.of(card, now),
                CardTotals::plus));
    return List.copyOf(rows.values());
  }
}
