package dev.mizan.loyalty.reward;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.loyalty.Programme;
import dev.mizan.loyalty.challenge.Challenge;
import dev.mizan.loyalty.prize.Prize;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RewardShopTest {
  private final Programme shop = new Programme();
  private final String reward =
      shop.catalogue
          .definitions()
          .create(
              shop.body("{points: 100, stock: 1, gives: {couponId: 'k'}}", CatalogueReward.class),
              "ann")
          .id();

  @AfterEach
  void close() {
    assertThat(shop.audit().mismatches()).isZero();
    shop.close();
  }

  @Test
  void whatIsOwedIsGivenOnceTheCouponServiceIsBack() {
    redeemWhileItIsDown();
    recover();
    assertThat(shop.issuer.issued).containsOnlyKeys("p1");
    assertThat(shop.available("dana")).isEqualTo(50);
    assertThat(shop.rewards.redeem("p1", "dana", reward).code()).isEqualTo("CODE-p1");
    assertThat(shop.stock.settled()).containsEntry(reward, 1L);
  }

  @Test
  void thePointsAndTheStockReturnWhereTheCouponHasEndedMeanwhile() {
    redeemWhileItIsDown();
    shop.issuer.live = false;
    recover();
    assertThat(shop.issuer.issued).isEmpty();
    assertThat(shop.ledger("dana")).containsExactly("ADJUSTMENT 150", "REDEEM -100", "RELEASE 100");
    assertThat(shop.stock.settled()).containsEntry(reward, 0L);
  }

  @Test
  void aRewardIsOnOfferOnlyWhileItsCouponCouldBeUsed() {
    assertThat(shop.rewards.offeredTo("dana")).hasSize(1);
    shop.issuer.live = false;
    assertThat(shop.rewards.offeredTo("dana")).isEmpty();
    shop.issuer.live = true;
    shop.issuer.exists = false;
    assertThat(shop.rewards.offeredTo("dana")).isEmpty();
  }

  @Test
  void aChallengeWhoseCouponIsGoneIsNotOnOffer() {
    shop.challenges
        .definitions()
        .create(
            shop.body("{counts: 'orders', goal: 3, gives: {couponId: 'k'}}", Challenge.class),
            "ann");
    shop.challenges.followCoupons(shop.issuer);
    assertThat(shop.challenges.live()).hasSize(1);

    shop.issuer.exists = false;
    shop.challenges.followCoupons(shop.issuer);
    shop.issuer.down = true;
    shop.challenges.followCoupons(shop.issuer);
    assertThat(shop.challenges.live()).isEmpty();
  }

  @Test
  void stockThatADeadRequestHeldComesBack() {
    shop.stock.take(new RewardStock.Hold(reward, "h", "bob", "p0"), 1L);
    shop.give("dana", 100);
    assertThatThrownBy(() -> shop.rewards.redeem("p1", "dana", reward))
        .hasMessageContaining("sold out");
    recover();
    assertThat(shop.rewards.redeem("p1", "dana", reward).state()).isEqualTo(Prize.PrizeState.GIVEN);
  }

  private void redeemWhileItIsDown() {
    shop.give("dana", 150);
    shop.issuer.down = true;
    assertThat(shop.rewards.redeem("p1", "dana", reward).state()).isEqualTo(Prize.PrizeState.OWED);
    assertThat(shop.available("dana")).isEqualTo(50);
  }

  private void recover() {
    shop.issuer.down = false;
    shop.pass("PT5M");
    shop.timers.wakeDue();
    shop.stock.settleAbandoned();
  }
}
