package dev.mizan.console.admin.kind;

import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A state, why it is so where that is not plain, and the dates between which the thing can apply.
 */
public record Status(
    State state, @Nullable Cause cause, @Nullable Instant startAt, @Nullable Instant endAt) {

  public enum Cause {
    COUPON_OFF,
    COUPON_SCHEDULED,
    COUPON_ENDED,
    COUPON_USED_UP,
    COUPON_GONE,
    CODE_CLOSED,
    PROMOTION_NOT_LIVE,
    GROUP_MISSING,
    GOODS_GONE,
    GIFT_GONE,
    NO_STOCK,
    UNTIL_NEXT_PERIOD,
    UNCHECKED
  }

  /** Whether it applies now or will, as far as is known. */
  public boolean isOpen() {
    return state == State.LIVE || state == State.ON || state == State.SCHEDULED;
  }

  /** The first thing that stops it is the one that is told. */
  public Status becomes(State next, @Nullable Cause why) {
    return isOpen() ? new Status(next, why, startAt, endAt) : this;
  }

  public Status unchecked() {
    return becomes(state, Cause.UNCHECKED);
  }

  /** Of something that works only while this coupon does. */
  public Status behind(Status coupon) {
    return needing(
        coupon,
        switch (coupon.state) {
          case SCHEDULED -> Cause.COUPON_SCHEDULED;
          case USED_UP -> Cause.COUPON_USED_UP;
          case OUT_OF_STOCK -> Cause.NO_STOCK;
          case OFF, STOPPED -> Cause.COUPON_OFF;
          default -> Cause.COUPON_ENDED;
        });
  }

  /** Of something that works only while another does. */
  public Status needing(Status needed, Cause why) {
    if (!isOpen()) {
      return this;
    }
    Instant start = present(startAt, needed.startAt).max(Comparator.naturalOrder()).orElse(null);
    Instant end = present(endAt, needed.endAt).min(Comparator.naturalOrder()).orElse(null);
    Status both = new Status(state, cause, start, end);
    if (!needed.isOpen()) {
      return both.becomes(
          needed.state == State.OFF ? State.STOPPED : needed.state,
          needed.cause == Cause.GIFT_GONE ? Cause.GIFT_GONE : why);
    }
    if (start != null && end != null && end.isBefore(start)) {
      return both.becomes(State.STOPPED, why == Cause.COUPON_SCHEDULED ? Cause.COUPON_ENDED : why);
    }
    return needed.state == State.SCHEDULED && state != State.SCHEDULED
        ? both.becomes(State.SCHEDULED, why)
        : both;
  }

  private static Stream<Instant> present(@Nullable Instant one, @Nullable Instant other) {
    return Stream.of(one, other).filter(Objects::nonNull);
  }
}
