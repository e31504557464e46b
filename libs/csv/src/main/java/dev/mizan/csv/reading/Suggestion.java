package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses a mapping from a file's headings. A guess is shown, and never applied. */
final class Suggestion {
  private static final Pattern ENDS_IN_A_CURRENCY =
      Pattern.compile("(?i:price)\\W+([A-Z]{3})\\W?$");
  private static final CsvColumn PRICE = CsvColumn.number("price");
  private static final CsvColumn QUANTITY = CsvColumn.number("Quantity");

  /** A row with so many known headings is the header, unless it is data under a row as wide. */
  private static final int TELLING_HEADINGS = 3;

  /** What a shop paid is headed much as what it asks. */
  private static final Pattern COST =
      Pattern.compile(
          "cost|purchas|buying|supplier|wholesale|עלות|קני|ספק|סיטונ|تكلف|شراء|مورد|جمل");

  /**
   * A {@link RowProblem} of the header, with what may put it right.
   *
   * @param columns the headings that are read without the suggested mapping
   */
  record Lacking(
      String field,
      String message,
      long row,
      @Nullable String column,
      String code,
      List<String> arguments,
      List<String> headings,
      Map<String, String> columns,
      Map<String, Mapping.Source> suggestedMapping) {}

  record Unrecognised(
      String field, String message, String code, List<String> arguments, List<String> headings) {}

  private final Header header;
  private final Map<String, Mapping.Source> fields;
  private final Set<CsvColumn> found;
  private final Map<Integer, String> free = new LinkedHashMap<>();

  private Suggestion(Header header, List<Headings> rows, Mapping given) {
    this.header = header;
    fields = new LinkedHashMap<>(given.fields());
    fields
        .values()
        .removeIf(
            source -> source.column() != null && header.headings().positionOf(source.column()) < 0);
    found = new HashSet<>(header.positions().keySet());
    fields.keySet().forEach(field -> found.add(Mapping.plain(CsvColumn.text(field))));
    Set<String> barred = header.layout().unread().apply(header.headings().texts()).keySet();
    List<String> spellings = header.headings().spellings();
    IntStream.range(0, spellings.size())
        .filter(i -> !header.positions().containsValue(i) && !barred.contains(spellings.get(i)))
        .forEach(i -> free.put(i, spellings.get(i)));
    for (CsvColumn column : header.layout().columns()) {
      takeFirst(column, column.hints().preferred().and(COST.asPredicate().negate()), rows);
      guess(column, String::equals, rows);
    }
    header
        .misspelt(CsvColumn::spellings)
        .forEach((position, meant) -> takeFirst(meant, spellings.get(position)::equals, rows));
    guessPricesByCurrency();
    for (List<CsvColumn> group : header.layout().required()) {
      if (Collections.disjoint(group, found)) {
        guess(
            group.get(0),
            (heading, hint) ->
                hint.length() > 2
                    && (heading.startsWith(hint) || heading.endsWith(hint))
                    && !COST.matcher(heading).find(),
            rows);
      }
    }
    if (header.layout().columns().contains(QUANTITY) && found.add(QUANTITY)) {
      fields.put(QUANTITY.name(), new Mapping.Source(null, "1", null));
    }
  }

  /** For a file that can be read as it is. Null where there is nothing to add. */
  static @Nullable Map<String, Mapping.Source> further(
      Header header, List<Headings> rows, Mapping given) {
    Map<String, Mapping.Source> fields = new Suggestion(header, rows, given).fields;
    return fields.equals(given.fields()) ? null : fields;
  }

  /** A row of data may have a cell that reads like a heading, and is never shown as the header. */
  static RuntimeException refusal(
      Header closest, List<Headings> rows, Mapping given, Map<CsvColumn, Mapping.Source> mapped) {
    CsvLayout layout = closest.layout();
    List<Headings> above = Headings.aboveTheData(rows);
    int width = closest.headings().texts().size();
    boolean isHeader =
        closest.positions().size() >= TELLING_HEADINGS
            && (above.contains(closest.headings())
                || above.stream().allMatch(row -> row.texts().size() < width));
    List<Header> candidates =
        Stream.concat(
                isHeader ? Stream.of(closest) : Stream.<Header>empty(),
                above.stream().map(row -> Header.of(row, layout, mapped)))
            .toList();
    Suggestion best =
        candidates.stream()
            .map(header -> new Suggestion(header, rows, given))
            .filter(guess -> layout.missing(guess.found).isEmpty())
            .max(Comparator.comparingInt(guess -> guess.found.size()))
            .orElse(null);
    Header likeliest =
        candidates.isEmpty() ? Header.of(Headings.NONE, layout, mapped) : candidates.get(0);
    if (best == null && likeliest.positions().isEmpty()) {
      return unrecognised(likeliest, given);
    }
    Suggestion shown = best == null ? new Suggestion(likeliest, rows, given) : best;
    Headings headings = shown.header.headings();
    RowProblem problem =
        RowProblem.of(
            headings.row(),
            null,
            FileMessage.of(
                "LACKS_COLUMNS",
                "the header lacks the column {0}{1}",
                String.join(", and the column ", shown.header.missing()),
                best == null ? "" : "; check and send mapping=" + Json.write(shown.fields)));
    return new ApiError(
        400,
        "VALIDATION_ERROR",
        "In " + problem.message(),
        List.of(
            new Lacking(
                problem.field(),
                problem.message(),
                problem.row(),
                null,
                problem.code(),
                lacking(shown.header, given),
                headings.texts().stream().map(CodePoints::shortened).toList(),
                shown.header.read(),
                shown.fields)));
  }

  /** A mapping can start from the likeliest headings. */
  private static ApiError unrecognised(Header closest, Mapping given) {
    String message =
        "has no header row with the columns it needs: "
            + String.join("; ", closest.missing())
            + (closest.layout().mayBeBare()
                ? ". For a bare list, send header=false"
                : ". Name them with the parameter mapping");
    return new ApiError(
        400,
        "VALIDATION_ERROR",
        "file " + message,
        List.of(
            new Unrecognised(
                "file",
                message,
                "LACKS_COLUMNS",
                lacking(closest, given),
                closest.headings().texts().stream().map(CodePoints::shortened).toList())));
  }

  /** The fields that are needed and not found, each the first of those that would do. */
  private static List<String> lacking(Header header, Mapping given) {
    Set<CsvColumn> found = new HashSet<>();
    header.positions().keySet().forEach(column -> found.add(Mapping.plain(column)));
    given
        .fields()
        .forEach(
            (field, source) -> {
              if (source.value() != null) {
                found.add(Mapping.plain(CsvColumn.text(field)));
              }
            });
    return header.layout().required().stream()
        .filter(group -> Collections.disjoint(group, found))
        .map(group -> group.get(0).name())
        .toList();
  }

  private void guess(CsvColumn column, BiPredicate<String, String> fits, List<Headings> rows) {
    Stream.concat(column.hints().spellings().stream(), column.spellings().stream())
        .forEach(hint -> takeFirst(column, heading -> fits.test(heading, hint), rows));
  }

  private void takeFirst(CsvColumn column, Predicate<String> fits, List<Headings> rows) {
    if (found.contains(column)) {
      return;
    }
    for (Map.Entry<Integer, String> heading : free.entrySet()) {
      if (fits.test(heading.getValue()) && !column.hints().barred().test(heading.getValue())) {
        int position = heading.getKey();
        boolean carried =
            column.equals(header.layout().columns().get(0)) && hasGaps(position, rows);
        fields.put(
            column.name(),
            new Mapping.Source(
                header.headings().texts().get(position), null, carried ? true : null));
        found.add(column);
        free.remove(position);
        return;
      }
    }
  }

  private void guessPricesByCurrency() {
    if (header.layout().columns().contains(PRICE) && !found.contains(PRICE)) {
      for (int position : free.keySet()) {
        String heading = header.headings().texts().get(position);
        Matcher currency = ENDS_IN_A_CURRENCY.matcher(heading);
        if (currency.find() && !COST.matcher(CsvColumn.spelling(heading)).find()) {
          fields.putIfAbsent(
              PRICE.name() + "." + currency.group(1), new Mapping.Source(heading, null, null));
          found.add(PRICE);
        }
      }
    }
  }

  private boolean hasGaps(int position, List<Headings> rows) {
    return rows.stream()
        .anyMatch(
            row ->
                row.delimiter() == header.headings().delimiter()
                    && row.row() > header.headings().row()
                    && row.texts().size() > position
                    && row.texts().get(position).isEmpty());
  }
}
