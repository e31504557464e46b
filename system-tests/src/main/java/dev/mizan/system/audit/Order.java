package dev.mizan.system.audit;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order as pricing lists it for an audit.
 *
 * @param state null while it is being placed, and once that was undone
 */
public record Order(
    String id, String customerId, String stage, Fate fate, Claims claims, @Nullable State state) {
  public enum Fate {
    OPEN,
    CONFIRMED,
    CANCELLED
  }

  public record State(
      long version,
      @Nullable String confirmedAt,
      @Nullable String deliveredAt,
      long totalMinor,
      long pointsUsed,
      Refunded refunded,
      @Nullable String externalId,
      @Nullable List<Card> giftCards) {}

  public record Card(String cardId, long amountMinor) {}

  public record Refunded(
      long amountMinor, long cashMinor, long points, long giftCardsMinor, long creditMinor) {
    public Refunded(long amountMinor, long cashMinor, long points) {
      this(amountMinor, cashMinor, points, 0, 0);
    }
  }

  record Claims(
      @Nullable Promotions promotions,
      @Nullable Gifts gifts,
      @Nullable Coupon coupon,
      @Nullable List<Limit> limits) {
    List<Coupon> coupons() {
      return coupon == null
          ? List.of()
          : Stream.concat(Stream.of(coupon), Stream.ofNullable(coupon.more()).flatMap(List::stream))
              .toList();
    }
  }

  /**
   * @param holder the service, as in GIFT_INVENTORY
   */
  record Limit(String holder, String pool, long amount) {}

  record Promotions(
      List<String> ruleIds, List<Spend> campaigns, List<Spend> offers, String currency) {}

  record Spend(String id, long discountMinor) {}

  record Gifts(List<Gift> gifts) {}

  record Gift(GiftKey gift, long quantity) {}

  record GiftKey(String productId, @Nullable String variantId) {}

  record Coupon(
      String couponId,
      String code,
      long discountMinor,
      String currency,
      @Nullable List<Coupon> more) {}

  /** Its checkout has not ended, so it may have any part of what it claims. */
  boolean isBeingPlaced() {
    return state == null && fate == Fate.OPEN;
  }
}
