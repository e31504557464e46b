package dev.mizan.gifts.stock;

import dev.mizan.common.events.Inbox;
import dev.mizan.common.holds.Holds;
import dev.mizan.common.order.Holder;
import dev.mizan.common.order.OrderEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class OrderEvents {
  private final Inbox inbox;
  private final Holds holds;

  OrderEvents(Inbox inbox, Holds holds) {
    this.inbox = inbox;
    this.holds = holds;
  }

  @Incoming("orders")
  @Blocking
  void on(ConsumerRecords<byte[], byte[]> records) {
    inbox.handle(records, OrderEvent.class, order -> holds.follow(order, Holder.GIFT_INVENTORY));
  }
}
