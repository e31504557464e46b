package dev.mizan.loyalty.cost;

import java.time.Instant;
import java.util.List;

/**
 * What a sale or a refund changed for each seller. It is never changed, so a closed month stays.
 */
public record Posting(String orderId, Instant at, List<Share> shares) {}
