package dev.mizan.csv.reading;

import dev.mizan.csv.writing.CsvColumn;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A row near the top of a file, which may be its header.
 *
 * @param offset the characters above it, such as a title
 * @param row its number as a spreadsheet shows it; 0 where the file has no header
 * @param texts its cells, up to the last that has any
 */
record Headings(char delimiter, long offset, long row, List<String> texts, List<String> spellings) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int ROWS_SEARCHED = 100;

  /** As in "Exported on" beside a date. */
  private static final int WIDEST_TITLE = 2;

  static final Headings NONE = new Headings(',', 0, 0, List.of(), List.of());

  /** The first rows under each delimiter. */
  static List<Headings> in(String head) throws IOException {
    List<Headings> all = new ArrayList<>();
    for (char delimiter : DELIMITERS) {
      CSVFormat lenient =
          format(delimiter)
              .builder()
              .setTrailingData(true)
              .setLenientEof(true)
              .setMaxRows(ROWS_SEARCHED)
              .get();
      try (CSVParser rows = lenient.parse(new StringReader(head))) {
        for (CSVRecord row : rows) {
          List<String> texts = new ArrayList<>(row.stream().map(CsvRow::clean).toList());
          while (!texts.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
            texts.remove(texts.size() - 1);
          }
          all.add(
              new Headings(
                  delimiter,
                  row.getCharacterPosition(),
                  row.getRecordNumber(),
                  texts,
                  texts.stream().map(CsvColumn::spelling).toList()));
        }
      }
    }
    return all;
  }

  /**
   * The rows that may be the header of a table whose headings are unknown: those above the first
   * with a number, a date or an address. The likeliest comes first.
   */
  static List<Headings> aboveTheData(List<Headings> rows) {
    List<Headings> above = new ArrayList<>();
    Map<Long, List<Headings>> byOffset =
        rows.stream()
            .collect(Collectors.groupingBy(Headings::offset, TreeMap::new, Collectors.toList()));
    for (List<Headings> readings : byOffset.values()) {
      int width =
          readings.stream()
              .filter(Headings::holdsAValue)
              .mapToInt(row -> (int) row.texts().stream().filter(text -> !text.isEmpty()).count())
              .max()
              .orElse(0);
      if (width == 0) {
        above.addAll(readings);
      } else if (width > WIDEST_TITLE
          || above.stream().anyMatch(row -> row.texts().size() > WIDEST_TITLE)) {
        break;
      }
    }
    above.sort(Comparator.comparingInt(row -> -row.texts().size()));
    return above;
  }

  static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** Negative where it has no such heading. */
  int positionOf(String heading) {
    String spelling = CsvColumn.spelling(heading);
    int exact = texts.indexOf(heading);
    return exact >= 0 || spelling.isEmpty() ? exact : spellings.indexOf(spelling);
  }

  private boolean holdsAValue() {
    return texts.stream()
        .map(CellKind::of)
        .anyMatch(kind -> kind != CellKind.EMPTY && kind != CellKind.TEXT);
  }
}
