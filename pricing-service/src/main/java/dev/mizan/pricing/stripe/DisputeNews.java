package dev.mizan.pricing.stripe;

import dev.mizan.pricing.order.model.Dispute;
import dev.mizan.pricing.order.model.Dispute.DisputeStatus;
import dev.mizan.pricing.order.model.Refund;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What Stripe says of a dispute.
 *
 * @param amount in Stripe's minor units
 */
record DisputeNews(Dispute dispute, @Nullable String paymentIntentId, long amount) {

  static DisputeNews of(com.stripe.model.Dispute dispute) {
    return new DisputeNews(
        new Dispute(dispute.getId(), statusOf(String.valueOf(dispute.getStatus()))),
        dispute.getPaymentIntent(),
        Objects.requireNonNullElse(dispute.getAmount(), 0L));
  }

  /** A status that Stripe adds later counts as open, which pays nobody twice. */
  static DisputeStatus statusOf(String stripeStatus) {
    return switch (stripeStatus) {
      case "warning_needs_response", "warning_under_review" -> DisputeStatus.INQUIRY;
      case "warning_closed" -> DisputeStatus.INQUIRY_CLOSED;
      case "won", "prevented", "charge_refunded" -> DisputeStatus.WON;
      case "lost" -> DisputeStatus.LOST;
      default -> DisputeStatus.OPEN;
    };
  }

  boolean isLost() {
    return dispute.status() == DisputeStatus.LOST;
  }

  CashReturn asReturn() {
    return new CashReturn(dispute.id(), paymentIntentId, amount, Refund.Status.DONE);
  }
}
