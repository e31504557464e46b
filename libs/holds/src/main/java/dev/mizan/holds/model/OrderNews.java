package dev.mizan.holds.model;

import dev.mizan.contracts.orders.OrderOutcome;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What has become of an order.
 *
 * @param requestId of the request that caused it, for the events that follow from it
 */
public record OrderNews(
    String orderId,
    OrderOutcome outcome,
    @Nullable Instant confirmedAt,
    @Nullable String requestId) {}
