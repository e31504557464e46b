package dev.mizan.data.admin;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One folded word of a search. As typed, it is found in any part of a text. Without its article or
 * preposition it is found only as a word, since those letters may be the word's own.
 *
 * @param stem what every text that it finds holds
 */
record SearchWord(String typed, String stem, @Nullable Pattern asAWord) {

  /**
   * @param ending what must follow the stem in a text
   */
  private record Prefixes(String letters, Pattern prefixed, String ending) {
    Prefixes(String letters, int shortestStem, String ending) {
      this(
          letters, Pattern.compile("(?:" + letters + ")(\\p{L}{" + shortestStem + ",}.*)"), ending);
    }
  }

  /** Many Hebrew words begin with these letters, so the rest must be longer, and a whole word. */
  private static final List<Prefixes> PREFIXES =
      List.of(new Prefixes("و?[بكف]?ال|و?لل", 2, ""), new Prefixes("ו?[הבל]|ו", 3, "(?!\\p{L})"));

  static SearchWord of(String typed) {
    for (Prefixes prefixes : PREFIXES) {
      Matcher prefixed = prefixes.prefixed().matcher(typed);
      if (prefixed.matches()) {
        String stem = prefixed.group(1);
        String word = "(?<!\\p{L})(?:" + prefixes.letters() + ")?" + Pattern.quote(stem);
        return new SearchWord(typed, stem, Pattern.compile(word + prefixes.ending()));
      }
    }
    return new SearchWord(typed, typed, null);
  }

  boolean isIn(String folded) {
    return folded.contains(typed) || (asAWord != null && asAWord.matcher(folded).find());
  }
}
