package dev.mizan.engine.promotion;

import java.util.List;

/**
 * A limit as it bears on one order: the pool that counts it, and the most that may be taken of
 * that.
 */
public record Quota(String pool, long max, boolean inUnits, boolean perCustomer) {
  /** What stands before the customer's id in the pools that are one customer's, as patterns. */
  public static final List<String> PERSONAL =
      List.of("limit:[^:]+:[^:]+:[^:]+", "once:[^:]+:[^:]+");
}
