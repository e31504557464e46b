package dev.mizan.engine.promotion;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One entry of a promotion's {@code limits}. */
public record Limit(
    @Schema(description = "units counts a deal's rewarded ones") Counts counts,
    @Min(1) long max,
    @Default("false") boolean perCustomer,
    @Schema(description = "On the shop's calendar; by default it never starts again")
        @Nullable Period every)
    implements Body {
  public static final int MOST = 4;

  public enum Counts {
    @JsonProperty("orders")
    ORDERS,
    @JsonProperty("units")
    UNITS
  }

  public enum Period {
    @JsonProperty("day")
    DAY,
    @JsonProperty("week")
    WEEK,
    @JsonProperty("month")
    MONTH,
    @JsonProperty("year")
    YEAR
  }

  /** The pool's name leaves {@code max} out, so that an edit of it keeps the count. */
  Quota quota(String promotionId, Counting counting) {
    String period = every == null ? "EVER" : every + "-" + firstDay(every, counting);
    return new Quota(
        "limit:"
            + promotionId
            + ":"
            + counts
            + ":"
            + period
            + (perCustomer ? ":" + counting.customerId() : ""),
        max,
        counts == Counts.UNITS,
        perCustomer);
  }

  /**
   * The pools that may count all customers' orders at this instant. Only pricing knows on which day
   * a week starts, so a weekly limit has seven, of which one is in use.
   */
  public List<String> sharedPools(String promotionId, Instant at, ZoneId zone) {
    return Stream.of(Schedule.Day.values())
        .map(first -> quota(promotionId, new Counting(null, at, zone, first, null)).pool())
        .distinct()
        .toList();
  }

  private static LocalDate firstDay(Period period, Counting counting) {
    LocalDate day = LocalDate.ofInstant(counting.at(), counting.zone());
    return switch (period) {
      case DAY -> day;
      case WEEK -> day.with(TemporalAdjusters.previousOrSame(counting.weekStartsOn().dayOfWeek()));
      case MONTH -> day.withDayOfMonth(1);
      case YEAR -> day.withDayOfYear(1);
    };
  }
}
