package dev.mizan.pricing.order;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An order's place in its lifecycle. A time that is set stays set. */
public record Progress(
    Stage stage,
    @Nullable CancelReason cancelReason,
    @Nullable Instant confirmedAt,
    @Nullable Instant deliveredAt) {
  static final Progress START = new Progress(Stage.PLACING, null, null, null);

  Progress at(Stage next) {
    return new Progress(next, cancelReason, confirmedAt, deliveredAt);
  }

  Progress confirmed(Instant now) {
    return new Progress(Stage.CONFIRMED, null, now, null);
  }

  Progress delivered(Instant now) {
    return new Progress(Stage.DELIVERED, null, confirmedAt, now);
  }

  Progress cancelled(CancelReason reason) {
    return new Progress(Stage.CANCELLED, reason, confirmedAt, deliveredAt);
  }
}
