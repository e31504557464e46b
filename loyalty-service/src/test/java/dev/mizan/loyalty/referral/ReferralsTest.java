package dev.mizan.loyalty.referral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.engine.text.CouponCode;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.web.api.ApiError;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferralsTest extends ProgrammeTest {

  @Test
  void theInviterEarnsOnceWhenAnOrderLeavesItsWindowWithHalfOfItKept() {
    shop.referrals.accept(OMAR, codeOf(DANA));
    TestOrder mostlyReturned = shop.buy(shop.order(OMAR, 100_00));
    shop.hear(mostlyReturned.deliver(), mostlyReturned.refund(50_01));
    shop.pass("P14D");
    shop.timers.wakeDue();
    assertThat(shop.available(DANA)).isZero();
    TestOrder halfReturned = shop.buy(shop.order(OMAR, 100_00));
    shop.hear(halfReturned.deliver(), halfReturned.refund(50_00));
    shop.keep(shop.order(OMAR, 100_00));
    assertThat(shop.ledger(DANA)).containsExactly("REFERRAL 50");
  }

  @Test
  void aLaterRefundTakesTheReferralBackForGood() {
    shop.activity(
        "{'id': 'a', 'type': 'REGISTERED', 'customerId': 'omar', 'referralCode': ' %s '}"
            .formatted(codeOf(DANA).value().toLowerCase(Locale.ROOT)));
    shop.hear(shop.keep(shop.order(OMAR, 100_00)).refund(60_00));
    shop.keep(shop.order(OMAR, 100_00));
    assertThat(shop.ledger(DANA)).containsExactly("REFERRAL 50", "TAKE_BACK -50");
  }

  @Test
  void aCodeIsRefusedIfItIsOwnUnknownOrThatOfSomebodyInvited() {
    shop.referrals.accept(OMAR, codeOf(DANA));
    assertRefused(DANA, codeOf(DANA), "your own");
    assertRefused(DANA, new CouponCode("NOPE"), "Nobody");
    assertRefused(DANA, codeOf(OMAR), "whom you invited");
  }

  @Test
  void aCodeCountsOnceAndOnlyBeforeTheFirstOrder() {
    shop.referrals.accept(OMAR, codeOf(DANA));
    assertRefused(OMAR, codeOf("lina"), "already");
    shop.buy(shop.order("lina", 100_00));
    assertRefused("lina", codeOf(DANA), "before your first order");
  }

  @Test
  void keptShippingEarnsNoReferral() {
    shop.referrals.accept(OMAR, codeOf(DANA));
    TestOrder order = shop.keep(shop.order(OMAR, 60_00).shipping(90_00));
    shop.hear(order.refundLine(0, 60_00));
    assertThat(shop.ledger(DANA)).containsExactly("REFERRAL 50", "TAKE_BACK -50");
  }

  @Test
  void aRegistrationAfterTheFirstOrderLinksNobody() {
    shop.buy(shop.order(OMAR, 100_00));
    assertThat(
            shop.activity(
                    "{'id': 'a', 'type': 'REGISTERED', 'customerId': 'omar', 'referralCode': '%s'}"
                        .formatted(codeOf(DANA)))
                .referralRefused())
        .contains("before your first order");
    shop.keep(shop.order(OMAR, 100_00));
    assertThat(shop.available(DANA)).isZero();
  }

  @Test
  void aCheckoutThatWasNeverPaidIsNoFirstOrder() {
    TestOrder unpaid = shop.order(OMAR, 100_00);
    shop.hear(unpaid.place(), unpaid.cancel());
    shop.referrals.accept(OMAR, codeOf(DANA));
    shop.keep(shop.order(OMAR, 100_00));
    assertThat(shop.available(DANA)).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | 5000 | 50",
        "{referralPoints: 200} | 20000 | 200",
        "{pointValue: 0.0125} | 625 | 50",
        "{referralMinOrder: 2, referralPoints: 200} | 200 | 200"
      })
  void unlessItIsSetTheMinimumIsTenTimesWhatTheInviterEarns(
      String settings, long least, long points) {
    shop.set(settings);
    shop.referrals.accept(OMAR, codeOf(DANA));
    shop.keep(shop.order(OMAR, 1_00));
    shop.keep(shop.order(OMAR, least - 1));
    assertThat(shop.available(DANA)).isZero();

    shop.keep(shop.order(OMAR, least));
    assertThat(shop.available(DANA)).isEqualTo(points);
  }

  @Test
  void anOrderBelowTheMinimumLeavesTheReferralForALaterOne() {
    shop.set("{'referralMinOrder': 50}");
    shop.referrals.accept(OMAR, codeOf(DANA));
    shop.keep(shop.order(OMAR, 49_99).shipping(10_00));
    assertThat(shop.available(DANA)).isZero();
    shop.keep(shop.order(OMAR, 50_00));
    assertThat(shop.available(DANA)).isEqualTo(50);
  }

  @Test
  void anInviterEarnsForNoMoreFriendsThanTheLimitAndATakeBackFreesAPlace() {
    TestOrder beforeTheLimit = friendKeepsAnOrder("a");
    shop.set("{'referralLimit': 2}");
    friendKeepsAnOrder("b");
    shop.hear(friendKeepsAnOrder("c").refund(100_00));
    assertThat(shop.ledger(DANA)).containsExactly("REFERRAL 50", "REFERRAL 50");

    shop.hear(beforeTheLimit.refund(100_00));
    friendKeepsAnOrder("d");
    friendKeepsAnOrder("e");
    assertThat(shop.available(DANA)).isEqualTo(100);
  }

  private TestOrder friendKeepsAnOrder(String friendId) {
    shop.referrals.accept(friendId, codeOf(DANA));
    return shop.keep(shop.order(friendId, 100_00));
  }

  private CouponCode codeOf(String customerId) {
    return new CouponCode(shop.wallet(customerId).referralCode());
  }

  private void assertRefused(String friendId, CouponCode code, String reason) {
    assertThatThrownBy(() -> shop.referrals.accept(friendId, code))
        .isInstanceOf(ApiError.class)
        .hasMessageContaining(reason);
  }
}
