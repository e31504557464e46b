package dev.mizan.loyalty.customerfile;

import dev.mizan.contracts.imports.CustomerLookup;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.data.store.Batches;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.client.ServiceClients;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The customers that a file of points or cards names, by id or by email address.
 *
 * <p>Where the shop knows at least half of them, the others are probably mistyped, and their rows
 * are passed over. Otherwise the shop is moving in ahead of its customers, and they are taken as
 * they are written.
 */
public final class FileCustomers {
  private static final int LONGEST_ID = 255;

  private final CsvColumn column;
  private final Map<String, List<String>> known = new HashMap<>();
  private final boolean takesUnknown;

  /**
   * Reads the file once and asks pricing, so it fails with a 503 while pricing is down.
   *
   * @param most how many are looked up; the caller refuses a file that has more
   */
  public FileCustomers(
      CsvSheet sheet, CsvColumn column, int most, ServiceClients services, Runnable onStep) {
    this.column = column;
    Set<String> names = new HashSet<>();
    sheet.forEach(
        row -> {
          onStep.run();
          String name = row.peek(column);
          if (!name.isEmpty() && name.length() <= LONGEST_ID && names.size() <= most) {
            names.add(name);
          }
        });
    for (List<String> batch : Batches.of(List.copyOf(names), CustomerLookup.MOST)) {
      onStep.run();
      services
          .pricing()
          .post(CustomerLookup.PATH, new CustomerLookup(batch), CustomerLookup.Answer.class)
          .await()
          .indefinitely()
          .customers()
          .forEach(match -> known.put(match.name(), match.ids()));
    }
    takesUnknown = 2 * known.size() < names.size();
  }

  /** The id of the row's customer. Null for a row that is passed over. */
  public @Nullable String idIn(CsvRow row) {
    String name = row.require(column, row.unrounded(column));
    if (name.length() > LONGEST_ID || name.chars().anyMatch(Character::isISOControl)) {
      throw row.bad(
          column,
          FileMessage.of("NOT_AN_ID", "must have at most {0} printable characters", LONGEST_ID));
    }
    List<String> ids = known.getOrDefault(name, List.of());
    if (ids.size() > 1) {
      throw row.bad(column, FileMessage.sharedEmail(ids));
    }
    if (ids.size() == 1) {
      return ids.get(0);
    }
    if (!takesUnknown) {
      row.passOver(
          FileMessage.of(
              "UNKNOWN_CUSTOMER",
              "There is neither a profile nor an order of the customer {0}. Correct it or add the customer, and import the file again",
              CodePoints.shortened(name)));
      return null;
    }
    row.warn(
        name.contains("@")
            ? FileMessage.EMAIL_AS_ID
            : FileMessage.of(
                "NEW_CUSTOMER",
                "The customer has neither a profile nor an order, so the id is taken as it is written"));
    return name;
  }
}
