package dev.mizan.loyalty.purchase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.campaign.BonusCampaign;
import org.junit.jupiter.api.Test;

class CashbackTest extends ProgrammeTest {

  @Test
  void cashbackIsPendingFromConfirmationUntilTheWindowEnds() {
    shop.give(DANA, 200);
    TestOrder order = shop.order(DANA, 500_00).paidWith(200, 20_00);
    shop.hold(order);
    shop.hear(order.place());
    assertThat(shop.wallet(DANA).pending()).isZero();
    shop.hear(order.confirm());
    assertThat(shop.wallet(DANA).pending()).isEqualTo(96);
    shop.hear(order.deliver(), order.refund(150_00));
    shop.pass("P13DT23H59M");
    assertThat(shop.wallet(DANA).pending()).isEqualTo(67);
    shop.pass("PT1M");
    assertThat(shop.wallet(DANA).pending()).isZero();
    assertThat(shop.ledger(DANA)).endsWith("REFUND 60", "CASHBACK 67");
  }

  @Test
  void anOrderCancelledBeforeItsWindowEndsNeverEarns() {
    shop.hear(shop.buy(shop.order(DANA, 500_00)).cancel());
    shop.pass("P1Y");
    assertThat(shop.wallet(DANA).pending()).isZero();
    assertThat(shop.ledger(DANA)).isEmpty();
  }

  @Test
  void shippingEarnsNothingAndARefundByAmountCountsAgainstTheGoods() {
    TestOrder order = shop.buy(shop.order(DANA, 500_00).shipping(100_00));
    shop.hear(order.refund(150_00));
    assertThat(shop.wallet(DANA).pending()).isEqualTo(70);
    shop.hear(order.refundShipping());
    assertThat(shop.wallet(DANA).pending()).isEqualTo(70);
  }

  @Test
  void aLateRefundTakesFromTheOrdersOwnLotFirst() {
    shop.give(DANA, 50, "P1M14D");
    TestOrder order = shop.keep(shop.order(DANA, 500_00));
    shop.hear(order.refund(150_00));
    assertThat(shop.wallet(DANA).expiring())
        .containsExactly(expiring(50, "P1M"), expiring(70, "P12M"));
  }

  @Test
  void whatHadExpiredOfTheLotIsNotTakenASecondTime() {
    TestOrder order = shop.keep(shop.order(DANA, 500_00));
    shop.give(DANA, -60);
    shop.pass("P12M");
    shop.hear(order.refund(150_00));
    assertThat(shop.available(DANA)).isZero();
    shop.hear(order.refund(350_00));
    assertThat(shop.available(DANA)).isEqualTo(-60);
  }

  @Test
  void anOrderKeepsTheRatesOfWhenItWasPlacedHoweverLateItsEvents() {
    shop.give(DANA, 200);
    TestOrder order = shop.order(DANA, 500_00).paidWith(200, 20_00);
    shop.hold(order);
    shop.set("{'pointValue': 0.2, 'cashbackPercent': 5, 'returnWindow': 'P1D'}");
    shop.hear(order.confirm(), order.deliver(), order.refund(150_00));
    shop.pass("P13D");
    assertThat(shop.wallet(DANA).pending()).isEqualTo(67);
    assertThat(shop.available(DANA)).isEqualTo(60);
  }

  @Test
  void anOrderInAnotherCurrencyEarnsNothing() {
    shop.campaign("{'trigger': 'ORDER', 'points': 10}");
    shop.keep(shop.order(DANA, 500_00).in("USD"));
    assertThat(shop.ledger(DANA)).isEmpty();
    assertThat(shop.wallet(DANA).tierSpend()).isZero();
  }

  @Test
  void aTierFollowsTheCashKeptOnOrdersDeliveredInTheLastTwelveMonths() {
    shop.set("{'tiers': [{'name': 'Gold', 'minSpend': 1000, 'cashbackPercent': 5}]}");
    TestOrder big = shop.buy(shop.order(DANA, 1_100_00));
    assertThat(shop.wallet(DANA).tier()).isNull();
    shop.hear(big.deliver(), big.refund(100_00));
    assertThat(shop.wallet(DANA).tier()).isEqualTo("Gold");
    shop.buy(shop.order(DANA, 100_00));
    assertThat(shop.wallet(DANA).pending()).isEqualTo(200 + 50);
    shop.pass("P12M");
    assertThat(shop.wallet(DANA).tier()).isNull();
  }

  @Test
  void aBonusComesWithTheCashbackAndIsTestedAgainAfterARefund() {
    shop.campaign("{'trigger': 'ORDER', 'points': 30, 'minOrderTotal': 400}");
    shop.campaign("{'trigger': 'ORDER', 'multiplier': 2}");
    TestOrder order = shop.keep(shop.order(DANA, 500_00));
    shop.hear(order.refund(150_00));
    assertThat(shop.ledger(DANA))
        .containsExactly("CASHBACK 100", "BONUS 130", "TAKE_BACK -30", "TAKE_BACK -60");
  }

  @Test
  void aLimitedBonusIsFreeAgainOnceItsOrderIsCancelled() {
    shop.set("{'cashbackPercent': 0}");
    shop.campaign("{'trigger': 'ORDER', 'points': 30, 'perCustomerLimit': 1}");
    TestOrder first = shop.buy(shop.order(DANA, 500_00));
    shop.buy(shop.order(DANA, 500_00));
    assertThat(shop.wallet(DANA).pending()).isEqualTo(30);
    assertThat(shop.facts(DANA, null).earning().bonuses()).isEmpty();
    shop.hear(first.cancel());
    assertThat(shop.facts(DANA, null).earning().bonuses()).hasSize(1);
  }

  @Test
  void anOrderGetsTheBonusesThatWereLiveWhenItWasPlaced() {
    shop.set("{'cashbackPercent': 0}");
    String deleted = shop.campaign("{'trigger': 'ORDER', 'points': 1}");
    String edited = shop.campaign("{'trigger': 'ORDER', 'points': 10}");
    shop.campaign("{'trigger': 'ORDER', 'points': 100, 'endAt': '2026-01-09'}");
    TestOrder order = shop.order(DANA, 500_00);
    shop.pass("PT1H");
    shop.campaigns.definitions().delete(deleted, any -> {}, "merchant");
    BonusCampaign richer = shop.body("{'trigger': 'ORDER', 'points': 20}", BonusCampaign.class);
    shop.campaigns.definitions().update(edited, any -> richer, "merchant");
    shop.campaign("{'trigger': 'ORDER', 'points': 1000}");
    shop.buy(order);
    assertThat(shop.wallet(DANA).pending()).isEqualTo(11);
  }
}
