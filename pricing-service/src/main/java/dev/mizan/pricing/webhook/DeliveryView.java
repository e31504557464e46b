package dev.mizan.pricing.webhook;

import dev.mizan.pricing.order.model.Order;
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
    List<Attempt> attempts,
    @Schema(description = "Of the order that the event is about, if any") @Nullable String orderId,
    @Nullable String orderNumber) {
  static DeliveryView of(EventDelivery delivery) {
    String orderId = delivery.orderId();
    return new DeliveryView(
        delivery.id(),
        delivery.eventId(),
        delivery.eventType(),
        delivery.status(),
        delivery.createdAt(),
        delivery.dueAt(),
        delivery.attempts(),
        orderId,
        orderId == null ? null : Order.numberOf(orderId));
  }
}
