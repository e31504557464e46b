package dev.mizan.pricing.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.pricing.pipeline.Verdict.Declined;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReasonsTest {
  private static final String TEN = "name:'it', type:'percent', value:10";

  /** The switch has no default, so a new reason does not compile until it has its example. */
  private static TestShop shopWhere(Reason reason) {
    TestShop shop = new TestShop().line("mug", "100", 2);
    String rule = "{name:'it', effects:{percentOff:10}, conditions:{%s}}";
    return switch (reason) {
      case INACTIVE -> shop.campaign("{" + TEN + ", isActive:false}");
      case NOT_STARTED -> shop.campaign("{" + TEN + ", startAt:'2026-06-11'}");
      case EXPIRED -> shop.gift("{name:'it', giftProductId:'mug', endAt:'2026-06-09'}");
      case OUTSIDE_SCHEDULE ->
          shop.offer("{name:'it', type:'FIXED_OFF', value:5, schedule:{days:['FRI']}}");
      case OTHER_CURRENCY -> shop.rule(rule.formatted("currency:'EUR'"));
      case NO_MATCHING_LINE -> shop.rule(rule.formatted("productId:'mug', brandId:'other'"));
      case OTHER_ACCOUNT_TYPE -> shop.rule(rule.formatted("accountType:'wholesale'"));
      case OTHER_CUSTOMER -> shop.coupon("{" + TEN + ", code:'C', customerIds:['x']}").enter("C");
      case NOT_FIRST_ORDER ->
          shop.coupon("{" + TEN + ", code:'C', firstOrderOnly:true}")
              .enter("C")
              .with(it -> it.orderedBefore = true);
      case CODE_NOT_ENTERED -> shop.rule(rule.formatted("couponCode:'VIP'"));
      case COUPON_CLOSED ->
          shop.rule(rule.formatted("couponCode:'C'"))
              .coupon("{code:'C', type:'fixed', value:1, customerIds:['x']}")
              .enter("C");
      case TOO_FEW_UNITS -> shop.rule(rule.formatted("minQty:3"));
      case BELOW_THRESHOLD -> shop.offer("{name:'it', type:'FIXED_OFF', value:5, minTotal:200.01}");
      case OUTRANKED -> shop.rule(rule.formatted("")).rule("{effects:{percentOff:11}}");
      case NOT_STACKABLE ->
          shop.offer("{name:'it', type:'FIXED_OFF', value:5, stackable:false}")
              .offer("{type:'FIXED_OFF', value:1}");
      case LIMIT_REACHED -> shop.rule("{name:'it', effects:{badge:'b'}, maxUses:3}").taken("it", 3);
      case USER_LIMIT_REACHED ->
          shop.coupon("{" + TEN + ", code:'C', usagePerUser:1}").enter("C").used(1, 1, 0);
      case OUT_OF_STOCK -> shop.gift("{name:'it', giftProductId:'mug'}").stock("mug", null, 0);
      case BUDGET_SPENT -> shop.campaign("{" + TEN + ", budget:100}").taken("it", 8_001);
      case NOTHING_TO_GIVE -> shop.rule("{name:'it', effects:{specialPrice:100}}");
      case GIFTS_DECLINED ->
          shop.offer("{name:'it', type:'BUY_X_GET_Y', getProductId:'mug'}")
              .with(it -> it.declineGifts = true);
      case GIFT_NOT_FOUND -> shop.gift("{name:'it', giftProductId:'gone'}");
    };
  }

  @ParameterizedTest
  @EnumSource
  void aPromotionThatIsKeptAwaySaysWhy(Reason reason) {
    assertThat(shopWhere(reason).verdictOn("it").reason()).isEqualTo(reason);
  }

  @Test
  void theCodesAreTheTwelveThatClientsKnow() {
    assertThat(Arrays.stream(Reason.values()).map(Reason::code).distinct())
        .containsExactly(
            "inactive",
            "not_started",
            "expired",
            "outside_schedule",
            "other_currency",
            "no_matching_line",
            "below_threshold",
            "outranked",
            "not_stackable",
            "limit_reached",
            "budget_spent",
            "nothing_to_give");
  }

  @Test
  void theLoserNamesThePromotionThatStoodInItsWay() {
    TestShop shop =
        new TestShop()
            .line("mug", "100", 1)
            .rule("{name:'small rule', effects:{percentOff:5}}")
            .rule("{name:'big rule', effects:{percentOff:20}}")
            .campaign("{name:'first', type:'fixed', value:1, priority:1}")
            .campaign("{name:'second', type:'fixed', value:9, priority:2}")
            .offer("{name:'alone', type:'FIXED_OFF', value:1, priority:1, stackable:false}")
            .offer("{name:'late', type:'FIXED_OFF', value:1, priority:2}");

    assertThat(shop.verdictOn("small rule")).isEqualTo(new Declined(Reason.OUTRANKED, "big rule"));
    assertThat(shop.verdictOn("second")).isEqualTo(new Declined(Reason.OUTRANKED, "first"));
    assertThat(shop.verdictOn("late")).isEqualTo(new Declined(Reason.NOT_STACKABLE, "alone"));
  }

  @Test
  void aRuleThatLosesOneLineAndWinsAnotherHasApplied() {
    TestShop shop =
        new TestShop()
            .line("mug", "100", 1)
            .line("cup", "10", 3)
            .rule("{name:'five off', effects:{amountOff:5}}")
            .rule("{name:'a tenth', effects:{percentOff:10}}");

    assertThat(shop.verdictOn("five off")).isEqualTo(new Verdict.Applies(1_500));
    assertThat(shop.verdictOn("a tenth")).isEqualTo(new Verdict.Applies(1_000));
  }
}
