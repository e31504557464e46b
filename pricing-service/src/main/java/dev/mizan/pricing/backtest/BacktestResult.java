package dev.mizan.pricing.backtest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.csv.invoice.Unusable;
import dev.mizan.csv.reading.TableReport;
import dev.mizan.engine.promotion.Kind;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What the drafts would have cost. A discount is all that came off list prices, and waived
 * shipping.
 */
public record BacktestResult(
    Currency currency,
    long ordersSeen,
    long ordersSkipped,
    @Schema(description = "Those whose discount or gifts changed, or to which a draft applied")
        long ordersAffected,
    @Schema(description = "The discount with the drafts, less that without")
        BigDecimal extraDiscount,
    long extraDiscountMinor,
    @Schema(description = "The units given with the drafts, less those without") long extraGifts,
    @Schema(description = "The same at today's list prices. It is not part of extraDiscount")
        @Nullable BigDecimal extraGiftValue,
    long extraGiftValueMinor,
    BigDecimal discountWithout,
    long discountWithoutMinor,
    @Schema(description = "The goods of the priced orders, before any promotion")
        BigDecimal listValue,
    long listValueMinor,
    @Schema(description = "Days on the shop's clock; those without orders are left out")
        List<Day> byDay,
    @Schema(description = "The ten with the largest extra discount") List<Costly> costliestOrders,
    List<DraftOutcome> drafts,
    List<Skipped> skipped,
    List<String> assumptions,
    @Schema(description = "Null for stored orders") @Nullable FileRead file) {

  public record Day(
      LocalDate date,
      long orders,
      long ordersAffected,
      BigDecimal extraDiscount,
      long extraDiscountMinor,
      @Nullable BigDecimal extraGiftValue,
      long extraGiftValueMinor) {}

  public record Costly(
      String orderId,
      @Schema(description = "To show to people") @Nullable String orderNumber,
      Instant at,
      BigDecimal extraDiscount,
      long extraDiscountMinor) {}

  public record DraftOutcome(
      Kind kind,
      String id,
      @Nullable String name,
      @Schema(description = "Those to which it applied") long orders,
      @Schema(description = "All that it gave, some of which may replace other discounts")
          BigDecimal discount,
      long discountMinor,
      @Schema(
              description =
                  "The time of the first order that emptied its budget or no longer fitted")
          @Nullable Instant budgetRanOutAt,
      @Nullable String budgetRanOutOrderId,
      @Schema(
              description =
                  "The commonest cause, as in a simulation, on the orders to which it did not apply. It is no_matching_line only if there is no other")
          @Nullable String usualObstacle) {}

  public record Skipped(
      Unusable reason,
      String message,
      @Schema(description = "Left out whole") long orders,
      long rows,
      List<String> examples) {}

  public record FileRead(long rows, long rowsSkipped, @JsonUnwrapped TableReport form) {}
}
