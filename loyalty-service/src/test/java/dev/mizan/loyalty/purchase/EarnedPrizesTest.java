package dev.mizan.loyalty.purchase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.codes.CodeWithdrawal;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.challenge.Challenge;
import dev.mizan.testkit.http.Wait;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarnedPrizesTest extends ProgrammeTest {

  @BeforeEach
  void noCashback() {
    shop.set("{cashbackPercent: 0}");
  }

  @Test
  void aRefundTakesBackTheCreditThatItsOrderEarnedAndFreesTheCampaignsUse() {
    campaign("{trigger: 'ORDER', minOrderTotal: 100, perCustomerLimit: 1, gives: {credit: 20}}");
    TestOrder order = keep(150_00);
    hear(order.refund(50_00));
    assertThat(credit()).isEqualTo(20_00);

    OrderEvent belowTheMinimum = order.refund(1);
    hear(belowTheMinimum, belowTheMinimum, order.refund(1));

    assertThat(credit()).isZero();
    assertThat(shop.archive.takenBack(DANA, shop.archive.prizes(DANA, null, 10))).hasSize(1);
    Wait.until("the event is sent", () -> !shop.published("reward.taken-back").isEmpty());
    assertThat(shop.published("reward.taken-back"))
        .singleElement()
        .satisfies(event -> assertThat(event.get("creditMinor").asLong()).isEqualTo(20_00));
    keep(100_00);
    assertThat(credit()).isEqualTo(20_00);
  }

  @Test
  void onlyWhatIsUnspentGoesAndCreditFromARefundStays() {
    campaign("{trigger: 'ORDER', minOrderTotal: 100, perCustomerLimit: 1, gives: {credit: 20}}");
    TestOrder order = keep(100_00);
    shop.buy(paidWithCredit(15_00));

    hear(order.refundingToCredit().refund(100_00));

    assertThat(credit()).isEqualTo(100_00);
    keep(100_00);
    assertThat(credit()).as("a prize that was spent keeps its use").isEqualTo(100_00);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void creditCannotBeHiddenInAnUnpaidOrder(boolean paid) {
    campaign("{trigger: 'ORDER', minOrderTotal: 100, gives: {credit: 20}}");
    TestOrder order = keep(100_00);
    TestOrder unpaid = paidWithCredit(15_00);
    assertThat(shop.hold(unpaid)).isNull();
    hear(order.refund(100_00));
    assertThat(credit()).isZero();

    hear(paid ? unpaid.confirm() : unpaid.cancel());

    assertThat(credit()).isZero();
    assertThat(shop.credits.of(DANA).get(0).issued()).isEqualTo(paid ? 15_00 : 0);
    assertThat(shop.wallets.read(DANA).owed().items()).isEmpty();
  }

  @Test
  void aCodeIsWithdrawnOnceTheCouponServiceIsBack() {
    campaign("{trigger: 'ORDER', gives: {couponId: 'k'}}");
    TestOrder order = keep(100_00);
    keep(100_00);
    List<String> codes = shop.issuer.standing();
    shop.issuer.down = true;
    hear(order.refund(100_00));
    assertThat(shop.audit().details()).isEmpty();

    shop.issuer.down = false;
    hear();

    assertThat(shop.issuer.standing()).containsExactly(codes.get(1));
  }

  @Test
  void aRefundThatOvertakesTheGivingLeavesNothing() {
    challenge("{counts: 'orders', goal: 1, rewardAt: 'delivered', gives: {credit: 20}}");
    TestOrder order = shop.buy(shop.order(DANA, 100_00));

    hear(order.deliver(), order.cancel());

    assertThat(shop.credits.of(DANA).get(0).entries()).isEqualTo(2);
    assertThat(credit()).isZero();
  }

  @Test
  void aChallengeThatLosesItsRewardCanBeCompletedAgain() {
    challenge("{counts: 'orders', goal: 2, gives: {couponId: 'k'}}");
    TestOrder first = keep(10_00);
    keep(10_00);
    assertThat(shop.issuer.standing()).hasSize(1);

    hear(first.refund(10_00));
    assertThat(shop.issuer.standing()).isEmpty();

    keep(10_00);
    assertThat(shop.issuer.standing()).hasSize(1);
  }

  @Test
  void anEarlierCodeGoesInPlaceOfOneThatIsSpentAndOtherwiseTheNextComesLater() {
    challenge("{counts: 'orders', goal: 1, repeats: true, gives: {couponId: 'k'}}");
    TestOrder first = keep(10_00);
    TestOrder second = keep(10_00);
    List<String> codes = shop.issuer.standing();
    shop.issuer.used.put(codes.get(1), CodeWithdrawal.Outcome.HELD);
    hear(second.refund(10_00));
    assertThat(shop.issuer.standing()).containsExactly(codes.get(0));

    shop.issuer.used.put(codes.get(1), CodeWithdrawal.Outcome.SPENT);
    hear();
    assertThat(shop.issuer.standing()).isEmpty();
    assertThat(shop.archive.takenBack(DANA, shop.archive.prizes(DANA, null, 10)))
        .containsExactly(codes.get(0));

    hear(first.refund(10_00));
    keep(10_00);
    assertThat(shop.issuer.standing()).isEmpty();
    keep(10_00);
    assertThat(shop.issuer.standing()).hasSize(1);
  }

  @Test
  void aTiersBonusesGoWithTheSpendThatReachedItAndCanBeEarnedAgain() {
    shop.set("{tiers: [{name: 'gold', minSpend: 1000, cashbackPercent: 0}]}");
    campaign("{trigger: 'TIER_REACHED', tier: 'gold', gives: {credit: 20}}");
    campaign("{trigger: 'TIER_REACHED', tier: 'gold', points: 300}");
    TestOrder large = keep(990_00);
    keep(10_00);
    assertThat(List.of(credit(), shop.available(DANA))).containsExactly(20_00L, 300L);

    hear(large.refund(990_00));
    assertThat(List.of(credit(), shop.available(DANA))).containsExactly(0L, 0L);

    keep(990_00);
    assertThat(List.of(credit(), shop.available(DANA))).containsExactly(20_00L, 300L);
  }

  @Test
  void aLaterYearsRefundLeavesATiersBonusAlone() {
    shop.set("{tiers: [{name: 'gold', minSpend: 1000, cashbackPercent: 0}]}");
    campaign("{trigger: 'TIER_REACHED', tier: 'gold', gives: {credit: 20}}");
    keep(1_000_00);
    shop.pass("P13M");

    hear(keep(1_000_00).refund(1_000_00));

    assertThat(credit()).isEqualTo(20_00);
  }

  @Test
  void theInviterLosesWhatAFriendsRefundedOrderEarned() {
    campaign("{trigger: 'REFERRAL_EARNED', gives: {credit: 20}}");
    campaign("{trigger: 'REFERRAL_EARNED', gives: {couponId: 'k'}}");
    shop.referrals.accept(OMAR, new CouponCode(shop.wallet(DANA).referralCode()));
    TestOrder order = shop.keep(shop.order(OMAR, 100_00));
    hear();
    assertThat(credit()).isEqualTo(20_00);
    assertThat(shop.issuer.standing()).hasSize(1);

    hear(order.refund(100_00));

    assertThat(credit()).isZero();
    assertThat(shop.issuer.standing()).isEmpty();
  }

  private void campaign(String json) {
    shop.campaign(json);
    shop.pass("PT1S");
  }

  private void challenge(String json) {
    shop.challenges.definitions().create(shop.body(json, Challenge.class), "ann");
    shop.pass("PT1S");
  }

  private TestOrder keep(long goods) {
    TestOrder order = shop.keep(shop.order(DANA, goods));
    hear();
    return order;
  }

  private TestOrder paidWithCredit(long amount) {
    return shop.order(DANA, 50_00)
        .paidWith(List.of(new CardClaim(shop.credits.of(DANA).get(0).id(), amount)));
  }

  /** And lets the timers give and take what follows. */
  private void hear(OrderEvent... events) {
    shop.hear(events);
    shop.pass("PT1M");
    shop.timers.wakeDue();
  }

  private long credit() {
    return shop.credits.of(DANA).stream().mapToLong(Card::balance).sum();
  }
}
