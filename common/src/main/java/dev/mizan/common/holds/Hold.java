package dev.mizan.common.holds;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that one service holds for one order.
 *
 * @param purpose null for a release that came with no reserve before it
 * @param at when it reached its state; for a consumed one, when the order was confirmed
 */
public record Hold(
    String orderId, State state, List<Share> shares, @Nullable Purpose purpose, Instant at) {

  public enum State {
    HELD,
    CONSUMED,
    RELEASED
  }

  /** Whom a hold is for, and for a coupon's hold, which coupon on what terms. */
  public record Purpose(String customerId, @Nullable CouponClaim coupon) {}

  /** What is only reserved of a pool, and would be free again if the order were replaced. */
  long reservedOf(String pool) {
    return state != State.HELD
        ? 0
        : shares.stream().filter(s -> s.pool().equals(pool)).mapToLong(Share::amount).sum();
  }
}
