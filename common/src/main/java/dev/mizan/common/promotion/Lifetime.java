package dev.mizan.common.promotion;

import dev.mizan.common.input.Problems;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** When a promotion is live. Both ends of its window are inclusive. */
public record Lifetime(
    boolean switchedOn,
    @Nullable Instant startAt,
    @Nullable Instant endAt,
    @Nullable Schedule schedule) {

  public Liveness at(Instant now, ZoneId zone) {
    if (!switchedOn) {
      return Liveness.INACTIVE;
    }
    if (startAt != null && now.isBefore(startAt)) {
      return Liveness.NOT_STARTED;
    }
    if (endAt != null && now.isAfter(endAt)) {
      return Liveness.EXPIRED;
    }
    if (schedule != null && !schedule.covers(now, zone)) {
      return Liveness.OUTSIDE_SCHEDULE;
    }
    return Liveness.LIVE;
  }

  public void check(Problems problems) {
    if (startAt != null && endAt != null && endAt.isBefore(startAt)) {
      problems.add("endAt", "must not be before startAt");
    }
  }
}
