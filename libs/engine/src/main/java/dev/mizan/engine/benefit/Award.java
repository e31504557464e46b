package dev.mizan.engine.benefit;

import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.money.Spread;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a benefit would give, before budgets and stock are looked at.
 *
 * @param parts what comes off each line of the basket; empty where nothing does
 * @param sets for a deal alone
 * @param shortfall why it gives nothing, or else how far the cart is from getting more
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a quote makes many.
public record Award(
    long discount,
    long[] parts,
    long shippingWaived,
    @Nullable GiftKey gift,
    long giftQty,
    @Nullable Sets sets,
    @Nullable Verdict shortfall) {
  public static final Award NOTHING = new Award(0, new long[0], 0, null, 0, null, null);

  /** The units of each line of the basket that served a deal. */
  public record Sets(long count, long[] bought, long[] rewarded) {
    public long[] units() {
      long[] units = new long[bought.length];
      Arrays.setAll(units, i -> bought[i] + rewarded[i]);
      return units;
    }
  }

  /** Spreads a discount over the lines by largest remainder. */
  public static Award offLines(long discount, long[] weights) {
    return discount == 0
        ? NOTHING
        : new Award(discount, Spread.over(discount, weights), 0, null, 0, null, null);
  }

  public static Award offShipping(long waived) {
    return new Award(0, NOTHING.parts, waived, null, 0, null, null);
  }

  public static Award ofGift(GiftKey gift, long qty) {
    return new Award(0, NOTHING.parts, 0, gift, qty, null, null);
  }

  Award from(Sets used) {
    return new Award(discount, parts, shippingWaived, gift, giftQty, used, shortfall);
  }

  Award waiving(long fee) {
    return new Award(discount, parts, fee, gift, giftQty, sets, shortfall);
  }

  Award shortOf(@Nullable Verdict more) {
    return more == null
        ? this
        : new Award(discount, parts, shippingWaived, gift, giftQty, sets, more);
  }

  /** The money that it gives away. */
  public long cost() {
    return discount + shippingWaived;
  }

  /** Cuts each part to what its line has left above its floor. What is cut goes to nobody. */
  public Award aboveFloors(Basket basket) {
    long[] cut = parts.clone();
    long sum = 0;
    for (int i = 0; i < cut.length; i++) {
      cut[i] = Math.min(cut[i], basket.aboveFloor(i));
      sum += cut[i];
    }
    if (sum == discount) {
      return this;
    }
    return sum == 0 && shippingWaived == 0
        ? NOTHING.shortOf(Reason.AT_FLOOR.decline())
        : new Award(sum, cut, shippingWaived, gift, giftQty, sets, shortfall);
  }
}
