package dev.mizan.pricing.productfile;

import dev.mizan.csv.reading.CellKind;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one column of a whole file holds, in little memory. */
final class ColumnValues {
  private static final int MOST_SAMPLES = 50;
  private static final int LONGEST_SAMPLE = 100;

  private final Map<CellKind, Long> counts = new EnumMap<>(CellKind.class);
  private final Set<String> samples = new HashSet<>();

  void add(String text) {
    counts.merge(CellKind.of(text), 1L, Long::sum);
    if (!text.isEmpty() && samples.size() < MOST_SAMPLES) {
      samples.add(
          text.substring(0, Math.min(text.length(), LONGEST_SAMPLE)).toLowerCase(Locale.ROOT));
    }
  }

  long count(CellKind... kinds) {
    return Stream.of(kinds).mapToLong(kind -> counts.getOrDefault(kind, 0L)).sum();
  }

  long filled() {
    return count(CellKind.values()) - count(CellKind.EMPTY);
  }

  boolean isEmpty() {
    return samples.isEmpty();
  }

  /** Of the cells that are filled, so that one mistyped cell does not hide a column. */
  boolean isMostly(CellKind... kinds) {
    return 2 * count(kinds) > filled();
  }

  /** Its first different values, in lower case. */
  Set<String> samples() {
    return samples;
  }

  boolean allMatch(Pattern pattern) {
    return !isEmpty() && samples.stream().allMatch(pattern.asMatchPredicate());
  }
}
