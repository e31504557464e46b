package dev.mizan.csv.writing;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column that an import reads. Its heading is found whatever its case, spaces or punctuation. Two
 * of one name are the same column, however they are headed.
 *
 * @param spellings of its headings, the best first
 * @param hints of headings that may mean it, which are only suggested
 */
public record CsvColumn(String name, Content content, List<String> spellings, Hints hints) {
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** Numbers and dates are looked at across the file, to learn how it writes them. */
  public enum Content {
    TEXT,
    NUMBER,
    DATE
  }

  /**
   * Each is about a heading's spelling.
   *
   * @param preferred is suggested before any of {@code spellings}
   * @param barred is never suggested
   */
  public record Hints(
      List<String> spellings, Predicate<String> preferred, Predicate<String> barred) {
    private static final Hints NONE = new Hints(List.of(), heading -> false, heading -> false);
  }

  public static CsvColumn text(String name, String... aliases) {
    return of(name, Content.TEXT, aliases);
  }

  public static CsvColumn number(String name, String... aliases) {
    return of(name, Content.NUMBER, aliases);
  }

  public static CsvColumn date(String name, String... aliases) {
    return of(name, Content.DATE, aliases);
  }

  /** One that no file has, and that only a layout fills in. */
  public static CsvColumn derived(String name) {
    return new CsvColumn(name, Content.TEXT, List.of(), Hints.NONE);
  }

  /** The same column under another system's headings. */
  public CsvColumn called(String... headings) {
    return new CsvColumn(name, content, spellings(Stream.of(headings)), Hints.NONE);
  }

  public CsvColumn orPerhaps(String... headings) {
    return new CsvColumn(
        name,
        content,
        spellings,
        new Hints(spellings(Stream.of(headings)), hints.preferred(), hints.barred()));
  }

  public CsvColumn preferring(Predicate<String> spelling) {
    return new CsvColumn(
        name, content, spellings, new Hints(hints.spellings(), spelling, hints.barred()));
  }

  public CsvColumn butNever(Predicate<String> spelling) {
    return new CsvColumn(
        name, content, spellings, new Hints(hints.spellings(), hints.preferred(), spelling));
  }

  /** Cells are looked up by column, so this is on the path of every one. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CsvColumn column && name.equals(column.name);
  }

  public static String spelling(String heading) {
    return DECORATION
        .matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  private static CsvColumn of(String name, Content content, String... aliases) {
    return new CsvColumn(
        name, content, spellings(Stream.concat(Stream.of(name), Stream.of(aliases))), Hints.NONE);
  }

  private static List<String> spellings(Stream<String> headings) {
    return headings.map(CsvColumn::spelling).distinct().toList();
  }
}
