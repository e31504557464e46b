package dev.mizan.system.faults;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An order as its customer and the merchant were told of it.
 *
 * @param status the one that it must end in
 * @param gaveUpAt the earliest that its holds can have been released; null if it keeps them
 * @param refunded the sum of its refunds, in minor units
 */
record Sale(
    String orderId,
    String customerId,
    Price price,
    Instant answeredAt,
    Status status,
    boolean paid,
    boolean delivered,
    @Nullable Instant gaveUpAt,
    long refunded) {
  enum Status {
    CONFIRMED,
    DELIVERED,
    CANCELLED,
    REFUNDED
  }

  static Sale paid(String orderId, String customerId, Price price, Instant answeredAt) {
    return new Sale(orderId, customerId, price, answeredAt, Status.CONFIRMED, true, false, null, 0);
  }

  Sale neverPaid(Instant at) {
    return new Sale(orderId, customerId, price, answeredAt, Status.CANCELLED, false, false, at, 0);
  }

  Sale cancelled(Instant at) {
    return new Sale(
        orderId, customerId, price, answeredAt, Status.CANCELLED, true, false, at, price.total());
  }

  Sale afterDelivery() {
    return new Sale(
        orderId, customerId, price, answeredAt, Status.DELIVERED, true, true, null, refunded);
  }

  Sale afterRefund(long amount) {
    Status next = refunded + amount == price.total() ? Status.REFUNDED : status;
    return new Sale(
        orderId, customerId, price, answeredAt, next, true, delivered, null, refunded + amount);
  }

  long pointsSpent() {
    return paid ? price.basket().points() - price.refunded(refunded).points() : 0;
  }

  long pointsEarned() {
    return delivered ? price.cashback(refunded) : 0;
  }

  long pointsPending() {
    return paid && !delivered ? price.cashback(refunded) : 0;
  }
}
