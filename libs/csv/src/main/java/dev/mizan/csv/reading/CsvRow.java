package dev.mizan.csv.reading;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.csv.message.FileMessage;
import dev.mizan.csv.reading.CsvOptions.DateOrder;
import dev.mizan.csv.reading.CsvOptions.Decimal;
import dev.mizan.csv.workbook.Workbook;
import dev.mizan.csv.writing.CsvColumn;
import dev.mizan.engine.money.Currencies;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.time.Instants;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row. An empty cell reads as null and a malformed one throws {@link BadRow}. One that is
 * ambiguous stops the whole file, since the doubt is not about that row alone.
 */
public final class CsvRow {
  private static final Pattern WIDE_SPACE = Pattern.compile("\\p{Zs}");
  private static final Pattern LINE_END = Pattern.compile("\r\n?");

  private static final Pattern ROUNDED = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d{2,3}");
  private static final FileMessage NOT_A_NUMBER = FileMessage.of("NOT_A_NUMBER", "is not a number");
  private static final int BYTES_A_ROW = 300;
  private static final int BYTES_A_CELL = 50;

  private final CsvSheet sheet;
  private final Cells cells;
  private final List<String> written;

  /**
   * A row apart from its sheet, which can wait on disk.
   *
   * @param texts null for a column that the row lacks
   * @param unread a hash of the cells that are not read
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Cells(
      long number, List<@Nullable String> texts, int unread, @Nullable RowProblem fault) {
    public long heapBytes() {
      return BYTES_A_ROW
          + texts.stream()
              .mapToLong(text -> text == null ? 0 : BYTES_A_CELL + 2L * text.length())
              .sum();
    }
  }

  CsvRow(CsvSheet sheet, Cells cells, List<String> written) {
    this.sheet = sheet;
    this.cells = cells;
    this.written = written;
  }

  /**
   * Text as a cell gives it: composed, with plain spaces and line ends, and nothing unseen around
   * it.
   */
  public static String clean(String text) {
    if (isPlainAscii(text)) {
      return text.strip();
    }
    int from = 0;
    int to = text.length();
    while (from < to && isUnseen(text.charAt(from))) {
      from++;
    }
    while (from < to && isUnseen(text.charAt(to - 1))) {
      to--;
    }
    String composed = Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFC);
    return LINE_END.matcher(WIDE_SPACE.matcher(composed).replaceAll(" ")).replaceAll("\n");
  }

  /** As a spreadsheet numbers it. */
  public long number() {
    return cells.number();
  }

  /** Those of Mizan's own columns. */
  public Cells cells() {
    return new Cells(
        number(),
        new ArrayList<>(cells.texts().subList(0, sheet.ownSlots())),
        cells.unread(),
        cells.fault());
  }

  /** Whether the row has a cell for the column, even an empty one. */
  public boolean mentions(CsvColumn column) {
    return sheet.slot(column) < cells.texts().size()
        && cells.texts().get(sheet.slot(column)) != null;
  }

  /** Whether its file keeps to Mizan's own headings, and so to its stricter ways. */
  public boolean isOwn() {
    return sheet.isOwn();
  }

  public boolean has(CsvColumn column) {
    return !peek(column).isEmpty();
  }

  /**
   * @param column one of Mizan's own; a null text leaves it unmentioned
   */
  public CsvRow with(CsvColumn column, @Nullable String text) {
    List<@Nullable String> texts = new ArrayList<>(cells.texts());
    texts.set(sheet.slot(column), text);
    return new CsvRow(sheet, new Cells(number(), texts, cells.unread(), cells.fault()), written);
  }

  public CsvRow withNumber(CsvColumn column, BigDecimal number) {
    return with(column, Workbook.NUMBER + number.toPlainString());
  }

  public CsvRow without(List<CsvColumn> columns) {
    CsvRow row = this;
    for (CsvColumn column : columns) {
      row = row.mentions(column) ? row.with(column, null) : row;
    }
    return row;
  }

  /** Fills the columns that it leaves empty from another row. */
  public CsvRow orFrom(CsvRow other, List<CsvColumn> columns) {
    CsvRow row = this;
    for (CsvColumn column : columns) {
      row = !has(column) && other.has(column) ? row.with(column, other.cell(column)) : row;
    }
    return row;
  }

  /** Lists the row in the answer, and returns no rows. */
  public List<CsvRow> passOver(FileMessage why) {
    sheet.passedOver().add(number(), why);
    return List.of();
  }

  public void warn(FileMessage what) {
    sheet.warnings().add(number(), what);
  }

  /** The cell with any space around it that the file put in quotes. */
  public String exact(CsvColumn column) {
    if (cells.fault() != null) {
      throw new BadRow(cells.fault());
    }
    return cell(column);
  }

  /** Whether it is a long number that has lost its last digits, and so may equal another. */
  public boolean isRounded(CsvColumn column) {
    return ROUNDED.matcher(peek(column)).matches();
  }

  /** Text that tells one thing from another. */
  public @Nullable String unrounded(CsvColumn column) {
    if (isRounded(column)) {
      throw bad(
          column,
          FileMessage.of(
              "ROUNDED_ID",
              "is a long id that a spreadsheet has rounded; format the column as text and enter it again"));
    }
    return text(column);
  }

  /** A word that it does not know is a fault. */
  public @Nullable State state(CsvColumn column) {
    String text = text(column);
    return text == null
        ? null
        : State.of(text)
            .orElseThrow(
                () ->
                    bad(
                        column,
                        FileMessage.of(
                            "NOT_A_STATE",
                            "must be true or false, or a word such as active, draft, used or expired")));
  }

  public @Nullable String text(CsvColumn column) {
    String text = clean(exact(column));
    return text.isEmpty() ? null : text;
  }

  /** Gives a parser the cell, and reports the {@link IllegalArgumentException} that it throws. */
  public <T> @Nullable T parsed(CsvColumn column, Function<String, T> parser) {
    String text = text(column);
    return text == null ? null : checked(column, () -> parser.apply(text));
  }

  public <T> T checked(CsvColumn column, Supplier<T> check) {
    try {
      return check.get();
    } catch (IllegalArgumentException refusal) {
      throw bad(column, FileMessage.from(Problem.of(refusal)));
    }
  }

  /** A JSON list, as an export writes it, or texts with a bar or a comma between them. */
  public @Nullable List<String> texts(CsvColumn column) {
    String text = text(column);
    if (text == null || !text.startsWith("[")) {
      return text == null
          ? null
          : Stream.of(text.split("[|,]"))
              .map(CsvRow::clean)
              .filter(part -> !part.isEmpty())
              .toList();
    }
    JsonNode list = Objects.requireNonNull(json(column));
    if (!list.valueStream().allMatch(JsonNode::isTextual)) {
      throw bad(column, FileMessage.of("NOT_A_LIST", "must be a list of texts"));
    }
    return list.valueStream().map(JsonNode::textValue).toList();
  }

  public @Nullable JsonNode json(CsvColumn column) {
    String text = text(column);
    try {
      return text == null
          ? null
          : Json.MAPPER
              .reader()
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(text);
    } catch (JsonProcessingException | NumberFormatException | ArithmeticException malformed) {
      throw bad(column, FileMessage.of("NOT_JSON", "is not JSON"));
    }
  }

  public @Nullable Currency currency(CsvColumn column) {
    return parsed(column, text -> Currencies.parse(Digits.plain(text)));
  }

  /** In major units, with all the decimals that the cell has. */
  public @Nullable BigDecimal amount(CsvColumn column, Currency currency) {
    Numeral numeral = numeral(column);
    if (numeral == null) {
      return null;
    }
    String sign = numeral.unit();
    if (!sign.isEmpty() && !CurrencySigns.means(sign, currency)) {
      throw bad(
          column,
          FileMessage.of(
              "OTHER_CURRENCY",
              "is not an amount in {0}; if it is in another currency, name that in a currency column or with the parameter currency",
              currency));
    }
    // Three decimals are usual in such a currency, and where commas part the cells, points mark
    // decimals.
    boolean pointIsUsual =
        currency.getDefaultFractionDigits() == 3
            && sheet.header().headings().delimiter() == ','
            && peek(column).contains(".");
    return value(
        column,
        numeral,
        () ->
            pointIsUsual && sheet.decimalsShown().isEmpty()
                ? Set.of(Decimal.POINT)
                : sheet.decimalsShown());
  }

  /** A plain number, or a percentage as its fraction: 18% is 0.18. */
  public @Nullable BigDecimal fraction(CsvColumn column) {
    Numeral numeral = numeral(column);
    if (numeral != null && Set.of("%", "٪").contains(numeral.unit())) {
      return value(column, numeral, sheet::decimalsShown).movePointLeft(2);
    }
    return decimal(column);
  }

  /** 18 for 18, and for 18%. */
  public @Nullable BigDecimal percentage(CsvColumn column) {
    Numeral numeral = numeral(column);
    return numeral != null && Set.of("%", "٪").contains(numeral.unit())
        ? value(column, numeral, sheet::decimalsShown)
        : decimal(column);
  }

  /** As {@link #instant}, but a bare date lasts to its end. */
  public @Nullable Instant end(CsvColumn column, ZoneId zone) {
    Instant at = instant(column, zone);
    return at == null
            || peek(column).contains(":")
            || !at.atZone(zone).toLocalDate().atStartOfDay(zone).toInstant().equals(at)
        ? at
        : Instants.parse(LocalDate.ofInstant(at, zone).toString(), zone, true);
  }

  public @Nullable BigDecimal decimal(CsvColumn column) {
    return withoutUnit(column, sheet::decimalsShown);
  }

  /** Of things that are only ever whole, where 1,200 beside 40 can only be twelve hundred. */
  public @Nullable BigDecimal count(CsvColumn column) {
    return withoutUnit(
        column,
        () ->
            sheet.decimalsShown().isEmpty() && sheet.showsBareDigits(column)
                ? Set.of(Digits.plain(peek(column)).contains(",") ? Decimal.POINT : Decimal.COMMA)
                : sheet.decimalsShown());
  }

  /**
   * @param zone of a time without an offset
   */
  public @Nullable Instant instant(CsvColumn column, ZoneId zone) {
    String text = text(column);
    if (text == null) {
      return null;
    }
    WrittenDate date =
        WrittenDate.parse(text)
            .orElseThrow(
                () ->
                    bad(
                        column,
                        FileMessage.of("NOT_A_DATE", "is not a date, such as 2024-01-31 14:05")));
    DateOrder told = sheet.options().dateOrder();
    LocalDateTime local =
        told != null
            ? date.readings()
                .under(told)
                .orElseThrow(
                    () ->
                        bad(
                            column,
                            FileMessage.of(
                                "OTHER_DATE_ORDER", "is not a date in the dateOrder given")))
            : date.readings()
                .settled(sheet::dateOrdersShown)
                .orElseThrow(
                    () ->
                        ambiguous(
                            column,
                            FileMessage.of(
                                "AMBIGUOUS_DATE",
                                "may have the day or the month first; send dateOrder=dmy or dateOrder=mdy")));
    return local.atZone(Objects.requireNonNullElse(date.offset(), zone)).toInstant();
  }

  /** A fault of one cell, which the message shows. */
  public BadRow bad(CsvColumn column, FileMessage cause) {
    return new BadRow(RowProblem.ofCell(number(), label(column), peek(column), cause));
  }

  /**
   * A fault of a field that the row gives, where the cell is a secret or is not the field's value.
   */
  public BadRow badField(CsvColumn column, FileMessage cause) {
    return new BadRow(RowProblem.ofCell(number(), label(column), "", cause));
  }

  public <T> T require(CsvColumn column, @Nullable T value) {
    if (value == null) {
      throw bad(column, FileMessage.of("EMPTY_CELL", "is empty"));
    }
    return value;
  }

  /** The file's own word for the column. */
  public String label(CsvColumn column) {
    return sheet.header().label(column);
  }

  /** The text, even of a malformed row. */
  public String peek(CsvColumn column) {
    return clean(cell(column));
  }

  /** The text at a place in the file's row. A row that has waited on disk has none. */
  public String peekAt(int position) {
    return position < written.size() ? clean(written.get(position)) : "";
  }

  /** As it stands, to be moved into another column. */
  public String cell(CsvColumn column) {
    return mentions(column) ? Objects.requireNonNull(cells.texts().get(sheet.slot(column))) : "";
  }

  /** One that is known to have a point before its decimals, whatever the rest of the file has. */
  boolean holdsANumber(CsvColumn column) {
    return cell(column).startsWith(Workbook.NUMBER);
  }

  CsvRow failing(RowProblem fault) {
    return new CsvRow(sheet, new Cells(number(), cells.texts(), cells.unread(), fault), written);
  }

  static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnseen(char unit) {
    return Character.isSpaceChar(unit)
        || Character.isISOControl(unit)
        || Character.getType(unit) == Character.FORMAT;
  }

  private @Nullable BigDecimal withoutUnit(CsvColumn column, Supplier<Set<Decimal>> shown) {
    Numeral numeral = numeral(column);
    if (numeral != null && !numeral.unit().isEmpty()) {
      throw bad(column, NOT_A_NUMBER);
    }
    return numeral == null ? null : value(column, numeral, shown);
  }

  private @Nullable Numeral numeral(CsvColumn column) {
    String text = text(column);
    return text == null ? null : Numeral.parse(text).orElseThrow(() -> bad(column, NOT_A_NUMBER));
  }

  private BigDecimal value(CsvColumn column, Numeral numeral, Supplier<Set<Decimal>> shown) {
    Decimal told = holdsANumber(column) ? Decimal.POINT : sheet.options().decimal();
    if (told != null) {
      return numeral
          .readings()
          .under(told)
          .orElseThrow(
              () ->
                  bad(
                      column,
                      FileMessage.of(
                          "OTHER_DECIMAL_MARK", "is not a number with the decimal mark given")));
    }
    return numeral
        .readings()
        .settled(shown)
        .orElseThrow(
            () ->
                ambiguous(
                    column,
                    FileMessage.of(
                        "AMBIGUOUS_NUMBER",
                        "is ambiguous: it is {0} with the parameter decimal=point, and {1} with decimal=comma",
                        numeral.readings().under(Decimal.POINT).orElseThrow().toPlainString(),
                        numeral.readings().under(Decimal.COMMA).orElseThrow().toPlainString())));
  }

  private ApiError ambiguous(CsvColumn column, FileMessage cause) {
    return bad(column, cause).problem().refusal();
  }
}
