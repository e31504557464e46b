package dev.mizan.loyalty.giftcards;

import dev.mizan.csv.reading.BadRow;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.RowProblem;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.input.FieldProblem;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bson.types.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * A table of another system's gift cards. It is read within the request, so that no code waits in
 * the store for a job.
 */
final class CardFile {
  private static final CsvColumn CODE =
      CsvColumn.text("code", "Gift card code", "Card number", "Card code")
          .orPerhaps("Number", "Serial");
  private static final CsvColumn BALANCE =
      CsvColumn.number("balance", "Current balance", "Remaining balance", "remaining", "amount")
          .orPerhaps("Value");
  private static final CsvColumn CURRENCY = CsvColumn.text("currency");
  private static final CsvColumn EXPIRES =
      CsvColumn.date(
          "expiresAt",
          "Expires on",
          "expires",
          "expiry",
          "Expiry date",
          "Expiration Date",
          "Valid until");
  private static final CsvColumn CUSTOMER = CsvColumn.text("customerId");
  private static final CsvColumn NOTE = CsvColumn.text("note");
  private static final CsvColumn ACTIVE = CsvColumn.text("isActive", "active", "enabled");
  private static final CsvColumn STATUS = CsvColumn.text("status", "state");
  private static final CsvColumn DISABLED = CsvColumn.text("disabledAt");

  static final CsvLayout LAYOUT =
      new CsvLayout(
          List.of(CODE, BALANCE, CURRENCY, EXPIRES, CUSTOMER, NOTE, ACTIVE, STATUS, DISABLED),
          List.of(List.of(CODE), List.of(BALANCE)));

  private CardFile() {}

  static List<Cards.Draft> read(
      CsvSheet sheet, Currency byDefault, Binder binder, Shop shop, Instant now) {
    RowProblems problems = new RowProblems();
    String origin = new ObjectId().toHexString();
    List<Cards.Draft> drafts = new ArrayList<>();
    Map<String, Long> rowOfCard = new HashMap<>();
    sheet.forEach(
        row ->
            problems.passes(
                () -> {
                  NewCard card = card(row, byDefault, binder, shop);
                  if (card == null) {
                    return;
                  }
                  Cards.Draft draft =
                      card.draft(Objects.requireNonNull(card.code()), origin, shop, now);
                  Long earlier = rowOfCard.putIfAbsent(draft.card().id(), row.number());
                  if (earlier != null) {
                    throw new BadRow(
                        RowProblem.of(
                            row.number(), row.label(CODE), "it is in row " + earlier + " too"));
                  }
                  if (drafts.size() == CardsJob.MOST) {
                    throw ApiError.tooLarge("A file may have at most 100,000 gift cards");
                  }
                  drafts.add(draft);
                }));
    problems.throwIfAny();
    return drafts;
  }

  /** Null for one that is passed over. */
  private static @Nullable NewCard card(CsvRow row, Currency byDefault, Binder binder, Shop shop) {
    Currency currency = Objects.requireNonNullElse(row.currency(CURRENCY), byDefault);
    String code = row.require(CODE, row.unrounded(CODE));
    BigDecimal balance = row.require(BALANCE, row.amount(BALANCE, currency));
    if (balance.signum() == 0
        || row.has(DISABLED)
        || Stream.of(ACTIVE, STATUS)
            .map(row::state)
            .anyMatch(state -> state != null && state != State.ON)) {
      row.passOver(
          balance.signum() == 0 ? "The card is empty" : "The card is switched off, used or ended");
      return null;
    }
    if (code.matches(".*[*•●]{2}.*")) {
      throw row.bad(CODE, "is masked, and a card needs its whole code");
    }
    try {
      return binder.bind(
          Json.tree(
              new NewCard(
                  balance,
                  currency,
                  row.end(EXPIRES, shop.zone()),
                  row.unrounded(CUSTOMER),
                  code,
                  row.text(NOTE))),
          NewCard.class);
    } catch (InvalidInput invalid) {
      FieldProblem problem = invalid.problems().get(0);
      throw new BadRow(
          RowProblem.of(
              row.number(),
              row.label(
                  problem.field().equals("amount") ? BALANCE : CsvColumn.text(problem.field())),
              "it " + problem.message()));
    }
  }
}
