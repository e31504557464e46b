package dev.mizan.console.form;

import dev.mizan.console.language.CurrencySigns;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads numbers as people type them. A lone mark before three digits is read as their locale reads
 * it.
 */
final class TypedNumbers {
  private static final int LONGEST = 40;
  private static final Pattern SIGNED = Pattern.compile("([+-]?) ?(.*)", Pattern.DOTALL);
  private static final Pattern PLAIN = Pattern.compile("\\d+|\\d*[.,٫]\\d+");
  private static final Pattern ONE_COMMA_OF_THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern ONE_POINT_OF_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([., ٬'’])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,٫](\\d+))?");

  private TypedNumbers() {}

  static Reading<BigDecimal> decimal(String typed, boolean decimalComma) {
    return read(
        TypedText.plain(typed), decimalComma ? ONE_POINT_OF_THOUSANDS : ONE_COMMA_OF_THOUSANDS);
  }

  static Reading<BigDecimal> percent(String typed, boolean decimalComma) {
    return decimal(without(typed, Stream.of("%", "٪")), decimalComma);
  }

  /** Takes the signs of this currency alone, since $5 typed for shekels is a mistake. */
  static Reading<BigDecimal> amount(String typed, String currency, boolean decimalComma) {
    String bare = without(typed, CurrencySigns.all(currency));
    if (bare.codePoints()
        .anyMatch(point -> Character.getType(point) == Character.CURRENCY_SYMBOL)) {
      return new Reading.Unreadable<>("form.otherCurrency");
    }
    return decimal(bare, decimalComma);
  }

  /** A count has no decimals, so 1.000 with a decimal point is more likely a slip than a 1. */
  static Reading<Long> whole(String typed, boolean decimalComma) {
    if (decimal(typed, decimalComma) instanceof Reading.Value<BigDecimal> number
        && number.value().scale() != 3) {
      try {
        return new Reading.Value<>(number.value().longValueExact());
      } catch (ArithmeticException notWhole) {
        return new Reading.Unreadable<>("form.notWhole");
      }
    }
    return new Reading.Unreadable<>("form.notWhole");
  }

  private static Reading<BigDecimal> read(String plain, Pattern oneGroup) {
    Matcher signed = SIGNED.matcher(plain);
    if (plain.length() > LONGEST || !signed.matches()) {
      return new Reading.Unreadable<>("form.notNumber");
    }
    String sign = signed.group(1);
    String digits = signed.group(2);
    if (PLAIN.matcher(digits).matches() && !oneGroup.matcher(digits).matches()) {
      return new Reading.Value<>(new BigDecimal(sign + digits.replaceAll("[,٫]", ".")));
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (grouped.matches()) {
      String fraction = grouped.group(3) == null ? "" : "." + grouped.group(3);
      return new Reading.Value<>(
          new BigDecimal(sign + grouped.group(1).replaceAll("\\D", "") + fraction));
    }
    return new Reading.Unreadable<>("form.notNumber");
  }

  /** Drops one unit from the start or the end, never from between digits. */
  private static String without(String typed, Stream<String> units) {
    String anyUnit =
        units
            .map(TypedText::plain)
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?i:", ")"));
    return TypedText.plain(typed).replaceFirst("^([+-]?)" + anyUnit + "|" + anyUnit + "$", "$1");
  }
}
