package dev.mizan.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mizan.contracts.events.Topics;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.data.store.Gzip;
import dev.mizan.web.api.RequestId;
import java.time.Instant;
import java.util.Date;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bson.Document;
import org.bson.types.Binary;

/** An event that is ready to be sent, as it waits in an outbox. */
public record Message(String id, String topic, String key, Instant time, Binary packed) {

  public static Message of(OrderEvent.Type type, OrderEvent order) {
    String id = order.id() + "-" + order.version();
    return of(Topics.ORDERS, type.cloudEventType(), order.id(), id, order.updatedAt(), order);
  }

  /**
   * @param id unique on the topic, so that a consumer can drop what it receives twice
   * @param data a record of strings, numbers, instants and the like
   */
  public static Message of(
      String topic, String type, String key, String id, Instant time, Object data) {
    CloudEvent event =
        new CloudEvent(
            "1.0", id, "/" + topic, type, key, time, "application/json", RequestId.current(), data);
    return new Message(id, topic, key, time, new Binary(Gzip.pack(event.encode())));
  }

  /** The CloudEvent's JSON. */
  public byte[] event() {
    return Gzip.unpack(packed.getData());
  }

  static Message from(Document stored) {
    return new Message(
        stored.getString("id"),
        stored.getString("topic"),
        stored.getString("key"),
        stored.getDate("at").toInstant(),
        stored.get("event", Binary.class));
  }

  Document toDocument() {
    return new Document("id", id)
        .append("topic", topic)
        .append("key", key)
        .append("at", Date.from(time))
        .append("event", packed);
  }

  ProducerRecord<byte[], byte[]> toRecord() {
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(topic, key.getBytes(UTF_8), event());
    record.headers().add("content-type", CloudEvent.MEDIA_TYPE.getBytes(UTF_8));
    return record;
  }
}
