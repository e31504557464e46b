package dev.mizan.csv.reading;

import java.util.regex.Pattern;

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

  /** So that "5 ש"ח" and "EUR 5" are numbers, and "Mug 5" is none. */
  private static final Pattern UNIT =
      Pattern.compile("|[A-Z]{3}|\\p{L}{0,2}\\p{Sc}|[\\p{L}.\"״&&[^A-Z]]{1,4}");

  public static CellKind of(String text) {
    if (text.isEmpty()) {
      return EMPTY;
    } else if (FLAGS.matcher(Digits.plain(text)).matches()) {
      return FLAG;
    } else if (ADDRESSES.matcher(text).matches()) {
      return ADDRESS;
    }
    return Numeral.parse(text)
        .filter(numeral -> UNIT.matcher(numeral.unit()).matches())
        .map(numeral -> Digits.plain(text).matches(".*\\d[.,٫]\\d.*") ? DECIMAL : WHOLE)
        .orElseGet(() -> WrittenDate.parse(text).isPresent() ? DATE : TEXT);
  }
}
