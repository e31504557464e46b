package dev.mizan.csv.reading;

import dev.mizan.csv.reading.CsvOptions.Decimal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it, in any digits and with any separators.
 *
 * @param unit what stands beside it, such as a currency sign; empty if nothing
 */
record Numeral(Readings<Decimal, BigDecimal> readings, String unit) {
  private static final int LONGEST = 60;
  private static final int MOST_MEANT_DECIMALS = 10;
  private static final MathContext KEPT = new MathContext(15);
  private static final String UNIT = "((?:[^\\d\\s.,()+-][^\\d()+-]*?)?)";
  private static final Pattern PARTS =
      Pattern.compile(
          "([+-]?)\\s*"
              + UNIT
              + "\\s*([+-]?)([.,٫]?\\d(?:[\\d.,٫٬' ]*\\d)?)([eE][+-]?\\d{1,2})?\\s*"
              + UNIT
              + "\\s*(-?)");
  private static final Pattern WITH_POINT = written(".", ",");
  private static final Pattern WITH_COMMA = written(",", ".");

  static Optional<Numeral> parse(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text = Digits.plain(cell).replace('−', '-').replace('–', '-').replace('’', '\'');
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    Matcher parts = PARTS.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String sign = (bracketed ? "-" : "") + parts.group(1) + parts.group(3) + parts.group(7);
    String exponent = Objects.requireNonNullElse(parts.group(5), "");
    Readings<Decimal, BigDecimal> readings =
        Readings.of(Decimal.class, mark -> value(sign, parts.group(4), exponent, mark));
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Numeral(readings, (parts.group(2) + parts.group(6)).strip()));
  }

  Optional<Decimal> onlyDecimal() {
    return readings.proven();
  }

  private static Optional<BigDecimal> value(
      String sign, String digits, String exponent, Decimal mark) {
    Matcher number = (mark == Decimal.POINT ? WITH_POINT : WITH_COMMA).matcher(digits);
    if (sign.length() > 1 || !number.matches()) {
      return Optional.empty();
    }
    String whole = number.group(1);
    String separator = number.group(2);
    if (separator != null) {
      if (!exponent.isEmpty()) {
        return Optional.empty();
      }
      whole = whole.replace(separator, "");
    }
    String fraction = Objects.requireNonNullElse(number.group(3), "");
    BigDecimal written = new BigDecimal(sign + "0" + whole + "." + fraction + exponent);
    // A program that counts in binary writes 0.07 as 0.07000000000000001.
    BigDecimal value =
        (fraction.length() > MOST_MEANT_DECIMALS ? written.round(KEPT) : written)
            .stripTrailingZeros();
    return Optional.of(value.scale() < 0 ? value.setScale(0) : value);
  }

  /** Thousands come in threes, or as India groups them. */
  private static Pattern written(String decimal, String thousands) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}(["
            + thousands
            + "٬' ])(?:(?:\\d{3}\\2)*|(?:\\d{2}\\2)+)\\d{3})(?:["
            + decimal
            + "٫](\\d+))?");
  }
}
