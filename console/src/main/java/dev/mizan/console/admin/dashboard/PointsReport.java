package dev.mizan.console.admin.dashboard;

import dev.mizan.console.admin.panel.Chart;
import dev.mizan.console.admin.panel.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The API's summary of the loyalty programme. */
public record PointsReport(
    long issued,
    Map<String, Long> issuedBySource,
    long used,
    long expired,
    long outstanding,
    BigDecimal liability,
    BigDecimal platformCost,
    BigDecimal sellerCost,
    List<Day> byDay) {

  public record Day(LocalDate date, long issued, long used, long expired) {}

  public Chart chart(Period period) {
    return Chart.of(
        List.of("dashboard.issued", "dashboard.used", "dashboard.expired"),
        null,
        period.from(),
        period.to(),
        byDay.stream()
            .map(
                day ->
                    new Chart.Day(
                        day.date(),
                        Stream.of(day.issued(), day.used(), day.expired())
                            .map(BigDecimal::valueOf)
                            .toList())));
  }
}
