package dev.mizan.console.admin.panel;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some figures by day.
 *
 * @param series the message key of each figure
 * @param currency null for counts
 */
public record Chart(List<String> series, @Nullable String currency, List<Day> days) {
  private static final int MOST_FILLED_DAYS = 800;

  public record Day(LocalDate date, List<BigDecimal> values) {}

  /** Reports leave out the days on which nothing happened, and a chart must show them. */
  public static Chart of(
      List<String> series,
      @Nullable String currency,
      LocalDate from,
      LocalDate to,
      Stream<Day> known) {
    Map<LocalDate, Day> days = new TreeMap<>();
    if (!to.isBefore(from) && ChronoUnit.DAYS.between(from, to) <= MOST_FILLED_DAYS) {
      from.datesUntil(to.plusDays(1))
          .forEach(
              date ->
                  days.put(
                      date, new Day(date, Collections.nCopies(series.size(), BigDecimal.ZERO))));
    }
    known.forEach(day -> days.put(day.date(), day));
    return new Chart(series, currency, List.copyOf(days.values()));
  }
}
