package dev.mizan.system.audit;

/**
 * What a wallet has on record for one order.
 *
 * @param orderVersion of the latest event that it applied, or -1
 */
public record OrderPoints(
    String orderId,
    String customerId,
    long orderVersion,
    long held,
    long spent,
    long returned,
    long pending,
    long earned) {
  static OrderPoints none(Order order) {
    return new OrderPoints(order.id(), order.customerId(), -1, 0, 0, 0, 0, 0);
  }
}
