package dev.mizan.loyalty.erasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoException;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Projections;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class ErasuresTest extends ProgrammeTest {
  private static final String ALIAS = "erased:1";

  @Test
  void theLedgerMovesWholeAndNewsOfItsOrdersFollowsIt() {
    shop.give(DANA, 300);
    TestOrder bought = shop.buy(shop.order(DANA, 200_00).paidWith(100, 10_00));
    TestOrder unpaid = shop.order(DANA, 200_00).paidWith(50, 5_00);
    shop.hold(unpaid);
    TestOrder unheardOf = shop.order(DANA, 100_00);
    List<String> before = shop.ledger(DANA);

    shop.erase(shop.database, DANA, ALIAS, unheardOf.id);

    assertThat(shop.ledger(ALIAS)).isEqualTo(before);
    shop.holds.release(unpaid.id);
    shop.hear(bought.cancel(), unheardOf.confirm());
    assertThat(shop.available(ALIAS)).isEqualTo(300);
    assertThat(shop.wallet(ALIAS).pending()).isPositive();
    assertNoTraceOf(DANA);
  }

  @Test
  void theSameIdStartsAfreshAndAnOldActivityCountsForNothing() {
    String registered = "{'id': 'a1', 'type': 'REGISTERED', 'customerId': 'dana'}";
    shop.activity(registered);
    shop.erase(shop.database, DANA, ALIAS);

    assertThat(shop.activity(registered).duplicate()).isTrue();
    shop.give(DANA, 7);
    shop.erase(shop.database, DANA, ALIAS);
    assertThat(shop.ledger(DANA)).containsExactly("ADJUSTMENT 7");
  }

  @Test
  void whatIsGivenOnceIsNotGivenAgainHoweverOftenTheIdIsErased() {
    String registered = "{'id': 'r%s', 'type': 'REGISTERED', 'customerId': 'dana'}";
    String reviewed =
        "{'id': 'v%s', 'type': 'REVIEW_APPROVED', 'customerId': 'dana', 'productId': 'mug'}";
    CouponCode omars = new CouponCode(shop.wallet(OMAR).referralCode());
    assertThat(shop.activity(registered.formatted(0)).points()).isPositive();
    assertThat(shop.activity(reviewed.formatted(0)).points()).isPositive();
    shop.referrals.accept(DANA, omars);

    for (int round = 1; round <= 2; round++) {
      shop.erase(shop.database, DANA, ALIAS + round);
      assertNoTraceOf(DANA);

      assertThat(shop.activity(registered.formatted(round)).points()).isZero();
      assertThat(shop.activity(reviewed.formatted(round)).points()).isZero();
      assertThatThrownBy(() -> shop.referrals.accept(DANA, omars)).hasMessageContaining("already");
    }
  }

  @Test
  void anErasedInvitersPointsGoToTheAlias() {
    shop.referrals.accept(OMAR, new CouponCode(shop.wallet(DANA).referralCode()));
    shop.erase(shop.database, DANA, ALIAS);

    shop.keep(shop.order(OMAR, 100_00));

    assertThat(shop.ledger(ALIAS)).containsExactly("REFERRAL 50");
    assertNoTraceOf(DANA);
  }

  @Test
  void anErasedFriendsRefundStillTakesTheReferralBackWhereverTheErasureIsCutShort() {
    boolean finished = false;
    for (int steps = 0; !finished; steps++) {
      String friend = "friend-" + steps + "-";
      String inviter = "inviter-" + steps;
      shop.referrals.accept(friend, new CouponCode(shop.wallet(inviter).referralCode()));
      TestOrder order = shop.keep(shop.order(friend, 100_00));
      TestOrder paidWithIt = shop.buy(shop.order(inviter, 200_00).paidWith(30, 3_00));
      List<String> before = shop.ledger(friend);
      try {
        shop.erase(failingAfter(steps), friend, ALIAS + steps);
        finished = true;
        assertThat(steps).isGreaterThan(20);
      } catch (MongoException crash) {
        shop.erase(shop.database, friend, ALIAS + steps);
      }

      assertThat(shop.ledger(ALIAS + steps)).isEqualTo(before);
      shop.hear(paidWithIt.cancel(), order.refund(100_00));
      assertThat(shop.ledger(inviter))
          .containsExactly("REFERRAL 50", "REDEEM -30", "REFUND 30", "TAKE_BACK -50");
      assertNoTraceOf(friend);
    }
  }

  private MongoDatabase failingAfter(int steps) {
    AtomicInteger left = new AtomicInteger(steps);
    return (MongoDatabase)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {MongoDatabase.class},
            (proxy, method, arguments) -> {
              if (left.getAndDecrement() <= 0) {
                throw new MongoException("cut short");
              }
              return method.invoke(shop.database, arguments);
            });
  }

  /** An event that has yet to be sent keeps its id. */
  private void assertNoTraceOf(String customerId) {
    for (String name : shop.database.listCollectionNames()) {
      assertThat(
              shop.database
                  .getCollection(name)
                  .find()
                  .projection(Projections.exclude("outbox"))
                  .map(Document::toJson))
          .as(name)
          .noneMatch(stored -> stored.contains(customerId));
    }
  }
}
