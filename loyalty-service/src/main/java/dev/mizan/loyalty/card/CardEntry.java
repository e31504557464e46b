package dev.mizan.loyalty.card;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a card's ledger. It is never changed.
 *
 * @param sequence from 1, without gaps
 * @param amount signed, in minor units
 */
public record CardEntry(
    long sequence,
    CardMove type,
    long amount,
    long balance,
    @Nullable String orderId,
    @Nullable String note,
    @Nullable String by,
    Instant at) {
  public enum CardMove {
    ISSUE,
    ADJUSTMENT,
    /** Store credit from a refund or a reward. */
    CREDIT,
    /** Posted when an order takes its hold. */
    SPEND,
    RELEASE,
    REFUND,
    /** Its state or its expiry was edited, and no money moved. */
    CHANGE,
    /** What was unspent of store credit that a refunded order had earned. */
    TAKE_BACK;

    public boolean isSpending() {
      return this == SPEND || this == RELEASE || this == REFUND;
    }
  }
}
