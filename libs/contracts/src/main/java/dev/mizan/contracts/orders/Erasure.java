package dev.mizan.contracts.orders;

import java.util.List;
import java.util.Objects;

/**
 * Asks a service to forget a customer, and to keep what it has counted under an alias. It may be
 * sent again.
 *
 * @param orderIds theirs, or one batch of them
 * @param forfeit what is left of their store credit and gift cards is written off
 */
public record Erasure(String customerId, String alias, List<String> orderIds, boolean forfeit) {
  public static final String PATH = "/internal/v1/holds/erase";

  public static final String ALIAS_PREFIX = "erased:";

  public Erasure {
    Objects.requireNonNull(customerId, "customerId is missing");
    Objects.requireNonNull(alias, "alias is missing");
    orderIds = List.copyOf(orderIds);
  }
}
