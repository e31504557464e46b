package dev.mizan.engine.condition;

import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When a promotion is live. Both ends of its window are inclusive. */
public record Lifetime(
    boolean switchedOn,
    @Nullable Instant startAt,
    @Nullable Instant endAt,
    @Nullable Schedule schedule)
    implements Condition<PricingContext> {

  /** Why it is not live at an instant, or null where it is. */
  public @Nullable Reason notLive(Instant now, ZoneId zone) {
    if (!switchedOn) {
      return Reason.INACTIVE;
    }
    if (startAt != null && now.isBefore(startAt)) {
      return Reason.NOT_STARTED;
    }
    if (hasEnded(now)) {
      return Reason.EXPIRED;
    }
    return schedule == null || schedule.covers(now, zone) ? null : Reason.OUTSIDE_SCHEDULE;
  }

  public boolean isLive(Instant now, ZoneId zone) {
    return notLive(now, zone) == null;
  }

  @Override
  public @Nullable Verdict unmet(PricingContext context) {
    Reason reason = notLive(context.at(), context.zone());
    return reason == null ? null : reason.decline();
  }

  public boolean hasEnded(Instant now) {
    return endAt != null && now.isAfter(endAt);
  }

  /** Whether both are switched on, and their windows and their weekly hours meet from now on. */
  public boolean meets(Lifetime other, Instant now) {
    Instant first =
        Stream.of(startAt, other.startAt)
            .filter(Objects::nonNull)
            .reduce(now, BinaryOperator.maxBy(Comparator.naturalOrder()));
    return switchedOn
        && other.switchedOn
        && !hasEnded(first)
        && !other.hasEnded(first)
        && (schedule == null
            || other.schedule == null
            || schedule.beginsWithin(other.schedule)
            || other.schedule.beginsWithin(schedule));
  }

  public void check(Problems problems) {
    if (startAt != null && endAt != null && endAt.isBefore(startAt)) {
      problems.add("endAt", ProblemCode.BEFORE_START.of("must not be before startAt"));
    }
  }
}
