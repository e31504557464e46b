package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvOptions.DateOrder;
import dev.mizan.csv.reading.CsvOptions.Decimal;
import dev.mizan.csv.workbook.CellText;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.csv.writing.FormulaGuard;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.FileSource;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one way that Mizan reads a table. It finds out how a file is written and whose layout it has,
 * and streams its rows in Mizan's own columns. Where the file leaves a doubt it throws, and names
 * the parameter that settles it. One thread uses it.
 */
public final class CsvSheet {
  private static final int HEAD_CHARS = 1 << 16;

  private final FileSource source;
  private final CsvLayout own;
  private final CsvOptions options;
  private final Charset charset;
  private final Header header;
  private final boolean foreign;
  private final @Nullable Map<String, Mapping.Source> suggested;

  /** Each column's place in a row, Mizan's own first. */
  private final Map<CsvColumn, Integer> slots = new HashMap<>();

  private Remarks passedOver = new Remarks();
  private Remarks warnings = new Remarks();
  private @Nullable Habits habits;

  /** What the cells that leave no doubt show of the way the file is written. */
  private record Habits(
      Set<Decimal> decimals, Set<DateOrder> dateOrders, Set<CsvColumn> withBareDigits) {}

  private CsvSheet(FileSource source, CsvLayout own, CsvOptions options) throws IOException {
    this.source = source;
    this.own = own;
    this.options = options;
    charset = Encodings.of(source, options);
    String head = head(source, charset);
    if (CsvRow.clean(head).isEmpty()) {
      throw FileMessage.of("EMPTY_FILE", "is empty").refusal("file");
    }
    List<Headings> rows = Headings.in(head);
    header = Header.find(rows, own, options, this::forEachBelow);
    foreign = own.others().contains(header.layout());
    suggested = foreign ? null : Suggestion.further(header, rows, options.mapped());
    Stream.of(own.columns(), header.positions().keySet(), options.mapped().in(own).keySet())
        .flatMap(Collection::stream)
        .forEach(column -> slots.putIfAbsent(column, slots.size()));
  }

  /** Refuses a file whose encoding or header is at fault. */
  public static CsvSheet open(FileSource source, CsvLayout layout, CsvOptions options) {
    try {
      return new CsvSheet(source, layout, options);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** For a table of limits, where a column that is passed over would be no limit at all. */
  public void refuseMisspeltHeadings() {
    if (!foreign) {
      refuseMisspelt(column -> List.of(CsvColumn.spelling(column.name())));
    }
  }

  /** For some columns of a table, under any of their headings and in any layout. */
  public void refuseMisspeltHeadings(Set<CsvColumn> columns) {
    refuseMisspelt(column -> columns.contains(column) ? column.spellings() : List.of());
  }

  /** Stops the file for the heading at a place in a row. */
  public ApiError refusalOfHeading(int position, FileMessage cause) {
    Headings headings = header.headings();
    return RowProblem.of(
            headings.row(), CodePoints.shortened(headings.texts().get(position)), cause)
        .refusal();
  }

  /** Whether it is neither read, nor left out on purpose by the mapping. */
  public boolean overlooks(CsvColumn column) {
    return !has(column) && !options.mapped().fields().containsKey(column.name());
  }

  /** Whether rows may have a value for it: from the file, in any currency, or from the mapping. */
  public boolean gives(CsvColumn column) {
    Mapping.Source mapped = options.mapped().fields().get(column.name());
    return (mapped != null && mapped.value() != null)
        || header.positions().keySet().stream().map(Mapping::plain).anyMatch(column::equals);
  }

  /** Whether it has another system's layout. */
  public boolean isForeign() {
    return foreign;
  }

  /** With what has been said of its rows since the latest pass began. */
  public TableReport report() {
    List<TableReport.Column> unread = header.unread();
    return new TableReport(
        isMapped() && !foreign ? "mapping" : header.layout().name(),
        options.sheet(),
        charset.name(),
        String.valueOf(header.headings().delimiter()),
        header.headings().row(),
        header.read(),
        unread.stream().map(TableReport.Column::column).toList(),
        unread,
        passedOver.list(),
        warnings.list(),
        suggested);
  }

  /** The headings that no field is read from, by their place in a row. */
  public Map<Integer, String> unreadHeadings() {
    return header.unreadHeadings();
  }

  boolean isOwn() {
    return !foreign && !isMapped();
  }

  public boolean has(CsvColumn column) {
    return header.positions().containsKey(column);
  }

  /**
   * Reads the file from its start, and returns how many rows it has. A file without any is refused.
   */
  public long forEach(Consumer<CsvRow> action) {
    passedOver = new Remarks();
    warnings = new Remarks();
    CsvLayout.Translator mapping = options.mapped().translator(own);
    CsvLayout.Translator layout = header.layout().translation().apply(this);
    return pass(
        passedOver,
        written ->
            mapping.translate(written).forEach(row -> translated(row, layout).forEach(action)));
  }

  /** The rows as the file has them, for a layout that must look ahead. */
  public void survey(Consumer<CsvRow> action) {
    pass(new Remarks(), action);
  }

  public CsvRow row(CsvRow.Cells cells) {
    return new CsvRow(this, cells, List.of());
  }

  Header header() {
    return header;
  }

  CsvOptions options() {
    return options;
  }

  int slot(CsvColumn column) {
    return slots.getOrDefault(column, Integer.MAX_VALUE);
  }

  int ownSlots() {
    return own.columns().size();
  }

  Remarks passedOver() {
    return passedOver;
  }

  Remarks warnings() {
    return warnings;
  }

  /** The decimal marks that the file uses. The first call reads all of it. */
  Set<Decimal> decimalsShown() {
    return habits().decimals();
  }

  /** Whether a cell of the column has digits alone, and so no fixed number of decimals. */
  boolean showsBareDigits(CsvColumn column) {
    return habits().withBareDigits().contains(column);
  }

  Set<DateOrder> dateOrdersShown() {
    return habits().dateOrders();
  }

  private void refuseMisspelt(Function<CsvColumn, List<String>> spellings) {
    header
        .misspelt(column -> overlooks(column) ? spellings.apply(column) : List.of())
        .forEach(
            (position, meant) -> {
              throw refusalOfHeading(
                  position,
                  FileMessage.of(
                      "MISSPELT_COLUMN",
                      "it looks like a misspelling of {0}. Correct it, or map {0} to null",
                      meant.name()));
            });
  }

  private boolean isMapped() {
    return options.mapping() != null;
  }

  /** A row that cannot be translated is handed on, and fails whoever reads it. */
  private static List<CsvRow> translated(CsvRow row, CsvLayout.Translator layout) {
    try {
      return layout.translate(row);
    } catch (BadRow bad) {
      return List.of(row.failing(bad.problem()));
    }
  }

  /** The texts of a table whose columns are not known yet. */
  private void forEachBelow(Headings headings, Consumer<List<String>> action) {
    forEachRecord(
        headings,
        Map.of(),
        (number, cells) -> {
          if (Furniture.of(cells, headings) == null) {
            action.accept(Stream.of(cells).map(FormulaGuard::takeOff).map(CsvRow::clean).toList());
          }
        });
  }

  private void forEachRecord(
      Headings headings, Map<CsvColumn, Integer> positions, Records.Visitor visitor) {
    CsvColumn.Content[] contents = new CsvColumn.Content[headings.texts().size()];
    Arrays.fill(contents, CsvColumn.Content.TEXT);
    positions.forEach((column, position) -> contents[position] = column.content());
    try {
      Records.forEach(
          source,
          charset,
          headings,
          (number, cells) -> {
            for (int i = 0; i < Math.min(cells.length, contents.length); i++) {
              cells[i] = CellText.as(contents[i], cells[i]);
            }
            visitor.visit(number, cells);
          });
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private long pass(Remarks around, Consumer<CsvRow> action) {
    AtomicLong rows = new AtomicLong();
    boolean[] isRead = new boolean[header.headings().texts().size()];
    header.positions().values().forEach(position -> isRead[position] = true);
    forEachRecord(
        header.headings(),
        header.positions(),
        (number, cells) -> {
          FileMessage furniture = Furniture.of(cells, header.headings());
          if (furniture == null) {
            rows.incrementAndGet();
            action.accept(new CsvRow(this, cells(number, cells, isRead), List.of(cells)));
          } else {
            around.add(number, furniture);
          }
        });
    if (rows.get() == 0) {
      throw FileMessage.of("NO_ROWS", "has no rows below its header").refusal("file");
    }
    return rows.get();
  }

  private CsvRow.Cells cells(long number, String[] written, boolean[] isRead) {
    List<@Nullable String> texts = new ArrayList<>(Collections.nCopies(slots.size(), null));
    header
        .positions()
        .forEach(
            (column, position) ->
                texts.set(
                    slot(column),
                    position < written.length ? FormulaGuard.takeOff(written[position]) : null));
    RowProblem fault = null;
    int unread = 0;
    for (int i = 0; i < written.length; i++) {
      if (i < isRead.length) {
        unread = isRead[i] ? unread : 31 * unread + written[i].hashCode();
      } else if (!CsvRow.clean(written[i]).isEmpty()) {
        fault =
            RowProblem.of(
                number,
                null,
                FileMessage.of(
                    "TOO_MANY_CELLS",
                    "it has more cells than the header; put a value that holds the separator in quotes"));
      }
    }
    return new CsvRow.Cells(number, texts, unread, fault);
  }

  private Habits habits() {
    if (habits == null) {
      Habits seen =
          new Habits(
              EnumSet.noneOf(Decimal.class), EnumSet.noneOf(DateOrder.class), new HashSet<>());
      survey(row -> header.positions().keySet().forEach(column -> learn(row, column, seen)));
      habits = seen;
    }
    return habits;
  }

  private static void learn(CsvRow row, CsvColumn column, Habits seen) {
    if (column.content() == CsvColumn.Content.NUMBER && !row.holdsANumber(column)) {
      Numeral.parse(row.peek(column)).flatMap(Numeral::onlyDecimal).ifPresent(seen.decimals()::add);
      if (row.has(column) && row.peek(column).chars().allMatch(Character::isDigit)) {
        seen.withBareDigits().add(column);
      }
    } else if (column.content() == CsvColumn.Content.DATE) {
      WrittenDate.parse(row.peek(column))
          .flatMap(WrittenDate::onlyOrder)
          .ifPresent(seen.dateOrders()::add);
    }
  }

  private static String head(FileSource source, Charset charset) throws IOException {
    try (Reader text = Records.text(source, charset)) {
      StringBuilder head = new StringBuilder();
      char[] buffer = new char[1 << 12];
      for (int read = text.read(buffer);
          read >= 0 && head.length() < HEAD_CHARS;
          read = text.read(buffer)) {
        head.append(buffer, 0, read);
      }
      return head.toString();
    }
  }
}
