package dev.mizan.loyalty.referral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.common.api.ApiError;
import dev.mizan.common.text.CouponCode;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ReferralsTest extends ProgrammeTest {

  @Test
  void theInviterEarnsOnceWhenAnOrderLeavesItsWindowWithHalfOfItKept() {
    shop.referrals.accept(OMAR, codeOf(DANA), false);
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
    shop.referrals.accept(OMAR, codeOf(DANA), false);
    assertRefused(DANA, codeOf(DANA), "your own");
    assertRefused(DANA, new CouponCode("NOPE"), "Nobody");
    assertRefused(DANA, codeOf(OMAR), "whom you invited");
  }

  @Test
  void aCodeCountsOnceAndOnlyBeforeTheFirstOrder() {
    shop.referrals.accept(OMAR, codeOf(DANA), false);
    assertRefused(OMAR, codeOf("lina"), "already");
    shop.buy(shop.order("lina", 100_00));
    assertRefused("lina", codeOf(DANA), "before your first order");
  }

  private CouponCode codeOf(String customerId) {
    return new CouponCode(shop.wallet(customerId).referralCode());
  }

  private void assertRefused(String friendId, CouponCode code, String reason) {
    assertThatThrownBy(() -> shop.referrals.accept(friendId, code, false))
        .isInstanceOf(ApiError.class)
        .hasMessageContaining(reason);
  }
}
