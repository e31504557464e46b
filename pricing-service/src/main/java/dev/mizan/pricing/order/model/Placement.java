package dev.mizan.pricing.order.model;

import dev.mizan.pricing.settings.PaymentMethod;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who placed an order, when and how.
 *
 * @param expiresAt null where there is no payment to wait for
 * @param cartRevision of the stored cart that it was made from, if it was
 * @param external null unless the shop's own server placed it
 */
public record Placement(
    String customerId,
    PaymentMethod method,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Long cartRevision,
    @Nullable External external) {
  private static final Duration LONGEST_CHECKOUT = Duration.ofSeconds(20);

  /**
   * @param id the shop's own number
   * @param bodyHash of the request that made it
   * @param receivedAt later than {@code createdAt} for a till that was offline
   */
  public record External(String id, String bodyHash, Instant receivedAt) {}

  public Instant receivedAt() {
    return external == null ? createdAt : external.receivedAt();
  }

  /** A checkout that has not ended by then is taken for dead, and undone. */
  public Instant deadline() {
    return receivedAt().plus(LONGEST_CHECKOUT);
  }
}
