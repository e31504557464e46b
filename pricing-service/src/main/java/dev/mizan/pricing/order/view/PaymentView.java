package dev.mizan.pricing.order.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.pricing.order.model.Dispute.DisputeStatus;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.PaymentSession;
import dev.mizan.pricing.settings.PaymentMethod;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An order's payment, as JSON shows it. */
public record PaymentView(
    PaymentMethod method,
    @Schema(description = "Cash on delivery is PAID once delivered. Refunds do not change it")
        PaymentStatus status,
    @Schema(description = "Stripe's payment page, for as long as it can be used")
        @Nullable String checkoutUrl,
    @Schema(description = "The id of Stripe's Checkout Session") @Nullable String sessionId,
    @Schema(description = "Only where the cardholder has challenged it. OPEN bars refunds")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable DisputeStatus dispute) {

  public enum PaymentStatus {
    UNPAID,
    PROCESSING,
    PAID
  }

  public static PaymentView of(Order order) {
    PaymentMethod method = order.placement().method();
    PaymentSession session = order.state().session();
    if (session != null) {
      PaymentStatus status =
          switch (session.status()) {
            case PAID -> PaymentStatus.PAID;
            case PROCESSING -> PaymentStatus.PROCESSING;
            case UNKNOWN, OPEN, CLOSED -> PaymentStatus.UNPAID;
          };
      return new PaymentView(method, status, session.url(), session.id(), session.dispute());
    }
    boolean paid =
        (method == PaymentMethod.COD && order.purchase().amountDue() > 0)
            ? order.state().progress().deliveredAt() != null
            : order.wasConfirmed();
    return new PaymentView(
        method, paid ? PaymentStatus.PAID : PaymentStatus.UNPAID, null, null, null);
  }
}
