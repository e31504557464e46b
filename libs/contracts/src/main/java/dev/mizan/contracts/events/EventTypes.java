package dev.mizan.contracts.events;

import java.util.List;

/** The types of the events that are not about an order. */
public final class EventTypes {
  public static final String COUPON_ISSUED = "dev.mizan.coupon.issued";
  public static final String GIFT_CARD_ENTRY = "dev.mizan.gift-card.entry";
  public static final String REWARD_GIVEN = "dev.mizan.reward.given";
  public static final String REWARD_FAILED = "dev.mizan.reward.failed";
  public static final String REWARD_TAKEN_BACK = "dev.mizan.reward.taken-back";
  public static final String CHALLENGE_COMPLETED = "dev.mizan.challenge.completed";

  public static final List<String> ALL =
      List.of(
          "dev.mizan.coupon.redeemed",
          "dev.mizan.coupon.released",
          COUPON_ISSUED,
          "dev.mizan.points.entry",
          "dev.mizan.points.expiring",
          GIFT_CARD_ENTRY,
          REWARD_GIVEN,
          REWARD_FAILED,
          REWARD_TAKEN_BACK,
          CHALLENGE_COMPLETED);

  private EventTypes() {}
}
