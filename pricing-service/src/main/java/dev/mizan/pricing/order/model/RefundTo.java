package dev.mizan.pricing.order.model;

import org.jspecify.annotations.Nullable;

/** Where the money of a refund goes. */
public enum RefundTo {
  /** To the gift cards first, and the rest in cash. */
  AS_PAID,
  /** The same, with store credit in place of the cash. */
  CREDIT,
  /** For cash that has gone back already, whatever the cards are still owed. */
  CASH_FIRST;

  public static RefundTo of(@Nullable Boolean toCredit) {
    return Boolean.TRUE.equals(toCredit) ? CREDIT : AS_PAID;
  }
}
