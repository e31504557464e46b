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
    Quote pricing,
    Delivery shipping,
    Payment payment,
    long pointsUsed,
    BigDecimal pointsValue,
    BigDecimal amountDue,
    List<Refund> refunds,
    String number,
    BigDecimal giftCardsValue) {

  public record Delivery(
      ShippingMode mode,
      @Nullable String name,
      @Nullable String nameHe,
      @Nullable String nameAr,
      @Nullable Address address) {}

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

  /** The last part of the key of the label beside {@link #amountDue}. */
  public String dueAs() {
    if (payment.status().equals("PAID")) {
      return "paid";
    }
    return payment.method().equals("cod") && status.equals("CONFIRMED") ? "onDelivery" : "due";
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
