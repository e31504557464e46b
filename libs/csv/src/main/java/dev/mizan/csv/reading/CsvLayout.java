package dev.mizan.csv.reading;

import dev.mizan.csv.writing.CsvColumn;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one kind of file, as Mizan or as another system writes it.
 *
 * @param columns the first of Mizan's own tells which product, order or code a row is about
 * @param required groups of columns; a file needs at least one from each
 * @param translation makes a translator for one pass over a file
 * @param unread given a file's headings, says why some are not read, by their spelling
 * @param others the layouts that translate into this one
 * @param mayBeBare the file may be a list of the first column, without a header
 * @param recogniser for a system that translates its headings
 */
public record CsvLayout(
    String name,
    List<CsvColumn> columns,
    List<List<CsvColumn>> required,
    Function<CsvSheet, Translator> translation,
    Function<List<String>, Map<String, String>> unread,
    List<CsvLayout> others,
    boolean mayBeBare,
    @Nullable Recogniser recogniser) {
  public static final String OWN = "mizan";

  /** Turns a row into any number of rows that have Mizan's own columns. */
  public interface Translator {
    List<CsvRow> translate(CsvRow row);
  }

  /** Finds a layout's columns by their values and their order. */
  public interface Recogniser {
    /** Whether a row has a value that the system writes in any language. */
    boolean knows(List<String> cells);

    /**
     * The positions of the columns that leave no doubt.
     *
     * @param rows hands each row of the file to an action
     */
    Map<CsvColumn, Integer> columns(List<String> headings, Consumer<Consumer<List<String>>> rows);
  }

  public CsvLayout(List<CsvColumn> columns, List<List<CsvColumn>> required) {
    this(OWN, columns, required, sheet -> List::of, headings -> Map.of(), List.of(), false, null);
  }

  /**
   * @param telling the columns by which it is recognised, and {@code more} the rest
   */
  public static CsvLayout of(
      String name,
      List<CsvColumn> telling,
      List<CsvColumn> more,
      Function<CsvSheet, Translator> translation) {
    return new CsvLayout(
        name,
        Stream.concat(telling.stream(), more.stream()).toList(),
        telling.stream().map(List::of).toList(),
        translation,
        headings -> Map.of(),
        List.of(),
        false,
        null);
  }

  public CsvLayout or(CsvLayout... foreign) {
    return new CsvLayout(
        name, columns, required, translation, unread, List.of(foreign), mayBeBare, recogniser);
  }

  /** With that column in the place of the one of its name. */
  public CsvLayout with(CsvColumn column) {
    UnaryOperator<List<CsvColumn>> replaced =
        all -> all.stream().map(each -> each.equals(column) ? column : each).toList();
    return new CsvLayout(
        name,
        replaced.apply(columns),
        required.stream().map(replaced).toList(),
        translation,
        unread,
        others,
        mayBeBare,
        recogniser);
  }

  public CsvLayout orBare() {
    return new CsvLayout(name, columns, required, translation, unread, others, true, recogniser);
  }

  public CsvLayout orTranslated(Recogniser byValues) {
    return new CsvLayout(name, columns, required, translation, unread, others, mayBeBare, byValues);
  }

  public CsvLayout leaving(String why, String... headings) {
    return leavingIf(all -> true, why, headings);
  }

  public CsvLayout leavingIf(
      Predicate<List<String>> ofAllHeadings, String why, String... headings) {
    Function<List<String>, Map<String, String>> more =
        all -> {
          Map<String, String> reasons = new HashMap<>(unread.apply(all));
          if (ofAllHeadings.test(all)) {
            Stream.of(headings).forEach(heading -> reasons.put(CsvColumn.spelling(heading), why));
          }
          return reasons;
        };
    return new CsvLayout(name, columns, required, translation, more, others, mayBeBare, recogniser);
  }

  /** What a file with these columns still lacks, in words. */
  List<String> missing(Set<CsvColumn> found) {
    return required.stream()
        .filter(group -> Collections.disjoint(group, found))
        .map(group -> group.stream().map(CsvColumn::name).collect(Collectors.joining(" or ")))
        .toList();
  }
}
