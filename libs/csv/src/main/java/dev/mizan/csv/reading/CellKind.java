package dev.mizan.csv.reading;

import java.util.Currency;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a cell looks like, where no heading says what it is. */
public enum CellKind {
  EMPTY,
  /** As other systems write a switch or a state: -1 to 2, true or false. */
  FLAG,
  WHOLE,
  DECIMAL,
  DATE,
  /** Of a page, an image or a mailbox. */
  ADDRESS,
  TEXT;

  private static final Pattern FLAGS = Pattern.compile("(?i)(?:-1|[012])(?:\\.0)?|true|false");
  private static final Pattern ADDRESSES =
      Pattern.compile("(?is)https?://.*|[^\\s@]++@[^\\s@.]++\\.\\S++");

  /** A currency's sign or abbreviation. A word beside a number makes a name, as in "Mug 5". */
  private static final Pattern UNIT = Pattern.compile("|\\p{L}{0,2}\\p{Sc}|\\p{L}[.\"״]\\p{L}\\.?");

  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());

  public static CellKind of(String text) {
    if (text.isEmpty()) {
      return EMPTY;
    } else if (FLAGS.matcher(Digits.plain(text)).matches()) {
      return FLAG;
    } else if (ADDRESSES.matcher(text).matches()) {
      return ADDRESS;
    }
    return Numeral.parse(text)
        .filter(numeral -> UNIT.matcher(numeral.unit()).matches() || CODES.contains(numeral.unit()))
        .map(numeral -> Digits.plain(text).matches(".*\\d[.,٫]\\d.*") ? DECIMAL : WHOLE)
        .orElseGet(() -> WrittenDate.parse(text).isPresent() ? DATE : TEXT);
  }
}
