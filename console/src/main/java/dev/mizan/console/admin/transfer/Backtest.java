package dev.mizan.console.admin.transfer;

import dev.mizan.console.admin.panel.Chart;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a promotion would have cost on past orders. */
public record Backtest(
    String currency,
    long ordersSeen,
    long ordersSkipped,
    long ordersAffected,
    BigDecimal extraDiscount,
    long extraGifts,
    BigDecimal extraGiftValue,
    BigDecimal listValue,
    List<Day> byDay,
    List<Costly> costliestOrders,
    List<Draft> drafts,
    List<Skipped> skipped,
    @Nullable FileRead file) {

  public record FileRead(long rows) {}

  public record Day(LocalDate date, BigDecimal extraDiscount, BigDecimal extraGiftValue) {}

  public record Costly(String orderNumber, Instant at, BigDecimal extraDiscount) {}

  public record Draft(
      String kind,
      String id,
      long orders,
      BigDecimal discount,
      @Nullable Instant budgetRanOutAt,
      @Nullable String usualObstacle) {}

  public record Skipped(String reason, long orders, long rows) {}

  public boolean hasGifts() {
    return extraGifts != 0 || extraGiftValue.signum() != 0;
  }

  /** All that it gave. That is more than the extra discount where it replaced other discounts. */
  public BigDecimal given() {
    return drafts.stream().map(Draft::discount).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public long ordersGiven() {
    return drafts.stream().mapToLong(Draft::orders).max().orElse(0);
  }

  public boolean differsFromGiven() {
    return given().compareTo(extraDiscount) != 0;
  }

  /** The form is that of a saved promotion, which the orders are compared with. */
  public boolean isOfASavedOne() {
    return drafts.stream().anyMatch(draft -> !draft.id().startsWith("draft-"));
  }

  /** Why it applied to no order. A coupon that only unlocks it has no reason of its own. */
  public @Nullable String obstacle() {
    return ordersGiven() > 0
        ? null
        : drafts.stream()
            .min(Comparator.comparing(draft -> draft.kind().equals("coupon")))
            .map(Draft::usualObstacle)
            .orElse(null);
  }

  /** There is one only where some day had orders. */
  public @Nullable Chart chart() {
    return byDay.isEmpty()
        ? null
        : Chart.of(
            hasGifts()
                ? List.of("transfer.backtest.extra", "transfer.backtest.giftValue")
                : List.of("transfer.backtest.extra"),
            currency,
            byDay.get(0).date(),
            byDay.get(byDay.size() - 1).date(),
            byDay.stream()
                .map(
                    day ->
                        new Chart.Day(
                            day.date(),
                            hasGifts()
                                ? List.of(day.extraDiscount(), day.extraGiftValue())
                                : List.of(day.extraDiscount()))));
  }
}
