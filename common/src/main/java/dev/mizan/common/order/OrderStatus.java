package dev.mizan.common.order;

public enum OrderStatus {
  PENDING_PAYMENT,
  CONFIRMED,
  DELIVERED,
  CANCELLED,
  REFUNDED;

  public Fate fate() {
    return switch (this) {
      case PENDING_PAYMENT -> Fate.OPEN;
      case CONFIRMED, DELIVERED, REFUNDED -> Fate.CONFIRMED;
      case CANCELLED -> Fate.CANCELLED;
    };
  }
}
