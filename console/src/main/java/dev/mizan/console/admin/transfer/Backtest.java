package dev.mizan.console.admin.transfer;

import dev.mizan.console.admin.panel.Chart;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a promotion would have cost on past orders. */
public record Backtest(
    String currency,
    long ordersSeen,
    long ordersSkipped,
    long ordersAffected,
    BigDecimal extraDiscount,
    BigDecimal listValue,
    List<Day> byDay,
    List<Costly> costliestOrders,
    List<Draft> drafts,
    List<Skipped> skipped) {

  public record Day(LocalDate date, BigDecimal extraDiscount) {}

  public record Costly(String orderId, Instant at, BigDecimal extraDiscount) {}

  public record Draft(@Nullable Instant budgetRanOutAt) {}

  public record Skipped(String reason, long orders, long rows) {}

  /** There is one only where some day had orders. */
  public @Nullable Chart chart() {
    return byDay.isEmpty()
        ? null
        : Chart.of(
            List.of("transfer.backtest.extra"),
            currency,
            byDay.get(0).date(),
            byDay.get(byDay.size() - 1).date(),
            byDay.stream().map(day -> new Chart.Day(day.date(), List.of(day.extraDiscount()))));
  }
}
