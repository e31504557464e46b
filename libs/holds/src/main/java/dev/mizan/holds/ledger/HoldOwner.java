package dev.mizan.holds.ledger;

import dev.mizan.contracts.orders.Holder;
import dev.mizan.data.events.Message;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Move;
import java.time.Instant;
import java.util.List;

/** The service that keeps a set of holds. It may tell the world what becomes of them. */
public interface HoldOwner {
  Holder holder();

  /** The events to store with a move, if it wins. */
  default List<Message> describe(Hold hold, Move move, Instant at) {
    return List.of();
  }

  /**
   * What stands before the customer's id in each sort of pool that is one customer's, as a pattern.
   */
  default List<String> personalPools() {
    return List.of();
  }

  default void publish(String orderId, List<Message> events) {}
}
