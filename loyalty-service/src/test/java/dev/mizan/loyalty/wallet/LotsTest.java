package dev.mizan.loyalty.wallet;

import static dev.mizan.contracts.claims.HoldAnswer.Refusal.POINTS_INSUFFICIENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.activity.Adjustment;
import dev.mizan.loyalty.statement.EntryView;
import dev.mizan.loyalty.statement.WalletView;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.json.Json;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LotsTest extends ProgrammeTest {

  @Test
  void aCustomerWhoNeverEarnedHasZeros() {
    WalletView wallet = shop.wallet(DANA);
    assertThat(List.of(wallet.total(), wallet.used(), wallet.available())).containsOnly(0L);
    assertThat(wallet.referralCode()).hasSize(8).isEqualTo(shop.wallet(DANA).referralCode());
  }

  @Test
  void pointsAreSpentSoonestFirstAndOnlyWhatIsLeftExpires() {
    shop.give(DANA, 60, "P6M");
    shop.give(DANA, 100, "P1M");
    shop.buy(shop.order(DANA, 500_00).paidWith(80, 8_00));
    shop.pass("P1M");
    assertThat(shop.wallet(DANA).expired()).isEqualTo(20);
    assertThat(shop.available(DANA)).isEqualTo(60);
  }

  @Test
  void aLotCannotBeSpentFromItsMomentOnThoughNoSweepHasRun() {
    shop.give(DANA, 100, "PT10S");
    shop.pass("PT9.999S");
    assertThat(shop.facts(DANA, null).available()).isEqualTo(100);
    shop.pass("PT0.001S");
    assertThat(shop.hold(shop.order(DANA, 500_00).paidWith(50, 5_00)))
        .isEqualTo(POINTS_INSUFFICIENT);
  }

  @Test
  void heldPointsOutliveTheirLotUntilTheyAreReleased() {
    shop.give(DANA, 100, "PT1M");
    TestOrder order = shop.order(DANA, 500_00).paidWith(70, 7_00);
    shop.hold(order);
    shop.pass("PT2M");
    assertThat(shop.wallet(DANA).held()).isEqualTo(70);
    assertThat(shop.facts(DANA, order.id).available()).isZero();
    shop.hear(order.cancel());
    assertThat(shop.ledger(DANA))
        .containsExactly("ADJUSTMENT 100", "REDEEM -70", "EXPIRY -30", "RELEASE 70", "EXPIRY -70");
  }

  @Test
  void refundedPointsReturnToTheLongestLivedLotFirstAndLastThirtyDays() {
    shop.give(DANA, 100, "P2D");
    shop.give(DANA, 100, "P6M");
    TestOrder order = shop.buy(shop.order(DANA, 500_00).paidWith(200, 20_00));
    shop.hear(order.refund(150_00));
    assertThat(shop.wallet(DANA).expiring()).containsExactly(expiring(60, "P6M"));
    shop.hear(order.refund(350_00));
    assertThat(shop.wallet(DANA).expiring())
        .containsExactly(expiring(100, "P30D"), expiring(100, "P6M"));
  }

  @Test
  void aRefundPaysOffADebtBeforeItFillsALot() {
    shop.give(DANA, 200);
    TestOrder first = shop.keep(shop.order(DANA, 500_00).paidWith(200, 20_00));
    shop.buy(shop.order(DANA, 500_00).paidWith(96, 9_60));
    shop.hear(first.refund(500_00));
    shop.pass("P2Y");
    assertThat(shop.wallet(DANA).expired()).isEqualTo(104);
    assertThat(shop.available(DANA)).isZero();
  }

  @Test
  void fromMinusNinetySixARefundOfTwoHundredLeavesOneHundredAndFourToExpire() {
    TestOrder earner = shop.keep(shop.order(DANA, 480_00));
    shop.give(DANA, 104);
    TestOrder spender = shop.buy(shop.order(DANA, 500_00).paidWith(200, 20_00));
    shop.hear(earner.refund(480_00));
    assertThat(shop.available(DANA)).isEqualTo(-96);
    shop.hear(spender.refund(500_00));
    shop.pass("P2Y");
    assertThat(shop.wallet(DANA).expired()).isEqualTo(104);
    assertThat(shop.available(DANA)).isZero();
  }

  @Test
  void anAdjustmentNeverGoesBelowZeroAndIsPostedOnce() {
    Adjustment gift = new Adjustment(DANA, 30, "sorry", null, null);
    assertThat(shop.adjust("a", gift)).isEqualTo(shop.adjust("a", gift));
    assertThatThrownBy(() -> shop.give(DANA, -31)).hasMessageContaining("has 30 points");
    shop.give(DANA, -30);
    assertThat(shop.ledger(DANA)).containsExactly("ADJUSTMENT 30", "ADJUSTMENT -30");
  }

  @Test
  void whatIsLeftOfALotIsAnnouncedOnceAWeekAhead() {
    shop.give(DANA, 100, "P30D");
    shop.give(DANA, -40);
    for (String span : List.of("P22DT23H", "PT1H", "P1D", "P6D")) {
      shop.pass(span);
      shop.timers.wakeDue();
    }
    await().untilAsserted(() -> assertThat(shop.published("entry")).hasSize(3));
    await().untilAsserted(() -> assertThat(shop.published("expiring")).hasSize(1));
    JsonNode notice = shop.published("expiring").get(0);
    assertThat(notice.get("points").asLong()).isEqualTo(60);
    assertThat(notice.get("at").asText()).isEqualTo("2026-02-02T09:00:00Z");
    assertThat(notice.get("expiresAt").asText()).isEqualTo("2026-02-09T09:00:00Z");
  }

  @Test
  void pointsWithLessThanAWeekToLiveAreAnnouncedAtOnce() {
    shop.give(DANA, 100, "P3D");
    await().untilAsserted(() -> assertThat(shop.published("expiring")).hasSize(1));
  }

  @Test
  void hundredsOfLotsLeaveTheWalletSmallAndAllExpireInTheirOrder() {
    for (int lot = 0; lot < 450; lot++) {
      shop.give(DANA, 10, "PT" + (1 + lot * 7 % 450) + "H");
    }
    assertThat(Json.write(shop.wallets.read(DANA)).length()).isLessThan(2_500);
    TestOrder order = shop.buy(shop.order(DANA, 900_00).paidWith(1_005, 100_50));
    assertThat(shop.wallet(DANA).expiring().get(0)).isEqualTo(expiring(5, "PT101H"));
    shop.pass("P1Y");
    assertThat(shop.wallet(DANA).expired()).isEqualTo(3_495);
    shop.hear(order.refund(900_00));
    assertThat(shop.available(DANA)).isEqualTo(1_005);
  }

  @Test
  void historyIsPagedNewestFirstAndKeepsCustomersApart() {
    IntStream.rangeClosed(1, 5).forEach(points -> shop.give("a", points));
    shop.give("a/0", 99);
    Listing<EntryView> first = shop.statements.history("a", new PageQuery(null, 3));
    Listing<EntryView> rest = shop.statements.history("a", new PageQuery(first.page().next(), 3));
    assertThat(first.data()).extracting(EntryView::points).containsExactly(5L, 4L, 3L);
    assertThat(rest.data()).extracting(EntryView::points).containsExactly(2L, 1L);
    assertThat(rest.page().next()).isNull();
  }

  @Test
  void theTimersFinishAWriteThatStoppedHalfWay() {
    AtomicInteger chances = new AtomicInteger();
    shop.store.failWhen(() -> chances.incrementAndGet() > 2);
    shop.give(DANA, 100);
    shop.store.heal();
    assertThat(shop.database.getCollection("entries").countDocuments()).isZero();
    shop.pass("PT2S");
    shop.timers.wakeDue();
    assertThat(shop.database.getCollection("entries").countDocuments()).isOne();
  }
}
