package dev.mizan.pricing.customer;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.RowProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells whose each row of a file is: by its id or, in a file without ids, by its email address.
 *
 * @param checking also looks for new customers whose address another customer has
 */
record CustomerRows(CsvSheet sheet, ProfileEmails emails, boolean checking) {
  private static final int ROWS_A_LOOKUP = 500;

  /** Returns how many rows the file has. */
  long forEach(RowProblems problems, BiConsumer<String, CsvRow> action) {
    List<CsvRow> batch = new ArrayList<>();
    long rows =
        sheet.forEach(
            row -> {
              batch.add(row);
              if (batch.size() == ROWS_A_LOOKUP) {
                handOn(batch, problems, action);
              }
            });
    handOn(batch, problems, action);
    return rows;
  }

  private void handOn(List<CsvRow> batch, RowProblems problems, BiConsumer<String, CsvRow> action) {
    Set<CsvRow> newcomers = checking ? newcomers(batch) : Set.of();
    Map<String, List<String>> owners =
        emails.ownersOf(
            batch.stream()
                .filter(row -> !row.mentions(CustomerTable.ID) || newcomers.contains(row))
                .map(row -> row.peek(CustomerTable.EMAIL))
                .toList());
    for (CsvRow row : batch) {
      problems.passes(
          () -> {
            String id =
                sheet.has(CustomerTable.ID) || row.mentions(CustomerTable.ID)
                    ? CustomerTable.id(row)
                    : byEmail(row, owners);
            if (newcomers.contains(row)) {
              checkAddress(row, owners.getOrDefault(row.peek(CustomerTable.EMAIL), List.of()));
            }
            if (id != null) {
              action.accept(id, row);
            }
          });
    }
    batch.clear();
  }

  /** The rows that have an address, and an id that no customer has. */
  private Set<CsvRow> newcomers(List<CsvRow> batch) {
    List<CsvRow> named =
        batch.stream()
            .filter(row -> row.has(CustomerTable.ID) && row.has(CustomerTable.EMAIL))
            .toList();
    Set<String> known =
        emails.known(named.stream().map(row -> row.peek(CustomerTable.ID)).toList());
    return named.stream()
        .filter(row -> !known.contains(row.peek(CustomerTable.ID)))
        .collect(Collectors.toSet());
  }

  /** A family may share an address. In Shopify nobody does, so there it is the same person. */
  private void checkAddress(CsvRow row, List<String> owners) {
    if (sheet.isForeign()
        && owners.stream().anyMatch(row.peek(CustomerTable.EMAIL)::equalsIgnoreCase)) {
      throw row.bad(
          CustomerTable.EMAIL,
          FileMessage.of(
              "EMAIL_IS_AN_ID",
              "is the id of a customer, whom this row would add a second time. To update that customer, remove the column {0} or map id to null",
              row.label(CustomerTable.ID)));
    } else if (!owners.isEmpty()) {
      row.warn(
          FileMessage.of(
              "EMAIL_OF_ANOTHER",
              "The id is new, and another customer has the email address, so two customers will share it"));
    }
  }

  /** Null for a row that is passed over. */
  private static @Nullable String byEmail(CsvRow row, Map<String, List<String>> owners) {
    String email = row.text(CustomerTable.EMAIL);
    if (email == null) {
      row.passOver(FileMessage.of("NO_ID_OR_EMAIL", "It has neither an id nor an email address"));
      return null;
    }
    if (!email.contains("@")) {
      throw row.bad(CustomerTable.EMAIL, FileMessage.of("NOT_AN_EMAIL", "is no email address"));
    }
    List<String> ids = owners.getOrDefault(email, List.of());
    if (ids.size() > 1) {
      throw row.bad(CustomerTable.EMAIL, FileMessage.sharedEmail(ids));
    }
    if (ids.isEmpty()) {
      row.warn(FileMessage.EMAIL_AS_ID);
      return row.checked(
          CustomerTable.EMAIL, () -> CustomerProfile.checkId(email.toLowerCase(Locale.ROOT)));
    }
    return ids.get(0);
  }
}
