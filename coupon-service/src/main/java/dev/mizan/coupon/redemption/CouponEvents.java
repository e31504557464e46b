package dev.mizan.coupon.redemption;

import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.events.Topics;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.coupon.pools.CouponPools;
import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.events.Outboxes;
import dev.mizan.holds.ledger.HoldOwner;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Move;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;

/** Announces on the coupons topic each use that is redeemed or goes back. */
@Singleton
final class CouponEvents implements HoldOwner {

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

  CouponEvents(Outboxes outboxes) {
    this.outbox = outboxes.in(Holds.COLLECTION);
  }

  @Override
  public Holder holder() {
    return Holder.COUPON;
  }

  @Override
  public List<String> personalPools() {
    return CouponPools.PERSONAL;
  }

  @Override
  public List<Message> describe(Hold hold, Move move, Instant at) {
    Hold.Purpose purpose = Objects.requireNonNull(hold.purpose());

    String what = move == Move.CONSUME ? "redeemed" : "released";
    List<Message> events = new ArrayList<>();
    for (CouponClaim coupon : CouponNote.claimIn(purpose).all()) {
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
      String id = hold.orderId() + "-" + what + (events.isEmpty() ? "" : "-" + coupon.couponId());
      events.add(
          Message.of(Topics.COUPONS, "dev.mizan.coupon." + what, hold.orderId(), id, at, data));
    }
    return events;
  }

  @Override
  public void publish(String orderId, List<Message> events) {
    outbox.publish(orderId, events);
  }
}
