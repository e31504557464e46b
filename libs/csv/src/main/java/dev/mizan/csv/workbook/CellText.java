package dev.mizan.csv.workbook;

import dev.mizan.csv.writing.CsvColumn;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a workbook's cell holds, as text that leaves no doubt. A date is a count of days, and only a
 * format tells it from a number. Where that format may be a slip, the text has both readings, and
 * the column takes the one that it needs.
 */
public final class CellText {
  /** Between what a cell shows and its other reading. Unicode keeps it out of all text. */
  private static final char OR = '\uFDD0';

  /** A spreadsheet keeps no more digits, and what follows them is noise. */
  private static final MathContext KEPT = new MathContext(15, RoundingMode.HALF_UP);

  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("-?\\d{1,40}(\\.\\d{1,40})?([Ee][+-]?\\d{1,2})?");
  private static final Pattern ISO_DATE =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:T(\\d\\d:\\d\\d(?::\\d\\d)?)(?:\\.\\d+)?Z?)?");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final LocalDateTime ZERO_OF_1900 = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final LocalDateTime ZERO_OF_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
  private static final BigDecimal SECONDS_A_DAY =
      BigDecimal.valueOf(Duration.ofDays(1).toSeconds());
  private static final BigDecimal MOST_DAYS = BigDecimal.valueOf(2_900_000);

  /** A spreadsheet takes a typed 12.50 or 1/5 for a date in these years, and the price is lost. */
  private static final int FIRST_TYPED_YEAR = 1930;

  private static final int LAST_TYPED_YEAR = 2099;

  private CellText() {}

  /** The reading that a column of this content takes. Any other text stays as it is. */
  public static String as(CsvColumn.Content content, String cell) {
    int or = cell.indexOf(OR);
    if (or < 0) {
      return cell;
    }
    CsvColumn.Content other =
        cell.startsWith(Workbook.NUMBER) ? CsvColumn.Content.DATE : CsvColumn.Content.NUMBER;
    return content == other ? cell.substring(or + 1) : cell.substring(0, or);
  }

  static String ofNumber(String raw, CellFormat format, boolean from1904) {
    if (!PLAIN_NUMBER.matcher(raw).matches()) {
      return raw;
    }
    BigDecimal value = new BigDecimal(raw).round(KEPT).stripTrailingZeros();
    String number = number(value, format);
    if (!(format.date() || from1904) || value.signum() < 0 || value.compareTo(MOST_DAYS) > 0) {
      return number;
    }
    LocalDateTime at =
        (from1904 ? ZERO_OF_1904 : ZERO_OF_1900)
            .plusSeconds(
                value.multiply(SECONDS_A_DAY).setScale(0, RoundingMode.HALF_UP).longValueExact());
    boolean likely = at.getYear() >= FIRST_TYPED_YEAR && at.getYear() <= LAST_TYPED_YEAR;
    if (format.date()) {
      return likely ? date(at) : date(at) + OR + number;
    }
    // A bare count of days would be taken to begin in 1900.
    return likely ? number + OR + date(at) : number;
  }

  /** A spreadsheet knows no zones, so the time is on the shop's clock even with a Z. */
  static String ofIsoDate(String raw) {
    Matcher parts = ISO_DATE.matcher(raw);
    if (!parts.matches()) {
      return raw;
    }
    String time = parts.group(2);
    return time == null || time.matches("[0:]+") ? parts.group(1) : parts.group(1) + " " + time;
  }

  private static String date(LocalDateTime at) {
    return at.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? at.toLocalDate().toString()
        : TIME.format(at);
  }

  private static String number(BigDecimal value, CellFormat format) {
    if (format.percent()) {
      return Workbook.NUMBER + value.movePointRight(2).toPlainString() + "%";
    } else if (value.precision() - value.scale() > KEPT.getPrecision()) {
      return Workbook.NUMBER + String.format(Locale.ROOT, "%.14E", value);
    }
    String digits = value.toPlainString();
    if (value.scale() <= 0 && value.signum() >= 0) {
      digits = "0".repeat(Math.max(0, format.digits() - digits.length())) + digits;
    }
    return Workbook.NUMBER + digits + (format.sign().isEmpty() ? "" : " " + format.sign());
  }
}
