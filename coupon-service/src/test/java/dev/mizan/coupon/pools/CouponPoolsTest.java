package dev.mizan.coupon.pools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import java.time.ZoneId;
import java.util.Currency;
import org.junit.jupiter.api.Test;

class CouponPoolsTest {
  private static final Currency ILS = Currency.getInstance("ILS");
  private static final Shop SHOP = new Shop(ILS, ZoneId.of("Asia/Jerusalem"));

  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final Holds holds = new Holds(TestStore.database(), clock, () -> Holder.COUPON);
  private int orders;

  @Test
  void aQuoteReadsNothingForACouponWithoutLimits() {
    CouponTerms coupon = coupon("a", "");

    assertThat(LimitedPools.of(coupon, coupon.code(), "dana", SHOP).ids()).isEmpty();
  }

  @Test
  void usesAndSpendFromBeforeALimitWasSetCountAgainstIt() {
    assertThat(refusal(coupon("a", ""), "SAVE", "dana")).isNull();

    assertThat(refusal(coupon("a", ", \"usageLimit\": 1"), "SAVE", "omar"))
        .isEqualTo(HoldAnswer.Refusal.COUPON_LIMIT_REACHED);
    assertThat(refusal(coupon("a", ", \"budget\": 9.99"), "SAVE", "omar"))
        .isEqualTo(HoldAnswer.Refusal.COUPON_LIMIT_REACHED);
    assertThat(refusal(coupon("a", ", \"budget\": 10"), "SAVE", "omar")).isNull();
  }

  @Test
  void theCustomersOwnLimitIsNamedFirst() {
    CouponTerms coupon = coupon("a", ", \"usageLimit\": 1, \"usagePerUser\": 1");
    refusal(coupon, "SAVE", "dana");

    assertThat(refusal(coupon, "SAVE", "dana"))
        .isEqualTo(HoldAnswer.Refusal.COUPON_USER_LIMIT_REACHED);
  }

  @Test
  void aCustomerHasOneFirstOrderAcrossAllCoupons() {
    CouponTerms second = coupon("b", ", \"firstOrderOnly\": true");
    refusal(coupon("a", ", \"firstOrderOnly\": true"), "SAVE", "dana");

    assertThat(usage(second, "SAVE", "dana").firstOrderTaken()).isTrue();
    assertThat(refusal(second, "SAVE", "dana"))
        .isEqualTo(HoldAnswer.Refusal.COUPON_USER_LIMIT_REACHED);
    assertThat(refusal(second, "SAVE", "omar")).isNull();
  }

  @Test
  void aSingleUseCodeGoesToOneOrderAndLeavesTheOtherCodesFree() {
    CouponTerms coupon = coupon("a", "");
    refusal(coupon, "X1", "dana");

    assertThat(usage(coupon, "X1", "omar").singleUseCodeTaken()).isTrue();
    assertThat(refusal(coupon, "X1", "omar")).isEqualTo(HoldAnswer.Refusal.COUPON_LIMIT_REACHED);
    assertThat(refusal(coupon, "X2", "omar")).isNull();
  }

  private HoldAnswer.Refusal refusal(CouponTerms coupon, String code, String customer) {
    String id = coupon.header().id();
    CouponClaim claim = new CouponClaim(id, new CouponCode(code), 500, ILS);
    HoldRequest<CouponClaim> request =
        new HoldRequest<>(
            "order" + orders++, customer, clock.instant(), clock.instant(), claim, null);
    return holds
        .reserve(request, CouponPools.takes(coupon, claim, customer))
        .answer(
            shares -> HoldAnswer.HELD,
            lacking -> HoldAnswer.refused(CouponPools.refusal(lacking, request)))
        .refusal();
  }

  private CouponFacts.Usage usage(CouponTerms coupon, String code, String customer) {
    LimitedPools pools = LimitedPools.of(coupon, new CouponCode(code), customer, SHOP);
    return pools.usage(holds.balances(pools.ids(), null));
  }

  private CouponTerms coupon(String id, String moreFields) {
    JsonNode body =
        Json.read(
            "{\"code\": \"SAVE\", \"type\": \"fixed\", \"value\": 5" + moreFields + "}",
            JsonNode.class);
    return new Binder(SHOP).bind(body, Coupon.class).terms(id, clock.instant(), SHOP);
  }
}
