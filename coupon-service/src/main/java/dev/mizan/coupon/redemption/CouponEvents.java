package dev.mizan.coupon.redemption;

import dev.mizan.common.events.Message;
import dev.mizan.common.events.Outbox;
import dev.mizan.common.events.Topics;
import dev.mizan.common.holds.Announcer;
import dev.mizan.common.holds.CouponClaim;
import dev.mizan.common.holds.Hold;
import dev.mizan.common.holds.Move;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;

/** Announces on the coupons topic each use that is redeemed or goes back. */
final class CouponEvents implements Announcer {

  /**
   * @param wasRedeemed whether the order had been counted as a use before this event
   */
  record Data(
      String couponId,
      String code,
      String orderId,
      String customerId,
      long amountMinor,
      Currency currency,
      boolean wasRedeemed,
      Instant at) {}

  private final Outbox outbox;

  CouponEvents(Outbox outbox) {
    this.outbox = outbox;
  }

  @Override
  public List<Message> describe(Hold hold, Move move, Instant at) {
    Hold.Purpose purpose = Objects.requireNonNull(hold.purpose());
    CouponClaim coupon = Objects.requireNonNull(purpose.coupon());
    String what = move == Move.CONSUME ? "redeemed" : "released";
    Data data =
        new Data(
            coupon.couponId(),
            coupon.code().value(),
            hold.orderId(),
            purpose.customerId(),
            coupon.discountMinor(),
            coupon.currency(),
            move == Move.GIVE_BACK,
            at);
    return List.of(
        Message.of(
            Topics.COUPONS,
            "dev.mizan.coupon." + what,
            hold.orderId(),
            hold.orderId() + "-" + what,
            at,
            data));
  }

  @Override
  public void publish(String orderId, List<Message> events) {
    outbox.publish(orderId, events);
  }
}
