package dev.mizan.pricing.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.Gzip;
import dev.mizan.web.json.Fingerprint;
import dev.mizan.web.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.types.Binary;
import org.jspecify.annotations.Nullable;

/**
 * One event on its way to one webhook.
 *
 * @param id the same however often the event is read, and sent as {@code webhook-id}
 * @param body the CloudEvent, packed
 * @param dueAt null once it is delivered or given up
 * @param failures since it was queued, or last sent again by hand
 */
public record EventDelivery(
    @BsonId String id,
    int format,
    String webhookId,
    String eventId,
    String eventType,
    @Nullable String customerId,
    Binary body,
    Instant createdAt,
    @Nullable Instant dueAt,
    Instant giveUpAt,
    int failures,
    List<Attempt> attempts) {
  static final String TEST_TYPE = "dev.mizan.webhook.test";

  private static final int FORMAT = 1;
  private static final int ATTEMPTS_KEPT = 100;

  public enum DeliveryStatus {
    PENDING,
    DELIVERED,
    FAILED
  }

  public EventDelivery {
    Formats.requireKnown("webhook delivery", format, FORMAT);
  }

  static EventDelivery of(String webhookId, JsonNode event, Binary packed, Instant now) {
    String eventId = event.path("id").asText();
    String id =
        "msg_"
            + Fingerprint.of(List.of(webhookId, event.path("source").asText(), eventId))
                .substring(0, 32);
    return new EventDelivery(
        id,
        FORMAT,
        webhookId,
        eventId,
        event.path("type").asText(),
        event.at("/data/customerId").textValue(),
        packed,
        now,
        now,
        now.plus(RetrySchedule.TRIED_FOR),
        0,
        List.of());
  }

  @Nullable String orderId() {
    JsonNode event =
        Json.read(new String(Gzip.unpack(body.getData()), StandardCharsets.UTF_8), JsonNode.class);
    return event
        .path("data")
        .path(eventType.startsWith("dev.mizan.order.") ? "id" : "orderId")
        .textValue();
  }

  DeliveryStatus status() {
    if (dueAt != null) {
      return DeliveryStatus.PENDING;
    }
    return !attempts.isEmpty() && attempts.get(attempts.size() - 1).succeeded()
        ? DeliveryStatus.DELIVERED
        : DeliveryStatus.FAILED;
  }

  EventDelivery after(Attempt attempt, Instant now) {
    List<Attempt> all =
        Stream.concat(
                attempts.stream().skip(Math.max(0, attempts.size() + 1 - ATTEMPTS_KEPT)),
                Stream.of(attempt))
            .toList();
    boolean over = attempt.succeeded() || attempt.isGone() || !now.isBefore(giveUpAt);
    return with(over ? null : now.plus(RetrySchedule.pause(failures)), giveUpAt, failures + 1, all);
  }

  EventDelivery again(Instant now) {
    return with(now, now.plus(RetrySchedule.TRIED_FOR), 0, attempts);
  }

  EventDelivery triedOnce() {
    return with(dueAt, createdAt, failures, attempts);
  }

  private EventDelivery with(
      @Nullable Instant due, Instant giveUp, int failed, List<Attempt> tried) {
    return new EventDelivery(
        id,
        format,
        webhookId,
        eventId,
        eventType,
        customerId,
        body,
        createdAt,
        due,
        giveUp,
        failed,
        tried);
  }
}
