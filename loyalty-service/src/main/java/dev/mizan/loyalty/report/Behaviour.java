package dev.mizan.loyalty.report;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How customers use their points. Shares and rates are fractions of 1. */
public record Behaviour(
    Currency currency,
    @Schema(description = "Everybody who has ever earned or ordered") long members,
    @Schema(description = "Those who paid with points in the period") long redeemers,
    BigDecimal redeemerShare,
    Group withPoints,
    Group withoutPoints,
    @Schema(description = "The mean time from first earning, for first redemptions in the period")
        @Nullable BigDecimal daysToFirstRedemption,
    List<Earner> topEarners,
    AboutToExpire aboutToExpire) {

  public record Group(
      @Schema(description = "Orders paid with points, or without") long orders,
      BigDecimal averageOrderValue,
      @Schema(description = "Buyers who used points in the period, or never did") long customers,
      @Schema(description = "The share of those with more than one order") BigDecimal repeatRate) {}

  public record Earner(String customerId, long points) {}

  /** From now, whatever the period. */
  public record AboutToExpire(int withinDays, long points, BigDecimal value, long customers) {}
}
