package dev.mizan.pricing.checkout;

import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OutcomeReader;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Waits for a rival checkout of the same cart or the same number. */
@Singleton
public record Twins(OutcomeReader outcomeReader, OrderMoves moves, Clock clock) {

  /**
   * Returns only if it is placed or undone. Otherwise the calling checkout ends here and is begun
   * again later, so it must have nothing half done.
   */
  public void giveWayTo(Order twin) {
    if (!hasEnded(twin)) {
      throw new RivalInFlight(() -> hasEnded(twin));
    }
  }

  /**
   * It has until its own deadline: under load, retries that gave up on one another sooner would
   * undo each other for ever.
   */
  private boolean hasEnded(Order twin) {
    if (outcomeReader.of(List.of(twin.id())).values().stream()
        .noneMatch(at -> at.stage() == Stage.PLACING)) {
      return true;
    }
    boolean overdue = clock.instant().isAfter(twin.placement().deadline());
    if (overdue) {
      moves.undo(twin);
    }
    return overdue;
  }
}
