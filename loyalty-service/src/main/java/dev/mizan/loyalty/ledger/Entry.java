package dev.mizan.loyalty.ledger;

import java.time.Instant;

/**
 * One line of a ledger. It is never changed.
 *
 * @param sequence from 1, without gaps
 * @param balance what is available after it
 */
public record Entry(
    long sequence, EntryType type, long points, long balance, Cause cause, Instant at) {

  /** The id that the API and the events show, unique across wallets. */
  public static String id(String customerId, long sequence) {
    return customerId + ":" + sequence;
  }
}
