package dev.mizan.holds.hosting;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.data.events.Inbox;
import dev.mizan.data.events.PollPacer;
import dev.mizan.data.events.Received;
import dev.mizan.holds.ledger.HoldOwner;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.OrderNews;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Makes the holds follow their orders' events. */
@Singleton
record OrderConsumer(Inbox inbox, PollPacer pacer, Holds holds, HoldOwner owner) {

  private static final String CHANNEL = "orders";

  @Incoming(CHANNEL)
  @Blocking
  void on(ConsumerRecords<byte[], byte[]> records) {
    pacer.during(CHANNEL, () -> handle(records));
  }

  private void handle(ConsumerRecords<byte[], byte[]> records) {
    inbox.handleTogether(
        records,
        OrderEvent.class,
        events ->
            holds.follow(
                events.stream()
                    .filter(event -> event.data().holders().contains(owner.holder()))
                    .map(OrderConsumer::news)
                    .toList()));
  }

  private static OrderNews news(Received<OrderEvent> event) {
    OrderEvent order = event.data();
    return new OrderNews(
        order.id(), order.status().outcome(), order.confirmedAt(), event.requestId());
  }
}
