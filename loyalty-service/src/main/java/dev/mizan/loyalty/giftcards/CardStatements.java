package dev.mizan.loyalty.giftcards;

import dev.mizan.engine.money.Money;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.CardArchive;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Cards' histories and customers' credit, as the routes show them. */
@Singleton
public record CardStatements(Cards cards, CardArchive archive, Credits credits) {
  private static final int LATEST = 20;
  private static final long PAST_THE_END = 999_999_999_999L;

  public record CreditView(
      Currency currency,
      BigDecimal balance,
      long balanceMinor,
      boolean isActive,
      @Schema(description = "The latest 20 entries") List<CardEntryView> history) {}

  record Below(long sequence) {}

  public List<CreditView> creditOf(String customerId) {
    return credits.of(customerId).stream()
        .map(credit -> require(credit.id()))
        .map(
            card ->
                new CreditView(
                    card.currency(),
                    Money.major(card.balance(), card.currency()),
                    card.balance(),
                    card.terms().isActive(),
                    archive.history(card.id(), card.entries() + 1, LATEST).stream()
                        .map(entry -> CardEntryView.of(card, entry, false))
                        .toList()))
        .toList();
  }

  Listing<CardEntryView> history(String id, PageQuery page) {
    Card card = require(id);
    long below =
        page.cursor() == null
            ? PAST_THE_END
            : Math.max(
                0, Math.min(PAST_THE_END, Cursor.read(page.cursor(), Below.class).sequence()));
    return Listing.cut(
            archive.history(id, below, page.limit() + 1),
            page.limit(),
            entry -> new Below(entry.sequence()))
        .map(entry -> CardEntryView.of(card, entry, true));
  }

  Card require(String id) {
    return cards.filed(id).orElseThrow(CardStatements::noSuchCard);
  }

  /** It does not repeat the id, which may be a code that was put in its place. */
  static ApiError noSuchCard() {
    return ApiError.notFound("gift card", "with this id");
  }
}
