package dev.mizan.contracts.orders;

import static java.util.Objects.requireNonNull;

import dev.mizan.contracts.cards.CardClaim;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The data of every event on the orders topic: the order's whole state, so that a consumer needs no
 * earlier event.
 *
 * @param version rises with every change of the order
 * @param paymentMethod cod, stripe or external; null in an event that was stored without it
 * @param loyaltySettingsVersion the one that priced the order; null where loyalty did not answer,
 *     and then the settings in force at {@code createdAt} count
 * @param lines by {@code variantId} in code point order, which breaks the ties of a spread. The ids
 *     are left out, so that the largest order still fits in one record
 * @param holders the services that hold something for the order; each knows what
 * @param externalId the shop's own number, for an order from its server
 * @param guest it has no customer, and {@code customerId} is made from its own id
 * @param giftCardsValueMinor what {@code giftCards} pay together, store credit among them
 */
public record OrderEvent(
    String id,
    long version,
    String customerId,
    OrderStatus status,
    @Nullable String cancelReason,
    Instant createdAt,
    Instant updatedAt,
    @Nullable Instant expiresAt,
    @Nullable Instant confirmedAt,
    @Nullable Instant deliveredAt,
    @Nullable String paymentMethod,
    Currency currency,
    long totalMinor,
    long amountDueMinor,
    long shippingTotalMinor,
    long pointsUsed,
    long pointsValueMinor,
    @Nullable Long loyaltySettingsVersion,
    Refunded refunded,
    List<Line> lines,
    Set<Holder> holders,
    @Nullable String externalId,
    boolean guest,
    long giftCardsValueMinor,
    List<CardClaim> giftCards) {

  /** What is read from a topic may lack anything. */
  public OrderEvent {
    requireNonNull(id, "id is missing");
    requireNonNull(customerId, "customerId is missing");
    requireNonNull(status, "status is missing");
    requireNonNull(createdAt, "createdAt is missing");
    requireNonNull(updatedAt, "updatedAt is missing");
    requireNonNull(currency, "currency is missing");
    requireNonNull(refunded, "refunded is missing");
    requireNonNull(lines, "lines is missing");
    requireNonNull(holders, "holders is missing");
    giftCards = Objects.requireNonNullElse(giftCards, List.of());
  }

  /** What cards and cash pay together. */
  public long paidInMoney() {
    return amountDueMinor + giftCardsValueMinor;
  }

  /** Cash on delivery is a sale at once, and money only once it is delivered. */
  public boolean paysOnDelivery() {
    return "cod".equals(paymentMethod);
  }

  public enum Type {
    PLACED,
    CONFIRMED,
    DELIVERED,
    CANCELLED,
    REFUNDED;

    public String cloudEventType() {
      return "dev.mizan.order." + name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Running totals, which never fall.
   *
   * @param shippingMinor includes the shipping's share of refunds by amount
   * @param shippingReturnedMinor leaves that share out, since cashback counts it against the goods
   */
  public record Refunded(
      long amountMinor,
      long shippingMinor,
      long shippingReturnedMinor,
      long cashMinor,
      long points,
      long giftCardsMinor,
      long creditMinor) {
    public Refunded(
        long amountMinor,
        long shippingMinor,
        long shippingReturnedMinor,
        long cashMinor,
        long points) {
      this(amountMinor, shippingMinor, shippingReturnedMinor, cashMinor, points, 0, 0);
    }

    public static final Refunded NOTHING = new Refunded(0, 0, 0, 0, 0);
  }

  /**
   * @param refundedMinor a running total, which includes the line's share of refunds by amount
   */
  public record Line(@Nullable String sellerId, long totalMinor, long refundedMinor) {}
}
