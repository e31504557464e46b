package dev.mizan.loyalty.activity;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.events.Inbox;
import dev.mizan.data.events.PollPacer;
import dev.mizan.web.binding.Binder;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Activities from Kafka. One that the route would refuse goes to the dead letters. */
@Singleton
public record ActivityTopic(Inbox inbox, PollPacer pacer, Binder binder, Activities activities) {

  private static final String CHANNEL = "activities";

  @Incoming(CHANNEL)
  @Blocking
  void on(ConsumerRecords<byte[], byte[]> records) {
    pacer.during(CHANNEL, () -> handle(records));
  }

  private void handle(ConsumerRecords<byte[], byte[]> records) {
    inbox.handle(
        records, JsonNode.class, json -> activities.count(binder.bind(json, Activity.class)));
  }
}
