package dev.mizan.console.shop.wallet;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The customer's points, and what they are worth. */
public record Wallet(
    long total,
    long used,
    long expired,
    long available,
    long held,
    long pending,
    BigDecimal pointValue,
    BigDecimal value,
    String currency,
    List<Expiring> expiring,
    @Nullable String tier,
    String referralCode) {

  public record Expiring(long points, Instant at) {}
}
