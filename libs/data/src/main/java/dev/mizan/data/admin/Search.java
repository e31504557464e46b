package dev.mizan.data.admin;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code q} of a list: words to find in any order, whatever their letter case, accents, vowel
 * marks or the punctuation around them.
 */
public final class Search {
  /** U+0640 is the tatweel, which only stretches an Arabic word. */
  private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}\\x{640}]");

  /** What a sentence puts around a word. Signs such as # and - may be the word's own. */
  private static final String PUNCTUATION = ".,;:!?¿¡،؛؟'\"„«»()[]";

  private static final int SHORT_WORD = 2;

  private final List<SearchWord> words;

  public Search(@Nullable String q) {
    List<String> typed =
        Arrays.stream(fold(q == null ? "" : q).strip().split("\\s+"))
            .filter(word -> !word.isEmpty())
            .toList();
    List<String> bare = typed.stream().map(Search::bare).filter(word -> !word.isEmpty()).toList();
    // Punctuation alone is looked for as it is, since no words would find everything.
    words = (bare.isEmpty() ? typed : bare).stream().distinct().map(SearchWord::of).toList();
  }

  /**
   * Whether each word is in one of the texts. With a short word, as in "vitamin C", it must be the
   * same text, since nearly every id holds such a word.
   */
  public boolean finds(Stream<@Nullable String> texts) {
    if (words.isEmpty()) {
      return true;
    }
    Stream<String> folded = texts.map(text -> text == null ? "" : fold(text));
    return words.stream().anyMatch(word -> word.typed().length() <= SHORT_WORD)
        ? folded.anyMatch(this::hasEveryWord)
        : hasEveryWord(folded.collect(Collectors.joining(" ")));
  }

  /** For an index: whatever is found holds all of these, once it is folded. */
  public List<String> stems() {
    return words.stream().map(SearchWord::stem).toList();
  }

  /** As they were typed, and folded. There are none where anything will do. */
  public List<String> words() {
    return words.stream().map(SearchWord::typed).toList();
  }

  /** The one spelling in which texts are compared. */
  public static String fold(String text) {
    String plain = text.chars().allMatch(unit -> unit < 0x80) ? text : unmarked(text);
    return plain.toLowerCase(Locale.ROOT).replace('`', '\'').replace("''", "\"");
  }

  private boolean hasEveryWord(String folded) {
    return words.stream().allMatch(word -> word.isIn(folded));
  }

  private static String bare(String word) {
    int start = 0;
    int end = word.length();
    while (start < end && PUNCTUATION.indexOf(word.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && PUNCTUATION.indexOf(word.charAt(end - 1)) >= 0) {
      end--;
    }
    return word.substring(start, end);
  }

  private static String unmarked(String text) {
    // The acute accent stands for an apostrophe, and would decompose into a space and a mark.
    String decomposed = Normalizer.normalize(text.replace('´', '\''), Normalizer.Form.NFKD);
    StringBuilder plain = new StringBuilder(decomposed.length());
    MARKS
        .matcher(decomposed)
        .replaceAll("")
        .codePoints()
        .map(Search::usual)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  /** Keyboards differ in which of these they offer, and writers in which they choose. */
  private static int usual(int point) {
    return switch (point) {
      case '׳', '’', '‘', 'ʼ', '′' -> '\'';
      case '״', '“', '”' -> '"';
      case '־', '‐', '–' -> '-';
      case 'ך', 'ם', 'ן', 'ף', 'ץ' -> point + 1;
      case 'ٱ' -> 'ا';
      case 'ى', 'ی' -> 'ي';
      case 'ة' -> 'ه';
      case 'ک' -> 'ك';
      default -> Character.isDigit(point) ? '0' + Character.digit(point, 10) : point;
    };
  }
}
