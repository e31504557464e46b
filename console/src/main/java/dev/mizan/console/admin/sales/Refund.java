package dev.mizan.console.admin.sales;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A refund, or with no id what one would be. */
public record Refund(
    @Nullable String id,
    Instant createdAt,
    BigDecimal amount,
    BigDecimal vatAmount,
    BigDecimal cash,
    long points,
    String status,
    @Nullable String failureReason,
    BigDecimal giftCards,
    BigDecimal credit) {}
