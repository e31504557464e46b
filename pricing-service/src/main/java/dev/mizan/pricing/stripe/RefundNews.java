package dev.mizan.pricing.stripe;

import dev.mizan.pricing.order.Order;
import dev.mizan.pricing.order.Refund;
import dev.mizan.pricing.order.Refund.Payout;
import dev.mizan.pricing.order.Refund.Status;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What Stripe says of a refund, in an answer or in an event.
 *
 * @param label null for a refund that somebody else made
 */
record RefundNews(
    String stripeId, Status status, @Nullable String failureReason, @Nullable RefundLabel label) {

  static RefundNews of(
      String stripeId,
      @Nullable String stripeStatus,
      @Nullable String failureReason,
      @Nullable Map<String, String> metadata) {
    Status status =
        switch (String.valueOf(stripeStatus)) {
          case "succeeded" -> Status.DONE;
          case "failed", "canceled" -> Status.FAILED;
          default -> Status.PENDING;
        };
    return new RefundNews(
        stripeId,
        status,
        status == Status.FAILED ? Objects.requireNonNullElse(failureReason, "unknown") : null,
        metadata == null ? null : RefundLabel.read(metadata));
  }

  boolean isAbout(Order order, Refund refund) {
    return stripeId.equals(refund.payout().stripeId())
        || RefundLabel.of(order, refund).equals(label);
  }

  Payout on(Payout payout) {
    return payout.answered(status, stripeId, failureReason);
  }
}
