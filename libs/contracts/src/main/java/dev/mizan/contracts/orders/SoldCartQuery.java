package dev.mizan.contracts.orders;

/**
 * Asks pricing what conditions could see of an order when it was placed. The answer is a {@link
 * SoldCart}.
 */
public record SoldCartQuery(String orderId, boolean withCustomer) {
  public static final String PATH = "/internal/v1/orders/facts";
}
