package dev.mizan.pricing.productfile;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvRow;
import dev.mizan.csv.writing.CsvColumn;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the rows of one product or variant say of one field. It is enough that one row says it, and
 * those that do must agree. A column that they all leave empty clears the field.
 */
final class MergedCell<T> {
  private boolean mentioned;
  private @Nullable T value;
  private long row;

  void hear(CsvRow from, CsvColumn column, @Nullable T said) {
    mentioned |= from.mentions(column);
    if (said == null) {
      return;
    }
    mentioned = true;
    if (value == null) {
      value = said;
      row = from.number();
    } else if (!value.equals(said)) {
      throw from.bad(
          column,
          FileMessage.of("DIFFERS_FROM_ROW", "differs from row {0} of the same product", row));
    }
  }

  @Nullable T over(@Nullable T present) {
    // Reading a cell tidies its text, which is no reason to change what is stored.
    boolean same =
        present instanceof String text
            && CsvRow.clean(text).equals(Objects.requireNonNullElse(value, ""));
    return mentioned && !same ? value : present;
  }
}
