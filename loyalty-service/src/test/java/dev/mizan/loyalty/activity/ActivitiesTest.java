package dev.mizan.loyalty.activity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.loyalty.ProgrammeTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ActivitiesTest extends ProgrammeTest {

  @Test
  void welcomePointsComeOnceACustomer() {
    assertThat(register("a1", DANA).points()).isEqualTo(100);
    assertThat(register("a1", DANA).duplicate()).isTrue();
    assertThat(register("a2", DANA).points()).isZero();
    assertThat(shop.ledger(DANA)).containsExactly("WELCOME 100");
  }

  @Test
  void anIdCountsOnceWhoeverItNames() {
    register("a1", DANA);
    assertThat(register("a1", OMAR).points()).isZero();
    assertThat(shop.available(OMAR)).isZero();
  }

  @Test
  void aReviewEarnsOnceAProductAndMoreWithMedia() {
    String review =
        "{'id': '%s', 'type': 'REVIEW_APPROVED', 'customerId': 'dana', 'productId': '%s',"
            + " 'withMedia': %s}";
    shop.activity(review.formatted("r1", "mug", false));
    shop.activity(review.formatted("r2", "mug", true));
    shop.activity(review.formatted("r3", "pot", true));
    assertThat(shop.ledger(DANA)).containsExactly("REVIEW 10", "REVIEW 20");
  }

  @Test
  void bonusesOnAnActivityAddUpWithinTheirLimits() {
    shop.campaign("{'trigger': 'CHECK_IN', 'points': 5, 'perCustomerLimit': 2}");
    shop.campaign("{'trigger': 'CHECK_IN', 'points': 1}");
    shop.campaign("{'trigger': 'CHECK_IN', 'points': 100, 'isActive': false}");
    String checkIn = "{'id': 'c%d', 'type': 'CHECK_IN', 'customerId': 'dana'}";
    assertThat(IntStream.range(0, 3).mapToObj(i -> shop.activity(checkIn.formatted(i)).points()))
        .containsExactly(6L, 6L, 1L);
  }

  @Test
  void aBadReferralCodeDoesNotCostTheWelcomePoints() {
    Activities.ActivityResult result =
        shop.activity(
            "{'id': 'a', 'type': 'REGISTERED', 'customerId': 'dana', 'referralCode': 'NOPE'}");
    assertThat(result.points()).isEqualTo(100);
    assertThat(result.referralRefused()).contains("Nobody");
  }

  private Activities.ActivityResult register(String id, String customerId) {
    return shop.activity(
        "{'id': '%s', 'type': 'REGISTERED', 'customerId': '%s'}".formatted(id, customerId));
  }
}
