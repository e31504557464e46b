package dev.mizan.common.admin;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code q} of a list: plain text to find, whatever its letter case, accents or vowel marks.
 */
public final class Search {
  private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");

  private final String wanted;

  public Search(@Nullable String q) {
    wanted = q == null ? "" : fold(q).strip();
  }

  public boolean finds(Stream<@Nullable String> texts) {
    return wanted.isEmpty() || texts.anyMatch(text -> text != null && fold(text).contains(wanted));
  }

  private static String fold(String text) {
    String plain =
        text.chars().allMatch(unit -> unit < 0x80)
            ? text
            : MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return plain.toLowerCase(Locale.ROOT);
  }
}
