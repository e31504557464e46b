package dev.mizan.contracts.claims;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param refusal null where everything is held; otherwise nothing is
 * @param gifts from the gift service: each gift claimed with the quantity granted, or after a
 *     refusal those of which none is left
 */
public record HoldAnswer(@Nullable Refusal refusal, List<GiftClaim.Item> gifts) {
  public static final HoldAnswer HELD = new HoldAnswer(null, List.of());

  public enum Refusal {
    /** The deadline has passed, or the order was released already. */
    TOO_LATE,
    /** Deleted since it was priced. */
    COUPON_NOT_FOUND,
    /** Its uses, its budget or the single-use code. */
    COUPON_LIMIT_REACHED,
    /** This customer's uses, or their one first order. */
    COUPON_USER_LIMIT_REACHED,
    /** A rule's uses, or a campaign's or an offer's budget. */
    PROMOTION_RAN_OUT,
    GIFT_OUT_OF_STOCK,
    POINTS_INSUFFICIENT,
    /** A gift card can no longer pay what it was priced with. */
    CARD_CHANGED
  }

  public static HoldAnswer refused(Refusal refusal) {
    return new HoldAnswer(refusal, List.of());
  }
}
