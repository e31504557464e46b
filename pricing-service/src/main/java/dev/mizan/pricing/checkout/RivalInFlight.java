package dev.mizan.pricing.checkout;

import java.util.function.BooleanSupplier;

/**
 * Hands a checkout's worker back to the {@link CheckoutQueue}, which begins the checkout again once
 * its rival has ended.
 */
final class RivalInFlight extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient BooleanSupplier ended;

  RivalInFlight(BooleanSupplier ended) {
    super("a rival checkout is in flight", null, false, false);
    this.ended = ended;
  }

  /** It blocks. */
  boolean hasEnded() {
    return ended.getAsBoolean();
  }
}
