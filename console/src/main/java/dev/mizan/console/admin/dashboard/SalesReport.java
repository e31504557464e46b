package dev.mizan.console.admin.dashboard;

import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.panel.Chart;
import dev.mizan.console.admin.panel.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API's report on promotions. */
public record SalesReport(
    String currency, Totals totals, List<Day> days, List<Promotion> promotions) {
  private static final int TOP = 6;

  public record Totals(long orders, BigDecimal discount, BigDecimal revenue) {}

  public record Day(LocalDate date, BigDecimal discount, BigDecimal revenue) {}

  public record Promotion(
      String kind,
      String id,
      @Nullable String name,
      long orders,
      BigDecimal discount,
      BigDecimal revenue) {
    public String link() {
      return Kinds.ofPromotion(kind).link("edit", id);
    }
  }

  public List<Promotion> top() {
    return promotions.stream().limit(TOP).toList();
  }

  public Chart chart(Period period) {
    return Chart.of(
        List.of("dashboard.revenue", "dashboard.discount"),
        currency,
        period.from(),
        period.to(),
        days.stream()
            .map(day -> new Chart.Day(day.date(), List.of(day.revenue(), day.discount()))));
  }
}
