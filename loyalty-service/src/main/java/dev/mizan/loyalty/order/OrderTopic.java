package dev.mizan.loyalty.order;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.data.events.Inbox;
import dev.mizan.data.events.PollPacer;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
public record OrderTopic(Inbox inbox, PollPacer pacer, Orders orders) {

  private static final String CHANNEL = "orders";

  @Incoming(CHANNEL)
  @Blocking
  void on(ConsumerRecords<byte[], byte[]> records) {
    pacer.during(CHANNEL, () -> handle(records));
  }

  private void handle(ConsumerRecords<byte[], byte[]> records) {
    inbox.handle(records, OrderEvent.class, OrderTopic::isPaidIn, orders::follow);
  }

  /** No other event is passed over, since each of those leaves entries of its own in a ledger. */
  private static boolean isPaidIn(OrderEvent placed, OrderEvent next) {
    return placed.status() == OrderStatus.PENDING_PAYMENT
        && next.status() == OrderStatus.CONFIRMED
        && next.id().equals(placed.id());
  }
}
