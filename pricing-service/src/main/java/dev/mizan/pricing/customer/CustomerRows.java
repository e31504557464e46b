package dev.mizan.pricing.customer;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.reading.RowProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Tells whose each row of a file is: by its id or, in a file without ids, by its email address. */
record CustomerRows(CsvSheet sheet, ProfileEmails emails) {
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
    Map<String, List<String>> owners =
        emails.ownersOf(
            batch.stream()
                .filter(row -> !row.mentions(CustomerTable.ID))
                .map(row -> row.peek(CustomerTable.EMAIL))
                .toList());
    for (CsvRow row : batch) {
      problems.passes(
          () -> {
            String id =
                sheet.has(CustomerTable.ID) || row.mentions(CustomerTable.ID)
                    ? CustomerTable.id(row)
                    : byEmail(row, owners);
            if (id != null) {
              action.accept(id, row);
            }
          });
    }
    batch.clear();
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
