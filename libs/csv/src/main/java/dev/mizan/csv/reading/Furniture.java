package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the rows that a report puts around its table from the table's own. */
final class Furniture {
  private static final String AMOUNT = "[\\p{Sc}(]? ?\\d[\\d.,' ]*\\)?";
  private static final Pattern FIGURE = Pattern.compile("-?" + AMOUNT + "[\\p{Sc}%]?");
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?:(?:grand |sub ?)?totals?|sum|count|סה[\"״]?כ|סך הכו?ל|المجموع|ال[إا]جمالي)"
              + "(?:(?: \\p{L}+){0,3} ?[:=].*| (?:codes|rows|records|items) ?(?:"
              + AMOUNT
              + ")?| "
              + AMOUNT
              + "(?:codes|rows|records|items)?)?"
              + "|\\(?\\d+ (?:codes|rows|records|items|results)(?: \\p{L}+){0,2}[.)]?"
              + "|page \\d+(?: ?(?:of|/) ?\\d+)?"
              + "|(?:exported|generated|printed|created|downloaded)(?: (?:on|at|by)\\b|:| \\d{1,4}[-/.]).*"
              + "|end of (?:report|list|file)\\.?",
          Pattern.CASE_INSENSITIVE);
  private static final int LONGEST = 120;

  private Furniture() {}

  /** Null for a row of the table. */
  static @Nullable FileMessage of(String[] cells, Headings header) {
    int first = 0;
    while (CsvRow.clean(cells[first]).isEmpty()) {
      first++;
    }
    String label = CsvRow.clean(cells[first]);
    if (header.row() > 0
        && first < header.texts().size()
        && label.equalsIgnoreCase(header.texts().get(first))
        && IntStream.range(0, header.texts().size())
            .allMatch(
                i ->
                    i < cells.length
                        && CsvRow.clean(cells[i]).equalsIgnoreCase(header.texts().get(i)))) {
      return FileMessage.of("HEADER_AGAIN", "It repeats the header");
    }
    if (header.texts().size() > 1
        && Stream.of(cells)
            .flatMapToInt(String::codePoints)
            .noneMatch(Character::isLetterOrDigit)) {
      return FileMessage.of("NO_TEXT", "It has no letter or digit");
    }
    return label.length() <= LONGEST
            && FOOTER.matcher(label).matches()
            && Stream.of(cells)
                .skip(first + 1L)
                .map(CsvRow::clean)
                .allMatch(
                    cell ->
                        cell.isEmpty()
                            || (cell.length() <= LONGEST && FIGURE.matcher(cell).matches()))
        ? FileMessage.of("FOOTER", "It is a total or a footer")
        : null;
  }
}
