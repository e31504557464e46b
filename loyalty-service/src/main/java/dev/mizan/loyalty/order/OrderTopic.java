package dev.mizan.loyalty.order;

import dev.mizan.common.events.Inbox;
import dev.mizan.common.order.OrderEvent;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
public class OrderTopic {
  private final Inbox inbox;
  private final Orders orders;

  OrderTopic(Inbox inbox, Orders orders) {
    this.inbox = inbox;
    this.orders = orders;
  }

  @Incoming("orders")
  @Blocking
  void on(ConsumerRecord<byte[], byte[]> record) {
    inbox.handle(record, OrderEvent.class, orders::follow);
  }
}
