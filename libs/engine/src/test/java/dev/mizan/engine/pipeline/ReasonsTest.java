package dev.mizan.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.input.Value;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import dev.mizan.engine.verdict.Verdict.Declined;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReasonsTest {
  private static final String TEN = "name:'it', type:'percent', value:10";

  private static final String CAUSES =
"""
      inactive not_started expired outside_schedule other_currency no_matching_line other_account_type
      other_customer not_first_order code_not_entered coupon_closed too_few_units below_threshold
      outranked not_stackable limit_reached user_limit_reached out_of_stock budget_spent
      nothing_to_give gifts_declined gift_not_found
condition_not_met guest units_taken not_combinable at_floor""";

  static Stream<String> causes() {
    return Stream.of(CAUSES.strip().split("\\s+"));
  }

  private static TestShop shopWhere(String cause) {
    TestShop shop = new TestShop().line("mug", "100", 2);
    String rule = "{name:'it', effects:{percentOff:10}, conditions:{%s}}";
    return switch (cause) {
      case "inactive" -> shop.campaign("{" + TEN + ", isActive:false}");
      case "not_started" -> shop.campaign("{" + TEN + ", startAt:'2026-06-11'}");
      case "expired" -> shop.gift("{name:'it', giftProductId:'mug', endAt:'2026-06-09'}");
      case "outside_schedule" ->
          shop.offer("{name:'it', type:'FIXED_OFF', value:5, schedule:{days:['FRI']}}");
      case "other_currency" -> shop.rule(rule.formatted("currency:'EUR'"));
      case "no_matching_line" -> shop.rule(rule.formatted("productId:'mug', brandId:'other'"));
      case "other_account_type" -> shop.rule(rule.formatted("accountType:'wholesale'"));
      case "other_customer" -> shop.coupon("{" + TEN + ", code:'C', customerIds:['x']}").enter("C");
      case "not_first_order" ->
          shop.coupon("{" + TEN + ", code:'C', firstOrderOnly:true}")
              .enter("C")
              .with(it -> it.orderedBefore(1));
      case "code_not_entered" -> shop.rule(rule.formatted("couponCode:'VIP'"));
      case "coupon_closed" ->
          shop.rule(rule.formatted("couponCode:'C'"))
              .coupon("{code:'C', type:'fixed', value:1, customerIds:['x']}")
              .enter("C");
      case "too_few_units" -> shop.rule(rule.formatted("minQty:3"));
      case "below_threshold" ->
          shop.offer("{name:'it', type:'FIXED_OFF', value:5, minTotal:200.01}");
      case "outranked" -> shop.rule(rule.formatted("")).rule("{effects:{percentOff:11}}");
      case "not_stackable" ->
          shop.offer("{name:'it', type:'FIXED_OFF', value:5, stackable:false}")
              .offer("{type:'FIXED_OFF', value:1}");
      case "limit_reached" ->
          shop.rule("{name:'it', effects:{badge:'b'}, maxUses:3}").taken("it", 3);
      case "user_limit_reached" ->
          shop.coupon("{" + TEN + ", code:'C', usagePerUser:1}").enter("C").used(1, 1, 0);
      case "out_of_stock" -> shop.gift("{name:'it', giftProductId:'mug'}").stock("mug", null, 0);
      case "budget_spent" -> shop.campaign("{" + TEN + ", budget:100}").taken("it", 8_001);
      case "nothing_to_give" -> shop.rule("{name:'it', effects:{specialPrice:100}}");
      case "gifts_declined" ->
          shop.offer("{name:'it', type:'BUY_X_GET_Y', getProductId:'mug'}")
              .with(it -> it.declineGifts = DeclineGifts.ALL);
      case "gift_not_found" -> shop.gift("{name:'it', giftProductId:'gone'}");
      case "condition_not_met" ->
          shop.campaign("{" + TEN + ", when:{fact:'customer.segments', in:['vip']}}");
      case "guest" ->
          shop.campaign("{" + TEN + ", limits:[{counts:'orders', max:1, perCustomer:true}]}")
              .with(it -> it.customerId = null);
      case "units_taken" ->
          shop.offer("{name:'it', type:'DEAL', get:[{qty:2}], effect:{amountOff:1}}")
              .offer("{type:'DEAL', get:[{qty:1}], effect:{amountOff:1}}");
      case "not_combinable" ->
          shop.group("one", 1)
              .campaign("{" + TEN + ", group:'one'}")
              .offer("{type:'FIXED_OFF', value:21, group:'one'}");
      case "at_floor" ->
          new TestShop().line("mug", "100, floorAmount:100", 1).campaign("{" + TEN + "}");
      default -> throw new IllegalArgumentException(cause);
    };
  }

  @ParameterizedTest
  @MethodSource("causes")
  void aPromotionThatIsKeptAwaySaysWhy(String cause) {
    assertThat(shopWhere(cause).verdictOn("it").reason().cause()).isEqualTo(cause);
  }

  @Test
  void theCodesAreThoseThatClientsKnow() {
    assertThat(causes().map(cause -> shopWhere(cause).verdictOn("it").reason().code()).distinct())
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
            "nothing_to_give",
            "condition_not_met",
            "units_taken",
            "not_combinable",
            "at_floor");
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
  void aFailedConditionNamesItsTestAndWhatThatSaw() {
    TestShop shop =
        new TestShop()
            .line("mug", "100", 2)
            .campaign(
                "{"
                    + TEN
                    + ", when:{all:[{fact:'cart.units', gte:1}, {not:{fact:'customer.accountType', in:['retail']}}]}}");

    assertThat(shop.verdictOn("it").test())
        .isEqualTo(new Verdict.FailedTest("when.all[1].not", Value.of("retail")));
  }

  @Test
  void aDealOrAGroupThatLosesNamesTheWinner() {
    assertThat(shopWhere("units_taken").verdictOn("it"))
        .isEqualTo(new Declined(Reason.UNITS_TAKEN, "#1"));
    assertThat(shopWhere("not_combinable").verdictOn("it"))
        .isEqualTo(new Declined(Reason.NOT_COMBINABLE, "#1"));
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
