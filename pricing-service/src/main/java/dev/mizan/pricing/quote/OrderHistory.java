package dev.mizan.pricing.quote;

/** What a first-order coupon needs to know of the orders, which themselves depend on the quote. */
public interface OrderHistory {

  /** Whether the customer has an order that was confirmed and not cancelled. It blocks. */
  boolean hasOrdered(String customerId);
}
