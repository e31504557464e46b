package dev.mizan.coupon.pools;

import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.claims.LimitClaim;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.model.Take;
import dev.mizan.holds.usage.PromotionPools;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A coupon's pools beside those of {@link PromotionPools}, and what is read and taken of them. */
public final class CouponPools {
  /** What {@link #customerUses} and {@link #firstOrder} put before the customer's id. */
  public static final List<String> PERSONAL = List.of("customer:[^:]+", "first");

  private CouponPools() {}

  public static String code(String couponId, CouponCode code) {
    return "code:" + couponId + ":" + code.value();
  }

  public static String customerUses(String couponId, String customerId) {
    return "customer:" + couponId + ":" + customerId;
  }

  /** One for a customer, whichever first-order coupon takes it. */
  static String firstOrder(String customerId) {
    return "first:" + customerId;
  }

  /** Uses and spend are counted with no limit too, since one may be set later. */
  public static List<Take> takes(CouponTerms coupon, CouponClaim claim, String customerId) {
    String id = coupon.header().id();
    List<Take> takes = new ArrayList<>();
    takes.add(Take.exactly(1, customerUses(id, customerId), coupon.usagePerUser()));
    if (coupon.firstOrderOnly()) {
      takes.add(Take.exactly(1, firstOrder(customerId), 1L));
    }
    if (!claim.code().equals(coupon.code())) {
      takes.add(Take.exactly(1, code(id, claim.code()), 1L));
    }
    takes.add(Take.exactly(1, PromotionPools.uses(id), coupon.usageLimit()));
    takes.addAll(
        PromotionPools.spend(
            coupon.header(), coupon.budget(), claim.discountMinor(), claim.currency()));
    return takes;
  }

  /** The customer's own limit is named first, where both are reached. */
  public static HoldAnswer.Refusal refusal(List<String> lacking, HoldRequest<CouponClaim> request) {
    Set<String> own = new HashSet<>(Set.of(firstOrder(request.customerId())));
    request
        .claim()
        .all()
        .forEach(claim -> own.add(customerUses(claim.couponId(), request.customerId())));
    Stream.ofNullable(request.limits())
        .flatMap(List::stream)
        .filter(LimitClaim::perCustomer)
        .forEach(limit -> own.add(limit.pool()));
    return lacking.stream().anyMatch(own::contains)
        ? HoldAnswer.Refusal.COUPON_USER_LIMIT_REACHED
        : HoldAnswer.Refusal.COUPON_LIMIT_REACHED;
  }
}
