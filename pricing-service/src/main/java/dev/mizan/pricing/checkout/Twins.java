package dev.mizan.pricing.checkout;

import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OutcomeReader;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Waits for a rival checkout of the same cart or the same number. */
@Singleton
public record Twins(OutcomeReader outcomeReader, OrderMoves moves, Clock clock) {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(25);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(1);

  /**
   * Returns once it is placed or undone. It has until its own deadline: under load, retries that
   * gave up on one another sooner would undo each other for ever.
   */
  public void outwait(Order twin, Turn turn) {
    long pause = FIRST_PAUSE.toNanos();
    while (outcomeReader.of(List.of(twin.id())).values().stream()
        .anyMatch(at -> at.stage() == Stage.PLACING)) {
      if (clock.instant().isAfter(twin.placement().deadline())) {
        moves.undo(twin);
      } else {
        turn.requireCaller();
        LockSupport.parkNanos(pause);
        // A twin is slow when the store is, and quick polls would make it slower.
        pause = Math.min(2 * pause, LONGEST_PAUSE.toNanos());
      }
    }
  }
}
