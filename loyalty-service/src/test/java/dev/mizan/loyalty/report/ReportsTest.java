package dev.mizan.loyalty.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.loyalty.Programme;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.report.SettlementReport.SellerRow;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReportsTest extends ProgrammeTest {
  private static final Range ALWAYS = new Range(null, null);

  @BeforeEach
  void danaPaysWithPointsOnTheTwelfthAndReturnsAPartOnTheThirteenth() {
    shop.set("{'sellerSharePercent': 50, 'sellerShares': {'s2': 100}}");
    shop.activity("{'id': 'a', 'type': 'REGISTERED', 'customerId': 'omar'}");
    shop.give(DANA, 200);
    shop.give(DANA, 30, "P1D");
    shop.give(OMAR, 5, "P20D");
    shop.pass("P2D");
    TestOrder order = shop.buy(shop.order(DANA, 400_00).line("s2", 100_00).paidWith(200, 20_00));
    shop.buy(shop.order(DANA, 100_00));
    shop.buy(shop.order(OMAR, 50_00));
    shop.set("{'sellerSharePercent': 0}");
    shop.pass("P1D");
    shop.hear(order.refundLine(0, 150_00));
  }

  @Test
  void theSummaryAddsUpInAllAndByDay() {
    Summary summary = summary(ALWAYS);
    assertThat(summary.issuedBySource()).isEqualTo(new Summary.BySource(0, 0, 100, 0, 0, 235, 0));
    assertThat(List.of(summary.issued(), summary.used(), summary.expired(), summary.outstanding()))
        .containsExactly(335L, 140L, 30L, 165L);
    assertThat(summary.liability()).isEqualByComparingTo("16.5");
    assertThat(summary.sellerCost()).isEqualByComparingTo("9");
    assertThat(summary.platformCost()).isEqualByComparingTo("5");
    assertThat(summary.byDay())
        .extracting(Summary.Day::outstanding)
        .containsExactly(335L, 305L, 105L, 165L);
  }

  @Test
  void aPeriodOpensWithWhatWasOutstandingBeforeIt() {
    Summary summary = summary(shop.body("{'from': '2026-01-12', 'to': '2026-01-12'}", Range.class));
    assertThat(List.of(summary.opening(), summary.used(), summary.outstanding()))
        .containsExactly(305L, 200L, 105L);
  }

  @Test
  void settlementIsNetOfRefundsAtTheSharesOfThePurchase() {
    assertThat(settlement(ALWAYS))
        .containsExactly(row("s1", 400, 10, 5, 5, 395), row("s2", 100, 4, 4, 0, 96));
  }

  @Test
  void aGuestsOrderIsSettledLikeAnyOtherAndMakesNoWallet() {
    shop.buy(new TestOrder("member", OMAR, shop.clock).line("s3", 70_00));
    TestOrder guests = new TestOrder("g", "guest:g", shop.clock).line("s3", 100_00);
    OrderEvent confirmed = guests.confirm();
    shop.hear(
        confirmed, confirmed, new TestOrder("u", "guest:u", shop.clock).line("s3", 9_00).place());
    assertThat(settlement(ALWAYS)).contains(row("s3", 170, 0, 0, 0, 170));

    shop.pass("P1D");
    shop.hear(guests.refund(30_00), confirmed);

    assertThat(settlement(ALWAYS)).contains(row("s3", 140, 0, 0, 0, 140));
    assertThat(settlement(shop.body("{'to': '2026-01-13'}", Range.class)))
        .contains(row("s3", 170, 0, 0, 0, 170));
    assertThat(settlement(shop.body("{'from': '2026-01-14'}", Range.class)))
        .containsExactly(row("s3", -30, 0, 0, 0, -30));
    assertThat(shop.audit().wallets()).isEqualTo(2);
  }

  @Test
  void aGuestsCashOnDeliveryIsPayableOnceItIsDelivered() {
    TestOrder order =
        shop.buy(new TestOrder("g", "guest:g", shop.clock).line("s3", 100_00).onDelivery());
    assertThat(settlement(ALWAYS).get(2).payable()).isZero();

    shop.hear(order.deliver());

    assertThat(settlement(ALWAYS)).contains(row("s3", 100, 0, 0, 0, 100));
  }

  @Test
  void ordersInAnotherCurrencyAreSettledInThatCurrency() {
    List<SellerRow> before = settlement(ALWAYS);
    shop.buy(shop.order(DANA, 40_00).in("USD"));
    shop.buy(shop.order("guest:g", 5_00).in("USD"));

    assertThat(settlement(ALWAYS, Currency.getInstance("USD")))
        .containsExactly(row("s1", 45, 0, 0, 0, 45));
    assertThat(settlement(ALWAYS)).isEqualTo(before);
  }

  @Test
  void aRefundCountsInItsOwnPeriod() {
    assertThat(settlement(shop.body("{'from': '2026-01-13'}", Range.class)))
        .containsExactly(row("s1", -150, -6, -3, -3, -147));
  }

  @Test
  void customersAreComparedByWhetherTheyRedeem() {
    Behaviour report =
        new BehaviourReport(shop.archive, shop.wallets, shop.rates, shop.clock).of(ALWAYS);
    assertThat(report.members()).isEqualTo(2);
    assertThat(report.redeemerShare()).isEqualByComparingTo("0.5");
    assertThat(report.withPoints())
        .isEqualTo(new Behaviour.Group(1, BigDecimal.valueOf(500), 1, BigDecimal.ONE));
    assertThat(report.withoutPoints())
        .isEqualTo(new Behaviour.Group(2, BigDecimal.valueOf(75), 1, BigDecimal.ZERO));
    assertThat(report.daysToFirstRedemption()).isEqualByComparingTo("2");
    assertThat(report.topEarners())
        .containsExactly(new Behaviour.Earner(DANA, 230), new Behaviour.Earner(OMAR, 105));
    assertThat(report.aboutToExpire().points()).isEqualTo(5);
  }

  private Summary summary(Range range) {
    return new SummaryReport(shop.archive, shop.rates, Programme.SHOP).of(range);
  }

  private List<SellerRow> settlement(Range range) {
    return settlement(range, null);
  }

  private List<SellerRow> settlement(Range range, Currency currency) {
    return new SettlementReport(shop.archive, shop.walletless, Programme.SHOP)
        .of(new SettlementReport.SettlementQuery(range.from(), range.to(), currency));
  }

  private static SellerRow row(String sellerId, long... amounts) {
    BigDecimal[] a =
        Arrays.stream(amounts).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    return new SellerRow(sellerId, a[0], a[1], a[2], a[3], a[4], BigDecimal.ZERO, a[4]);
  }
}
