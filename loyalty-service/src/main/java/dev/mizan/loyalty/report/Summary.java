package dev.mizan.loyalty.report;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What the programme gave, took and cost. Opening + issued − used − expired = outstanding. */
public record Summary(
    Currency currency,
    BigDecimal pointValue,
    @Schema(description = "The points outstanding when the period began") long opening,
    @Schema(description = "Net of what was taken back") long issued,
    BySource issuedBySource,
    @Schema(description = "Net of what refunds and released holds returned") long used,
    long expired,
    @Schema(description = "At the end of the period") long outstanding,
    @Schema(description = "The outstanding points, at today's value") BigDecimal liability,
    BigDecimal platformCost,
    BigDecimal sellerCost,
    @Schema(description = "From the first day with a movement to the last, in the shop's zone")
        List<Day> byDay) {

  /** They add up to what was issued, so what was taken back is negative. */
  public record BySource(
      long cashback,
      long bonus,
      long welcome,
      long review,
      long referral,
      long adjustment,
      long takenBack) {}

  public record Day(
      LocalDate date,
      long issued,
      BySource issuedBySource,
      long used,
      long expired,
      long outstanding,
      BigDecimal liability,
      BigDecimal platformCost,
      BigDecimal sellerCost) {}
}
