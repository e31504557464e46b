package dev.mizan.pricing.webhook;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One event on its way to a webhook, with its attempts, oldest first. */
public record DeliveryView(
    @Schema(description = "Sent as webhook-id") String id,
    String eventId,
    String eventType,
    EventDelivery.DeliveryStatus status,
    Instant createdAt,
    @Nullable Instant nextAttemptAt,
    List<Attempt> attempts) {
  static DeliveryView of(EventDelivery delivery) {
    return new DeliveryView(
        delivery.id(),
        delivery.eventId(),
        delivery.eventType(),
        delivery.status(),
        delivery.createdAt(),
        delivery.dueAt(),
        delivery.attempts());
  }
}
