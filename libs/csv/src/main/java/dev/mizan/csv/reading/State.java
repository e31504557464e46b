package dev.mizan.csv.reading;

import dev.mizan.csv.writing.CsvColumn;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words in a column such as Status or Published say. Excel translates TRUE and FALSE. */
public enum State {
  ON(
      "true yes y 1 on active enabled published publish public live visible available unused new valid open scheduled future "
          + "vrai wahr verdadero verdadeiro vero waar истина both catalog search catalogsearch unlisted نعم ظاهر متاح نشط مفعل منشور כן פעיל זמין"),
  OFF(
      "false no n 0 2 off inactive disabled deactivated draft autodraft proposed pending rejected private archived trash deleted hidden none unpublished "
          + "faux falsch falso onwaar ложь notvisibleindividually paused blocked revoked void voided cancelled canceled invalid لا مخفي مسودة معطل غيرمفعل غيرنشط לא לאפעיל טיוטה מוסתר"),
  ENDED("expired ended منتهي منتهية פגתוקף"),
  SPENT("used redeemed spent consumed reserved usedup depleted exhausted مستخدم נוצל מומש");

  private static final Pattern NOTHING =
      Pattern.compile(
          "(?i)[0٠]+([.,]0+)?(e[+-]?0+)?( ?/.*)?|false|no?|none|never|null|n/a|unused|not used|-|لا|לא");

  private final String words;

  State(String words) {
    this.words = " " + words + " ";
  }

  /** Whether a cell that may hold a count, a date or a yes says that there is none. */
  public static boolean isNothing(String text) {
    return NOTHING.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).matches();
  }

  /** Empty for a word that says none of these. */
  public static Optional<State> of(String text) {
    String plain = Digits.plain(text).replaceFirst("(?<=\\d)[.,]0+$", "");
    // WooCommerce's draft, which would lose its sign.
    String word = plain.equals("-1") ? "draft" : CsvColumn.spelling(plain);
    return Stream.of(values()).filter(state -> state.words.contains(" " + word + " ")).findFirst();
  }
}
