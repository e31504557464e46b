package dev.mizan.csv.workbook;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's format says of its number.
 *
 * @param digits to which zeros fill a whole number
 * @param sign of a currency; empty where it names none
 */
record CellFormat(boolean date, boolean percent, int digits, String sign) {
  static final CellFormat GENERAL = new CellFormat(false, false, 0, "");

  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|(?i:General|Standard)");
  private static final Pattern SIGN = Pattern.compile("\\[\\$([^\\]-]+)|(\\p{Sc})");
  private static final Pattern DATE = Pattern.compile("[dyDY]");
  private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|2[2789]|3[016]|5[01478]");
  private static final int FIRST_CUSTOM = 164;

  /** Excel takes no longer one. */
  private static final int LONGEST = 255;

  /**
   * @param code empty for a built-in format
   */
  static CellFormat of(int id, String code) {
    String written = code.substring(0, Math.min(code.length(), LONGEST));
    String format = LITERALS.matcher(written).replaceAll("");
    // A built-in format shows the reader's own currency, and so names none.
    Matcher sign =
        SIGN.matcher(id < FIRST_CUSTOM ? "" : written.replaceAll("\\[\\$-[^\\]]*\\]", ""));
    return new CellFormat(
        code.isEmpty()
            ? BUILT_IN_DATE.matcher(Integer.toString(id)).matches()
            : DATE.matcher(format).find(),
        id == 9 || id == 10 || format.contains("%"),
        format.matches("0{2,40}") ? format.length() : 0,
        sign.find() ? Objects.requireNonNullElse(sign.group(1), sign.group()) : "");
  }
}
