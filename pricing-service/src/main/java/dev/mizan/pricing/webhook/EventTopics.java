package dev.mizan.pricing.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.events.Inbox;
import dev.mizan.web.json.Json;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Queues each event for the webhooks that want it. Its offset is committed only once that is
 * stored.
 */
@Singleton
record EventTopics(
    Inbox inbox,
    Registry registry,
    Webhooks webhooks,
    Deliveries deliveries,
    Dispatcher dispatcher,
    Clock clock) {

  @Incoming("events")
  @Blocking
  void on(ConsumerRecords<byte[], byte[]> records) {
    AtomicBoolean caughtUp = new AtomicBoolean();
    inbox.handleWhole(
        records,
        JsonNode.class,
        (record, data) -> {
          // A webhook may have been made on another replica a moment before the event.
          if (!caughtUp.get()) {
            registry.catchUp();
            caughtUp.set(true);
          }
          queue(record);
        });
  }

  /** One that is newer than the record does not get it, so a replay of a topic floods nobody. */
  private void queue(ConsumerRecord<byte[], byte[]> record) {
    List<Stored<Webhook>> standing =
        webhooks.definitions().snapshot().values().stream()
            .filter(webhook -> webhook.createdAt().toEpochMilli() <= record.timestamp())
            .toList();
    if (standing.isEmpty()) {
      return;
    }
    JsonNode event = Json.read(new String(record.value(), StandardCharsets.UTF_8), JsonNode.class);
    List<EventDelivery> queued =
        standing.stream()
            .filter(webhook -> webhook.value().wants(event.path("type").asText()))
            .map(webhook -> EventDelivery.of(webhook.id(), event, record.value(), clock.instant()))
            .toList();
    deliveries.add(queued);
    queued.forEach(delivery -> dispatcher.wake(delivery.webhookId()));
  }
}
