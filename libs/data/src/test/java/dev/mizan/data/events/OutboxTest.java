package dev.mizan.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import dev.mizan.contracts.events.Topics;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.api.RequestId;
import dev.mizan.web.json.Json;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OutboxTest {
  private record Data(String note) {}

  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final MongoCollection<Document> orders = TestStore.database().getCollection("orders");
  private final FakeKafka kafka = new FakeKafka();
  private final Outbox outbox = new Outbox(orders, kafka.broker, clock);

  @AfterEach
  void stop() throws InterruptedException {
    outbox.stop();
  }

  @Test
  void whatACrashLeftIsSentAtStartAsACloudEventWithItsRequestId() {
    RequestId.adopt("request-1");
    orders.insertOne(Outbox.addTo(new Document("_id", "order"), List.of(message("1"))));

    outbox.start();

    awaitEmptyOutbox();
    assertThat(new String(kafka.records().get(0).key(), UTF_8)).isEqualTo("order");
    assertThat(events())
        .containsExactly(
            Json.read(
                """
                {"specversion": "1.0", "id": "1", "source": "/mizan.orders", "type": "dev.mizan.order.placed",
                 "subject": "order", "time": "2026-06-10T09:00:00Z", "datacontenttype": "application/json",
                 "requestid": "request-1", "data": {"note": "שלום"}}
                """,
                JsonNode.class));
  }

  @Test
  void eventsWaitOutAnOutageAndLeaveInTheirOrder() {
    kafka.down = true;
    orders.insertOne(new Document("_id", "order"));
    outbox.start();
    List<String> ids = IntStream.range(0, 100).mapToObj(Integer::toString).toList();
    for (String id : ids) {
      List<Message> messages = List.of(message(id));
      orders.updateOne(Filters.eq("_id", "order"), Outbox.add(messages));
      outbox.publish("order", messages);
    }
    clock.advance(Duration.ofSeconds(5));
    await().until(() -> outbox.ageSeconds() == 5);

    kafka.down = false;

    awaitEmptyOutbox();
    assertThat(events().stream().map(event -> event.get("id").asText()).distinct())
        .containsExactlyElementsOf(ids);
    await().until(() -> outbox.ageSeconds() == 0);
  }

  @Test
  void whatAnotherReplicaLeftIsSentByALaterSweep() {
    orders.insertOne(Outbox.addTo(new Document("_id", "first"), List.of(message("1"))));
    outbox.start();
    awaitEmptyOutbox();
    orders.insertOne(Outbox.addTo(new Document("_id", "second"), List.of(message("2"))));

    await()
        .until(
            () -> {
              clock.advance(Duration.ofSeconds(31));
              return kafka.records().size() == 2;
            });

    assertThat(events().get(1).get("id").asText()).isEqualTo("2");
  }

  @Test
  void aDamagedEventHoldsUpNoOtherDocument() {
    Document damaged = message("1").toDocument().append("event", new Binary(new byte[3]));
    orders.insertOne(new Document("_id", "a").append("outbox", List.of(damaged)));
    orders.insertOne(Outbox.addTo(new Document("_id", "b"), List.of(message("2"))));

    outbox.start();

    await().until(() -> orders.countDocuments(Outbox.isEmpty()) == 1);
    assertThat(events()).map(event -> event.get("id").asText()).containsExactly("2");
  }

  private Message message(String id) {
    return Message.of(
        Topics.ORDERS, "dev.mizan.order.placed", "order", id, clock.instant(), new Data("שלום"));
  }

  private List<JsonNode> events() {
    return kafka.records().stream()
        .map(r -> Json.read(new String(r.value(), UTF_8), JsonNode.class))
        .toList();
  }

  private void awaitEmptyOutbox() {
    await().until(() -> orders.countDocuments(Outbox.isEmpty()) == orders.countDocuments());
  }
}
