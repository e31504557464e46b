package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.text.Lookalikes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a file's table begins, whose layout it has, and which column is which.
 *
 * @param missing what it lacks for that layout, in words
 * @param repeated a column that it names twice
 */
record Header(
    Headings headings,
    CsvLayout layout,
    Map<CsvColumn, Integer> positions,
    List<String> missing,
    @Nullable CsvColumn repeated) {
  /** A layout that has all it needs comes first, and then the one that knows the most headings. */
  private static final Comparator<Header> FIT =
      Comparator.<Header, Boolean>comparing(header -> header.missing.isEmpty())
          .thenComparingInt(header -> header.positions.size());

  /** Shorter headings, such as "times" and "tiers", are too often one letter apart. */
  private static final int SHORTEST_MISSPELT = 6;

  /**
   * @param below hands each row under a header to an action
   */
  static Header find(
      List<Headings> rows,
      CsvLayout own,
      CsvOptions options,
      BiConsumer<Headings, Consumer<List<String>>> below) {
    Map<CsvColumn, Mapping.Source> mapped = options.mapped().in(own);
    List<CsvLayout> layouts = having(mapped, own, allowed(own, options.layout()));
    if (own.mayBeBare() && !options.header()) {
      return bare(own);
    }
    Header best = of(rows.get(0), layouts.get(0), mapped);
    for (CsvLayout layout : layouts) {
      for (Headings row : rows) {
        Header candidate = of(row, layout, mapped);
        if ((candidate.missing.isEmpty() || layout.equals(layouts.get(0)))
            && FIT.compare(candidate, best) > 0) {
          best = candidate;
        }
      }
    }
    for (CsvLayout layout : layouts) {
      Header translated = translated(rows, layout, layouts, mapped, below);
      if (translated != null && FIT.compare(translated, best) > 0) {
        best = translated;
      }
    }
    if (own.mayBeBare() && mapped.isEmpty() && best.positions.isEmpty() && beginsWithValue(rows)) {
      return bare(own);
    }
    if (!best.missing.isEmpty()) {
      throw Suggestion.refusal(best, rows, options.mapped(), mapped);
    }
    if (best.repeated != null) {
      throw RowProblem.of(
              best.headings.row(),
              best.repeated.name(),
              FileMessage.of("COLUMN_TWICE", "the header has it twice"))
          .refusal();
    }
    return best;
  }

  static Header of(Headings row, CsvLayout layout, Map<CsvColumn, Mapping.Source> mapped) {
    return of(row, layout, mapped, Map.of());
  }

  /**
   * @param recognised for the columns that neither the mapping nor a heading gives
   */
  private static Header of(
      Headings row,
      CsvLayout layout,
      Map<CsvColumn, Mapping.Source> mapped,
      Map<CsvColumn, Integer> recognised) {
    Map<CsvColumn, Integer> positions = new LinkedHashMap<>();
    Set<CsvColumn> found = new HashSet<>();
    List<String> missing = new ArrayList<>();
    mapped.forEach(
        (column, source) -> {
          String heading = source.column();
          if (heading != null && row.positionOf(heading) < 0) {
            missing.add("\"" + CodePoints.shortened(heading) + "\" that the mapping names");
          } else if (heading != null) {
            positions.put(column, row.positionOf(heading));
          }
          if (heading != null || source.value() != null) {
            found.add(Mapping.plain(column));
          }
        });
    Set<Integer> taken = Set.copyOf(positions.values());
    Set<String> readable = new HashSet<>(row.spellings());
    readable.removeAll(layout.unread().apply(row.texts()).keySet());
    CsvColumn repeated = null;
    for (CsvColumn column : layout.columns()) {
      String spelling =
          column.spellings().stream().filter(readable::contains).findFirst().orElse(null);
      int position = spelling == null ? -1 : row.spellings().indexOf(spelling);
      // One heading may give both an id and a SKU, but never two amounts.
      if (position >= 0
          && !mapped.containsKey(column)
          && !(column.content() == CsvColumn.Content.NUMBER && taken.contains(position))) {
        positions.put(column, position);
        found.add(column);
        repeated = position == row.spellings().lastIndexOf(spelling) ? repeated : column;
      }
    }
    recognised.forEach(
        (column, position) -> {
          if (!mapped.containsKey(column)
              && !positions.containsValue(position)
              && found.add(column)) {
            positions.put(column, position);
          }
        });
    missing.addAll(layout.missing(found));
    return new Header(row, layout, positions, missing, repeated);
  }

  /** The file's own word for a column, which in Mizan's layout is its name. */
  String label(CsvColumn column) {
    Integer position = positions.get(column);
    return position == null
            || headings.spellings().get(position).equals(CsvColumn.spelling(column.name()))
        ? column.name()
        : CodePoints.shortened(headings.texts().get(position));
  }

  /** The heading that each field is read from. */
  Map<String, String> read() {
    Map<String, String> columns = new LinkedHashMap<>();
    positions.forEach(
        (column, position) ->
            columns.put(column.name(), CodePoints.shortened(headings.texts().get(position))));
    return columns;
  }

  Map<Integer, String> unreadHeadings() {
    Map<Integer, String> unread = new LinkedHashMap<>();
    IntStream.range(0, headings.texts().size())
        .filter(i -> !positions.containsValue(i) && !headings.texts().get(i).isEmpty())
        .forEach(i -> unread.put(i, headings.texts().get(i)));
    return unread;
  }

  List<TableReport.Column> unread() {
    Map<String, String> reasons = layout.unread().apply(headings.texts());
    return unreadHeadings().keySet().stream()
        .map(
            i ->
                new TableReport.Column(
                    CodePoints.shortened(headings.texts().get(i)),
                    Objects.requireNonNullElseGet(
                        reasons.get(headings.spellings().get(i)),
                        () -> whyNot(headings.spellings().get(i)))))
        .toList();
  }

  /**
   * The unread headings that are one slip away from a column that the file lacks, by their place.
   *
   * @param spellings of a column, those that count
   */
  Map<Integer, CsvColumn> misspelt(Function<CsvColumn, List<String>> spellings) {
    Map<String, CsvColumn> lacking = new LinkedHashMap<>();
    for (CsvColumn column : layout.columns()) {
      spellings.apply(column).stream()
          .filter(
              spelling -> spelling.length() >= SHORTEST_MISSPELT && !positions.containsKey(column))
          .forEach(spelling -> lacking.putIfAbsent(spelling, column));
    }
    Set<String> left = layout.unread().apply(headings.texts()).keySet();
    Map<Integer, String> unread = unreadHeadings();
    unread.replaceAll((position, text) -> CodePoints.shortened(headings.spellings().get(position)));
    unread.values().removeIf(left::contains);
    Map<String, String> meant = Lookalikes.of(unread.values(), lacking.keySet());
    Map<Integer, CsvColumn> misspelt = new LinkedHashMap<>();
    unread.forEach(
        (position, spelling) ->
            Stream.ofNullable(lacking.get(meant.get(spelling)))
                .forEach(column -> misspelt.put(position, column)));
    return misspelt;
  }

  private String whyNot(String spelling) {
    return layout.columns().stream()
        .filter(column -> column.spellings().contains(spelling))
        .findFirst()
        .map(
            column ->
                positions.containsKey(column)
                    ? "The column " + label(column) + " is read in its place"
                    : "The mapping leaves it out")
        .orElse("No field is read from it");
  }

  /** Null where the values are not that layout's, or the headings alone tell one of {@code all}. */
  private static @Nullable Header translated(
      List<Headings> rows,
      CsvLayout layout,
      List<CsvLayout> all,
      Map<CsvColumn, Mapping.Source> mapped,
      BiConsumer<Headings, Consumer<List<String>>> below) {
    CsvLayout.Recogniser recogniser = layout.recogniser();
    if (recogniser == null || rows.stream().noneMatch(row -> recogniser.knows(row.texts()))) {
      return null;
    }
    return Headings.aboveTheData(rows).stream()
        .findFirst()
        .filter(row -> all.stream().noneMatch(other -> of(row, other, Map.of()).missing.isEmpty()))
        .map(
            row ->
                of(
                    row,
                    layout,
                    mapped,
                    recogniser.columns(row.texts(), action -> below.accept(row, action))))
        .orElse(null);
  }

  /** A mapping that reads a column of one system alone says that the file is that system's. */
  private static List<CsvLayout> having(
      Map<CsvColumn, Mapping.Source> mapped, CsvLayout own, List<CsvLayout> layouts) {
    List<CsvColumn> foreign =
        mapped.entrySet().stream()
            .filter(field -> field.getValue().column() != null || field.getValue().value() != null)
            .map(field -> Mapping.plain(field.getKey()))
            .filter(column -> !own.columns().contains(column))
            .toList();
    List<CsvLayout> having =
        layouts.stream().filter(layout -> layout.columns().containsAll(foreign)).toList();
    if (having.isEmpty()) {
      throw new InvalidInput(
          "mapping",
          "names columns that the layout does not have together: "
              + foreign.stream().map(CsvColumn::name).collect(Collectors.joining(", ")));
    }
    return having;
  }

  private static List<CsvLayout> allowed(CsvLayout own, @Nullable String named) {
    List<CsvLayout> all = Stream.concat(Stream.of(own), own.others().stream()).toList();
    List<CsvLayout> allowed =
        all.stream().filter(layout -> named == null || layout.name().equals(named)).toList();
    if (allowed.isEmpty()) {
      throw new InvalidInput(
          "layout",
          "must be one of "
              + all.stream().map(CsvLayout::name).distinct().collect(Collectors.joining(", ")));
    }
    return allowed;
  }

  private static Header bare(CsvLayout own) {
    CsvColumn only = own.columns().get(0);
    return new Header(
        new Headings(',', 0, 0, List.of(only.name()), List.of(CsvColumn.spelling(only.name()))),
        own,
        Map.of(only, 0),
        List.of(),
        null);
  }

  /** One word with a digit in it is nobody's heading. */
  private static boolean beginsWithValue(List<Headings> rows) {
    List<String> first =
        rows.stream()
            .map(Headings::texts)
            .filter(texts -> !texts.isEmpty())
            .findFirst()
            .orElse(List.of());
    return first.size() == 1
        && first.get(0).matches("[^\\s,;|]+")
        && first.get(0).chars().anyMatch(Character::isDigit);
  }
}
