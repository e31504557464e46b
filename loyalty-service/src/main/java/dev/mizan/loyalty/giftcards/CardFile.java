package dev.mizan.loyalty.giftcards;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvLayout;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.EndColumn;
import dev.mizan.csv.reading.RowProblems;
import dev.mizan.csv.reading.State;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.input.FieldProblem;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.loyalty.customerfile.FileCustomers;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.client.ServiceClients;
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
  private static final CsvColumn EXPIRES = EndColumn.named("expiresAt");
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
      CsvSheet sheet,
      Currency byDefault,
      ServiceClients services,
      Binder binder,
      Shop shop,
      Instant now) {
    EndColumn.refuseUnread(sheet, EXPIRES);
    FileCustomers customers = new FileCustomers(sheet, CUSTOMER, CardsJob.MOST, services, () -> {});
    RowProblems problems = new RowProblems();
    String origin = new ObjectId().toHexString();
    List<Cards.Draft> drafts = new ArrayList<>();
    Map<String, Long> rowOfCard = new HashMap<>();
    sheet.forEach(
        row ->
            problems.passes(
                () -> {
                  NewCard card = card(row, customers, byDefault, binder, shop);
                  if (card == null) {
                    return;
                  }
                  Cards.Draft draft =
                      card.draft(Objects.requireNonNull(card.code()), origin, shop, now);
                  Long earlier = rowOfCard.putIfAbsent(draft.card().id(), row.number());
                  if (earlier != null) {
                    throw row.badField(CODE, FileMessage.repeats(earlier));
                  }
                  if (drafts.size() == CardsJob.MOST) {
                    throw FileMessage.of(
                            "TOO_MANY_CARDS", "A file may have at most 100,000 gift cards")
                        .tooLarge();
                  }
                  drafts.add(draft);
                }));
    problems.throwIfAny();
    return drafts;
  }

  /** Null for one that is passed over. */
  private static @Nullable NewCard card(
      CsvRow row, FileCustomers customers, Currency byDefault, Binder binder, Shop shop) {
    Currency currency = Objects.requireNonNullElse(row.currency(CURRENCY), byDefault);
    String code = row.require(CODE, row.unrounded(CODE));
    BigDecimal balance = row.require(BALANCE, row.amount(BALANCE, currency));
    if (balance.signum() == 0
        || row.has(DISABLED)
        || Stream.of(ACTIVE, STATUS)
            .map(row::state)
            .anyMatch(state -> state != null && state != State.ON)) {
      row.passOver(
          balance.signum() == 0
              ? FileMessage.of("CARD_EMPTY", "The card is empty")
              : FileMessage.of("CARD_OFF", "The card is switched off, used or ended"));
      return null;
    }
    if (code.matches(".*[*•●]{2}.*")) {
      throw row.bad(
          CODE, FileMessage.of("MASKED_CODE", "is masked, and a card needs its whole code"));
    }
    String customerId = row.has(CUSTOMER) ? customers.idIn(row) : null;
    if (row.has(CUSTOMER) && customerId == null) {
      return null;
    }
    try {
      return binder.bind(
          Json.tree(
              new NewCard(
                  balance,
                  currency,
                  row.end(EXPIRES, shop.zone()),
                  customerId,
                  code,
                  row.text(NOTE))),
          NewCard.class);
    } catch (InvalidInput invalid) {
      FieldProblem problem = invalid.problems().get(0);
      throw row.badField(
          problem.field().equals("amount") ? BALANCE : CsvColumn.text(problem.field()),
          FileMessage.from(problem.withoutField()));
    }
  }
}
