package dev.mizan.pricing.order.model;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One refund: the difference that it made to the order's running totals, in minor units.
 *
 * @param askHash of what was asked for under this id; null in a refund that was stored without it
 */
public record Refund(
    String id,
    Instant createdAt,
    long amount,
    long vat,
    long cash,
    long points,
    Payout payout,
    @Nullable String askHash,
    Long giftCards,
    Long credit) {

  /** A refund may have been stored without the last two. */
  public Refund {
    giftCards = Objects.requireNonNullElse(giftCards, 0L);
    credit = Objects.requireNonNullElse(credit, 0L);
  }

  public static String hashOf(RefundAsk ask, RefundTo to) {
    return ask.hash() + (to == RefundTo.CREDIT ? "c" : "");
  }

  public enum Status {
    PENDING,
    DONE,
    FAILED
  }

  /**
   * How the cash is getting back to the customer.
   *
   * @param attempt rises with each retry, and is part of the idempotency key that Stripe gets
   * @param stripeId null until Stripe has answered for this attempt
   */
  public record Payout(
      Status status,
      int attempt,
      Instant startedAt,
      @Nullable String stripeId,
      @Nullable String failureReason) {

    public static Payout first(Status status, Instant now) {
      return new Payout(status, 1, now, null, null);
    }

    public Payout again(Instant now) {
      return new Payout(Status.PENDING, attempt + 1, now, null, null);
    }

    public Payout answered(Status next, @Nullable String id, @Nullable String reason) {
      return new Payout(next, attempt, startedAt, id, reason);
    }
  }

  public boolean isPending() {
    return payout.status() == Status.PENDING;
  }

  public Refund with(Payout next) {
    return new Refund(id, createdAt, amount, vat, cash, points, next, askHash, giftCards, credit);
  }

  public boolean answers(RefundAsk ask, RefundTo to) {
    return askHash == null || askHash.equals(hashOf(ask, to));
  }
}
