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
  /** How old a twin that is still being placed must be before it is undone. */
  private static final Duration PATIENCE = Duration.ofSeconds(8);

  private static final Duration POLL = Duration.ofMillis(25);

  /** Returns once it is placed or undone. */
  public void outwait(Order twin) {
    while (outcomeReader.of(List.of(twin.id())).values().stream()
        .anyMatch(at -> at.stage() == Stage.PLACING)) {
      if (clock.instant().isAfter(twin.placement().receivedAt().plus(PATIENCE))) {
        moves.undo(twin);
      } else {
        LockSupport.parkNanos(POLL.toNanos());
      }
    }
  }
}
