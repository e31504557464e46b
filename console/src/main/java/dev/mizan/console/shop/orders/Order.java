package dev.mizan.console.shop.orders;

import dev.mizan.console.shop.quote.Address;
import dev.mizan.console.shop.quote.Quote;
import dev.mizan.console.shop.quote.ShippingMode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order, with the quote that it was placed at. */
public record Order(
    String id,
    String status,
    @Nullable String cancelReason,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Instant deliveredAt,
    Quote pricing,
    Delivery shipping,
    Payment payment,
    long pointsUsed,
    BigDecimal pointsValue,
    BigDecimal amountDue,
    List<Refund> refunds,
    String number,
    BigDecimal giftCardsValue) {

  public record Delivery(ShippingMode mode, @Nullable String name, @Nullable Address address) {}

  public record Payment(String method, String status, @Nullable String checkoutUrl) {}

  public record Refund(
      Instant createdAt,
      BigDecimal amount,
      BigDecimal cash,
      long points,
      String status,
      BigDecimal giftCards,
      BigDecimal credit) {}

  public boolean awaitsPayment() {
    return status.equals("PENDING_PAYMENT");
  }

  public boolean isCancelled() {
    return status.equals("CANCELLED");
  }

  public boolean awaitsTransfer() {
    return awaitsPayment() && payment.method().equals("external");
  }

  /** The last part of the key of the label beside {@link #cash}. Null where none changes hands. */
  public @Nullable String dueAs() {
    if (isPaid()) {
      return "paid";
    }
    return switch (status) {
      case "PENDING_PAYMENT" -> "due";
      case "CONFIRMED" -> payment.method().equals("cod") ? "onDelivery" : "due";
      default -> null;
    };
  }

  /** What the customer has paid or is to pay, beside points and cards. */
  public BigDecimal cash() {
    return refunds.stream()
        .filter(this::cameBeforePayment)
        .map(Refund::cash)
        .reduce(amountDue, BigDecimal::subtract);
  }

  /** Such a refund returns no money, and lowers what is to be paid. */
  public boolean cameBeforePayment(Refund refund) {
    return !isPaid()
        || (payment.method().equals("cod")
            && deliveredAt != null
            && refund.createdAt().isBefore(deliveredAt));
  }

  private boolean isPaid() {
    return payment.status().equals("PAID");
  }

  public String badgeKind() {
    return switch (status) {
      case "PENDING_PAYMENT" -> "warning";
      case "CONFIRMED" -> "info";
      case "DELIVERED" -> "success";
      default -> "";
    };
  }
}
