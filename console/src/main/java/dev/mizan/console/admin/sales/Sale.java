package dev.mizan.console.admin.sales;

import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.visit.Links;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An order, as its merchant sees it. */
public record Sale(
    String id,
    String customerId,
    String status,
    @Nullable String cancelReason,
    Instant createdAt,
    @Nullable Instant expiresAt,
    @Nullable Instant confirmedAt,
    @Nullable Instant deliveredAt,
    String currency,
    BigDecimal total,
    Pricing pricing,
    Shipping shipping,
    Payment payment,
    long pointsUsed,
    BigDecimal pointsValue,
    BigDecimal amountDue,
    List<Refund> refunds,
    Refunded refunded,
    String number,
    @Nullable String externalId,
    boolean guest,
    BigDecimal giftCardsValue,
    List<Applied> promotions) {

  public record Applied(String kind, String id, @Nullable String name, BigDecimal discount) {
    /** Staff gave it by hand, so there is no page of it. */
    public boolean isManual() {
      return id.equals("manual");
    }

    public String link() {
      return Kinds.ofPromotion(kind).link("edit", id);
    }
  }

  public record Shipping(
      String mode, @Nullable String name, @Nullable Map<String, @Nullable String> address) {}

  public record Payment(String method, String status, @Nullable String dispute) {}

  public record Refunded(
      BigDecimal amount,
      long amountMinor,
      BigDecimal cash,
      long points,
      boolean shipping,
      List<Returned> items,
      BigDecimal giftCards,
      BigDecimal credit) {}

  public record Returned(String variantId, long quantity) {}

  public long returned(Pricing.Line line) {
    return refunded.items().stream()
        .filter(item -> item.variantId().equals(line.variantId()))
        .mapToLong(Returned::quantity)
        .sum();
  }

  public long kept(Pricing.Line line) {
    return line.qty() - returned(line);
  }

  /** What tells a line from the others of its product: its variant's title, or else its id. */
  public @Nullable String variantOf(Pricing.Line line) {
    boolean hasTwin =
        pricing.items().stream()
            .anyMatch(
                other ->
                    !other.variantId().equals(line.variantId())
                        && other.title().equals(line.title())
                        && Objects.equals(other.variantTitle(), line.variantTitle()));
    return hasTwin ? line.variantId() : line.variantTitle();
  }

  public boolean isUnpaid() {
    return status.equals("PENDING_PAYMENT");
  }

  public boolean isConfirmed() {
    return status.equals("CONFIRMED");
  }

  public boolean isCancelled() {
    return status.equals("CANCELLED");
  }

  public boolean isPaid() {
    return payment.status().equals("PAID");
  }

  /** A refund before the cash is collected pays nothing out, and lowers what is collected. */
  public boolean paysOut(Refund refund) {
    return isPaid()
        && !(payment.method().equals("cod")
            && deliveredAt != null
            && refund.createdAt().isBefore(deliveredAt));
  }

  public BigDecimal moneyBack() {
    return cashOf(refund -> paysOut(refund) && refund.status().equals("DONE"));
  }

  /** What the customer paid in money, or has still to pay. */
  public BigDecimal inMoney() {
    return amountDue.subtract(cashOf(refund -> !paysOut(refund)));
  }

  private BigDecimal cashOf(Predicate<Refund> which) {
    return refunds.stream()
        .filter(which)
        .map(Refund::cash)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public boolean isCancellable() {
    return isUnpaid() || (isConfirmed() && isRefundable());
  }

  public boolean awaitsMoney() {
    return !isPaid() && (isUnpaid() || isConfirmed());
  }

  public boolean isRefundable() {
    return (isConfirmed() || status.equals("DELIVERED")) && !"OPEN".equals(payment.dispute());
  }

  public boolean hasShippingToReturn() {
    return !refunded.shipping() && pricing.shippingTotal().signum() > 0;
  }

  public String tone() {
    return switch (status) {
      case "PENDING_PAYMENT" -> "warning";
      case "CONFIRMED" -> "info";
      case "DELIVERED" -> "success";
      default -> "";
    };
  }

  public @Nullable String recipient() {
    return shipping.address() == null ? null : shipping.address().get("fullName");
  }

  public String link() {
    return "/console/orders/" + Links.encode(id);
  }
}
