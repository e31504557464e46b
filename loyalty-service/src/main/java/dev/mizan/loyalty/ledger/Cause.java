package dev.mizan.loyalty.ledger;

import org.jspecify.annotations.Nullable;

/**
 * What an entry is for.
 *
 * @param key the entry's natural key, unique in its wallet. A credit's lot has it as its id
 * @param by the admin who made an adjustment
 */
public record Cause(
    String key, @Nullable String orderId, @Nullable String note, @Nullable String by) {

  public static Cause of(String key, @Nullable String note) {
    return new Cause(key, null, note, null);
  }

  public static Cause ofOrder(String orderId, String purpose) {
    return new Cause("order:" + orderId + ":" + purpose, orderId, null, null);
  }

  /** The cause of a later entry about the same matter. */
  Cause then(String step) {
    return new Cause(key + ":" + step, orderId, note, by);
  }
}
