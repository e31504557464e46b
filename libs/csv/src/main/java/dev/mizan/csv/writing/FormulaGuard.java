package dev.mizan.csv.writing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running text as a formula, by an apostrophe in front of it. Text that
 * merely looks guarded gets one too, so that taking it off again always gives the text back.
 */
public final class FormulaGuard {
  private static final Pattern RISKY =
      Pattern.compile("'*+(?:[\\t\\r\\n]|[\\s\\p{Z}]*+[=+\\-@＝＋－＠])");

  /** The two ways in which other systems keep a spreadsheet from taking digits for a number. */
  private static final Pattern MARKED_DIGITS = Pattern.compile("'++\\d(?:\\S*+|[\\d .,-]*+)");

  private static final Pattern QUOTING_FORMULA = Pattern.compile("=\"([^\"]*+)\"");

  private FormulaGuard() {}

  static String put(String text) {
    return needsAMark(text) ? "'" + text : text;
  }

  public static String takeOff(String cell) {
    if (cell.startsWith("=")) {
      Matcher formula = QUOTING_FORMULA.matcher(cell);
      return formula.matches() ? formula.group(1) : cell;
    }
    return cell.startsWith("'") && needsAMark(cell) ? cell.substring(1) : cell;
  }

  private static boolean needsAMark(String text) {
    return RISKY.matcher(text).lookingAt() || MARKED_DIGITS.matcher(text).matches();
  }
}
