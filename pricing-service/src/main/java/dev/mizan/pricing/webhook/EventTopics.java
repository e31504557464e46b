package dev.mizan.pricing.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.data.events.Inbox;
import dev.mizan.data.events.PollPacer;
import dev.mizan.data.events.Received;
import dev.mizan.data.store.Gzip;
import dev.mizan.web.json.Json;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.bson.types.Binary;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Queues each event for the webhooks that want it. Its offset is committed only once that is
 * stored.
 */
@Singleton
record EventTopics(
    Inbox inbox,
    PollPacer pacer,
    Registry registry,
    Webhooks webhooks,
    Deliveries deliveries,
    Dispatcher dispatcher,
    Clock clock) {

  private static final String CHANNEL = "events";

  @Incoming(CHANNEL)
  @Blocking
  void on(ConsumerRecords<byte[], byte[]> records) {
    pacer.during(CHANNEL, () -> handle(records));
  }

  private void handle(ConsumerRecords<byte[], byte[]> records) {
    inbox.handleTogether(records, JsonNode.class, this::queue);
  }

  private void queue(List<Received<JsonNode>> events) {
    // A webhook may have been made on another replica a moment before the event.
    registry.catchUp();
    List<EventDelivery> queued =
        events.stream().flatMap(event -> deliveriesOf(event.record()).stream()).toList();
    deliveries.add(queued);
    queued.stream().map(EventDelivery::webhookId).distinct().forEach(dispatcher::wake);
  }

  /** One that is newer than the record does not get it, so a replay of a topic floods nobody. */
  private List<EventDelivery> deliveriesOf(ConsumerRecord<byte[], byte[]> record) {
    List<Stored<Webhook>> standing =
        webhooks.definitions().snapshot().values().stream()
            .filter(webhook -> webhook.createdAt().toEpochMilli() <= record.timestamp())
            .toList();
    if (standing.isEmpty()) {
      return List.of();
    }
    JsonNode event = Json.read(new String(record.value(), StandardCharsets.UTF_8), JsonNode.class);
    Binary packed = new Binary(Gzip.pack(record.value()));
    return standing.stream()
        .filter(webhook -> webhook.value().wants(event.path("type").asText()))
        .map(webhook -> EventDelivery.of(webhook.id(), event, packed, clock.instant()))
        .toList();
  }
}
