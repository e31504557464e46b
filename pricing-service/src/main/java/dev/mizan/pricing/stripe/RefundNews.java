package dev.mizan.pricing.stripe;

import com.stripe.model.Refund;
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

  static RefundNews of(Refund refund) {
    Status status =
        switch (String.valueOf(refund.getStatus())) {
          case "succeeded" -> Status.DONE;
          case "failed", "canceled" -> Status.FAILED;
          default -> Status.PENDING;
        };
    String reason = Objects.requireNonNullElse(refund.getFailureReason(), "unknown");
    return new RefundNews(
        refund.getId(),
        status,
        status == Status.FAILED ? reason : null,
        RefundLabel.read(Objects.requireNonNullElse(refund.getMetadata(), Map.of())));
  }

  Payout on(Payout payout) {
    return payout.answered(status, stripeId, failureReason);
  }
}
