package dev.mizan.data.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.web.json.Json;
import java.io.IOException;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A CloudEvent 1.0 in its structured JSON form. {@code requestid} is an extension attribute. */
record CloudEvent(
    String specversion,
    String id,
    String source,
    String type,
    String subject,
    Instant time,
    String datacontenttype,
    String requestid,
    Object data) {

  static final String MEDIA_TYPE = "application/cloudevents+json; charset=UTF-8";

  byte[] encode() {
    // Through a String, since writing bytes would spend 12 on each character beyond the BMP.
    return Json.write(this).getBytes(UTF_8);
  }

  /** Reads a structured event's data, or bare data, which is also what the binary form carries. */
  static <T> Received<T> decode(ConsumerRecord<byte[], byte[]> record, Class<T> type)
      throws IOException {
    byte[] value = record.value();
    JsonNode root = Json.MAPPER.readTree(value == null ? new byte[0] : value);
    JsonNode data = root.has("specversion") ? root.path("data") : root;
    if (!data.isObject()) {
      throw new IOException("the data is not a JSON object");
    }
    return new Received<>(
        record, Json.MAPPER.treeToValue(data, type), root.path("requestid").textValue());
  }
}
