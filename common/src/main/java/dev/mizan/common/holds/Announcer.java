package dev.mizan.common.holds;

import dev.mizan.common.events.Message;
import java.time.Instant;
import java.util.List;

/** Tells the world what happens to a service's holds after they are reserved. */
public interface Announcer {
  Announcer SILENT =
      new Announcer() {
        @Override
        public List<Message> describe(Hold hold, Move move, Instant at) {
          return List.of();
        }

        @Override
        public void publish(String orderId, List<Message> events) {}
      };

  /** The events to store with the move, if it wins. */
  List<Message> describe(Hold hold, Move move, Instant at);

  void publish(String orderId, List<Message> events);
}
