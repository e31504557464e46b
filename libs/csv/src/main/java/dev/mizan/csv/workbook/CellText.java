package dev.mizan.csv.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** What a workbook's cell holds, as text that leaves no doubt. */
final class CellText {
  /** A spreadsheet keeps no more digits, and what follows them is noise. */
  private static final MathContext KEPT = new MathContext(15, RoundingMode.HALF_UP);

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|General");
  private static final Pattern SIGN = Pattern.compile("\\[\\$([^\\]-]+)|(\\p{Sc})");
  private static final Pattern DATE = Pattern.compile("[dyDY]");
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([Ee][+-]?\\d{1,2})?");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final int FIRST_CUSTOM_FORMAT = 164;

  private CellText() {}

  static String of(Cell cell) {
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    boolean numeric = cell.getType() == CellType.NUMBER || cell.getValue() instanceof BigDecimal;
    if (cell.getType() == CellType.FORMULA && raw.isEmpty() && cell.getValue() == null) {
      // Never worked out, it must not pass for an empty cell.
      return "=" + cell.getFormula();
    } else if (numeric && PLAIN_NUMBER.matcher(raw).matches()) {
      return number(new BigDecimal(raw).round(KEPT).stripTrailingZeros(), cell);
    }
    String text = cell.getValue() == null ? raw : cell.getText();
    return ESCAPED
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private static String number(BigDecimal value, Cell cell) {
    String written = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = LITERALS.matcher(written).replaceAll("");
    if (cell.getType() == CellType.NUMBER
        && ((id >= 14 && id <= 17) || id == 22 || DATE.matcher(format).find())) {
      LocalDateTime at = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
      return at.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? at.toLocalDate().toString()
          : TIME.format(at);
    } else if (id == 9 || id == 10 || format.contains("%")) {
      return Workbook.NUMBER + value.movePointRight(2).toPlainString() + "%";
    } else if (value.precision() - value.scale() > KEPT.getPrecision()) {
      return Workbook.NUMBER + String.format(Locale.ROOT, "%.14E", value);
    }
    String digits = value.toPlainString();
    if (format.matches("0{2,40}") && value.scale() <= 0 && value.signum() >= 0) {
      digits = "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
    }
    // A built-in format shows the reader's own currency, and so names none.
    Matcher sign =
        SIGN.matcher(id < FIRST_CUSTOM_FORMAT ? "" : written.replaceAll("\\[\\$-[^\\]]*\\]", ""));
    return Workbook.NUMBER
        + digits
        + (sign.find() ? " " + Objects.requireNonNullElse(sign.group(1), sign.group()) : "");
  }
}
