package dev.mizan.coupon.personal;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.pools.CouponPools;
import dev.mizan.data.admin.UnlockedPromotions;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Shop;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.usage.Uses;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tells whether a new personal code of a coupon could be used. Every method blocks. */
@Singleton
record Issuable(
    Registry registry,
    Coupons coupons,
    Holds holds,
    Shop shop,
    Clock clock,
    UnlockedPromotions unlocked) {

  /** A coupon's weekly hours do not count, since the code can wait for them. */
  List<CodeIssue.Check> check(Collection<String> couponIds) {
    registry.catchUp();
    Map<String, Stored<Coupon>> stored = coupons.definitions().snapshot();
    Function<Stored<Coupon>, Uses> uses =
        Uses.of(couponIds.stream().map(stored::get).filter(Objects::nonNull).toList(), holds);
    return couponIds.stream()
        .map(
            id -> {
              Stored<Coupon> coupon = stored.get(id);
              return new CodeIssue.Check(
                  id, coupon != null, coupon != null && isLive(coupon.value(), uses.apply(coupon)));
            })
        .toList();
  }

  boolean exists(String couponId) {
    registry.catchUp();
    return coupons.definitions().snapshot().containsKey(couponId);
  }

  /** Whether the coupon is for other customers alone. */
  boolean shutsOut(String couponId, String customerId) {
    registry.catchUp();
    return coupons.withIds(List.of(couponId)).stream()
        .anyMatch(coupon -> !coupon.isFor(customerId));
  }

  /**
   * Whether {@code usagePerUser} leaves room for one more code.
   *
   * @param theirs the customer's codes of this coupon
   */
  boolean hasRoom(String couponId, String customerId, Supplier<List<PersonalCode>> theirs) {
    Stored<Coupon> coupon = coupons.definitions().snapshot().get(couponId);
    Long most = coupon == null ? null : coupon.value().usagePerUser();
    if (most == null) {
      return true;
    }
    String used = CouponPools.customerUses(couponId, customerId);
    List<String> open =
        theirs.get().stream()
            .filter(code -> code.withdrawnAt() == null)
            .filter(code -> code.endsAt() == null || !clock.instant().isAfter(code.endsAt()))
            .map(PersonalCode::pool)
            .toList();
    Function<String, Balance> balances =
        holds.balances(Stream.concat(Stream.of(used), open.stream()).toList(), null);
    long unspent = open.stream().filter(pool -> balances.apply(pool).taken() == 0).count();
    return balances.apply(used).taken() + unspent < most;
  }

  private boolean isLive(Coupon coupon, Uses uses) {
    return new Lifetime(coupon.isActive(), coupon.startAt(), coupon.endAt(), null)
            .isLive(clock.instant(), shop.zone())
        && !uses.reach(coupon.usageLimit())
        && (coupon.type() != Coupon.Type.UNLOCK || unlocksSomething(coupon));
  }

  private boolean unlocksSomething(Coupon coupon) {
    return unlocked.behind(coupon.code(), clock.instant()).await().indefinitely().stream()
        .anyMatch(promotion -> promotion.lifetime().switchedOn());
  }
}
