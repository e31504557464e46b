package dev.mizan.console.admin.overview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.editor.Shown;
import dev.mizan.console.admin.kind.Item;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.kind.Status;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The days of one month on which each promotion runs, and where two lower the price of the same
 * goods. Pure.
 */
public record Month(YearMonth month, List<Row> rows, int more) {
  private static final int MOST_ROWS = 100;

  /**
   * @param overlapping the days that it shares with its rivals
   */
  public record Row(
      Shown promotion, List<Integer> days, List<Integer> overlapping, List<Shown> rivals) {}

  static Month of(
      YearMonth month, List<Shown> promotions, ZoneId zone, Function<Reach, Set<String>> around) {
    List<Row> running =
        promotions.stream()
            .map(each -> new Row(each, days(each, month, zone), List.of(), List.of()))
            .filter(row -> !row.days().isEmpty())
            .sorted(
                Comparator.comparingInt((Row row) -> row.days().size())
                    .thenComparing(row -> row.days().get(0)))
            .toList();
    IdentityHashMap<Row, Reach> competing = new IdentityHashMap<>();
    running.stream()
        .filter(row -> lowersPricesUnasked(row.promotion()))
        .forEach(row -> competing.put(row, Reach.of(row.promotion().document())));
    return new Month(
        month,
        running.stream()
            .limit(MOST_ROWS)
            .map(
                row -> {
                  Reach own = competing.get(row);
                  List<Row> rivals =
                      own == null
                          ? List.of()
                          : running.stream()
                              .filter(
                                  other ->
                                      !other
                                              .promotion()
                                              .item()
                                              .id()
                                              .equals(row.promotion().item().id())
                                          && competing.containsKey(other)
                                          && !Collections.disjoint(row.days(), other.days())
                                          && own.meets(
                                              Objects.requireNonNull(competing.get(other)), around))
                              .toList();
                  return new Row(
                      row.promotion(),
                      row.days(),
                      row.days().stream()
                          .filter(
                              day -> rivals.stream().anyMatch(rival -> rival.days().contains(day)))
                          .toList(),
                      rivals.stream().map(Row::promotion).toList());
                })
            .toList(),
        Math.max(0, running.size() - MOST_ROWS));
  }

  public List<LocalDate> days() {
    return month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList();
  }

  public YearMonth before() {
    return month.minusMonths(1);
  }

  public YearMonth after() {
    return month.plusMonths(1);
  }

  private static List<Integer> days(Shown promotion, YearMonth month, ZoneId zone) {
    Item item = promotion.item();
    Status dates = promotion.status();
    return IntStream.rangeClosed(1, month.lengthOfMonth())
        .filter(
            number -> {
              LocalDate day = month.atDay(number);
              Instant start = Objects.requireNonNullElse(dates.startAt(), item.createdAt());
              return !day.isBefore(LocalDate.ofInstant(start, zone))
                  && (dates.endAt() == null
                      || !day.isAfter(LocalDate.ofInstant(dates.endAt(), zone)))
                  && (item.schedule() == null
                      || item.schedule()
                          .days()
                          .contains(day.getDayOfWeek().name().substring(0, 3)));
            })
        .boxed()
        .toList();
  }

  /** A code is the shopper's own doing, and shipping and gifts leave the goods' prices alone. */
  private static boolean lowersPricesUnasked(Shown promotion) {
    JsonNode document = promotion.document();
    if (document.hasNonNull("couponCode") || document.at("/conditions/couponCode").isTextual()) {
      return false;
    }
    return switch (promotion.kind().slug()) {
      case "rules" ->
          Stream.of("percentOff", "amountOff", "specialPrice")
              .anyMatch(document.path("effects")::hasNonNull);
      case "offers" ->
          Set.of("PERCENT_OFF", "FIXED_OFF", "DEAL").contains(document.path("type").asText());
      default -> promotion.kind().equals(PromotionKinds.CAMPAIGNS);
    };
  }
}
