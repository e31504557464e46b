package dev.mizan.loyalty.ledger;

import java.time.Instant;

/** Word that some points will expire within a week. */
public record ExpiryNotice(long points, Instant expiresAt, Instant at) {}
