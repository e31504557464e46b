package dev.mizan.pricing.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.csv.invoice.InvoiceRow;
import dev.mizan.csv.reading.CsvOptions;
import dev.mizan.csv.reading.CsvSheet;
import dev.mizan.data.admin.Admin;
import dev.mizan.engine.TestShop;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.Bodies;
import dev.mizan.pricing.simulation.DraftReader;
import dev.mizan.pricing.simulation.Drafts;
import dev.mizan.web.binding.Binder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private static final String HEADER = "InvoiceNo,StockCode,Quantity,InvoiceDate,UnitPrice\n";
  private static final String THREE_DAYS =
      "3,mug,1,2024-02-03,30\n2,mug,1,2024-02-02,200\n1,mug,1,2024-02-01,100\n";

  private final TestShop shop = new TestShop().product("mug", "999", "categoryId:'kitchen'");
  private final Binder binder = new Binder(TestShop.SHOP);

  private BacktestResult backtest(String request, String rows) throws IOException {
    BacktestOptions options = Bodies.read(request, BacktestOptions.class);
    Drafts drafts = draftsOf(options);
    Skips skips = new Skips();
    Repricing repricing =
        new Repricing(
            new Comparison(drafts, options, 1, skips),
            cart -> shop.facts(),
            (past, candidates) -> Customer.UNKNOWN,
            () -> {});
    CsvSheet sheet =
        CsvSheet.open(
            () -> new ByteArrayInputStream((HEADER + rows).getBytes(StandardCharsets.UTF_8)),
            InvoiceRow.LAYOUT,
            CsvOptions.NONE);
    try (InvoiceCarts carts =
        new InvoiceCarts(sheet, options, TestShop.SHOP, new SoldArticles(shop, Map.of()), skips)) {
      sheet.forEach(carts::add);
      carts.sort(() -> {});
      carts.forEach(repricing::add);
    }
    return repricing.finish(null);
  }

  private Drafts draftsOf(BacktestOptions options) {
    return options.read(
        new DraftReader(
            new Admin(null, binder, null, null), binder, TestShop.SHOP, Clock.systemUTC()));
  }

  /** Of one order: the shop's cart as it stands, with its codes and its shipping. */
  private BacktestResult ofTheCart(String request, int maxCodes) {
    BacktestOptions options = Bodies.read(request, BacktestOptions.class);
    Comparison comparison = new Comparison(draftsOf(options), options, maxCodes, new Skips());
    comparison.add(
        new PastCart("1", TestShop.NOW, shop.cart()),
        cart ->
            shop.enter(cart.codes().stream().map(CouponCode::value).toArray(String[]::new)).facts(),
        (past, candidates) -> Customer.UNKNOWN);
    return comparison.result(null);
  }

  @ParameterizedTest
  @CsvSource({"2, 5, 500, 1", "1, 5, 0, 0", "1, 30, 0, 0", "1, 45, 1500, 1"})
  void anOrderKeepsItsOwnCodeUnlessThereIsNoRoomAndTheTriedOneIsBetter(
      int maxCodes, int off, long extra, long affected) {
    shop.line("lamp", "200", 1).coupon("{code:'OWN', type:'fixed', value:30}").enter("OWN");

    BacktestResult result =
        ofTheCart(
            "{couponCode:'TRY', drafts:{coupons:[{code:'TRY', type:'fixed', value:" + off + "}]}}",
            maxCodes);

    assertThat(List.of(result.extraDiscountMinor(), result.ordersAffected()))
        .containsExactly(extra, affected);
  }

  @Test
  void nobodyEntersACodeThatLosesThemMoreThanItGives() {
    shop.line("lamp", "200", 1).shipping(2000).offer("{type:'FREE_SHIPPING', minTotal:200}");

    BacktestResult result =
        ofTheCart("{couponCode:'TRY', drafts:{coupons:[{code:'TRY', type:'fixed', value:5}]}}", 3);

    assertThat(result.extraDiscountMinor()).isZero();
    assertThat(result.drafts().get(0).usualObstacle()).isEqualTo("not_combinable");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gifts:[{giftProductId:'bag', minOrderTotal:100}]",
        "offers:[{type:'BUY_X_GET_Y', buyProductId:'mug', getProductId:'bag', minTotal:100}]",
        "rules:[{conditions:{}, effects:{giftSku:'SKU-bag'}, maxUses:2}]"
      })
  void aGiftIsCountedAtItsListPriceThoughItHasNoStockYet(String drafts) throws IOException {
    shop.product("bag", "25", "");

    BacktestResult result = backtest("{drafts:{" + drafts + "}}", THREE_DAYS);

    assertThat(
            List.of(
                result.ordersAffected(),
                result.extraGifts(),
                result.extraGiftValueMinor(),
                result.extraDiscountMinor()))
        .containsExactly(2L, 2L, 5000L, 0L);
    assertThat(result.byDay())
        .extracting(BacktestResult.Day::extraGiftValueMinor)
        .containsExactly(2500L, 2500L, 0L);
  }

  @Test
  void freeShippingCostsTheFeeAndSaysWhyWhereThereWasNone() throws IOException {
    String request = "{drafts:{offers:[{type:'FREE_SHIPPING'}]}}";

    assertThat(backtest(request, THREE_DAYS).drafts().get(0).usualObstacle())
        .isEqualTo("nothing_to_give");
    shop.line("lamp", "200", 1).shipping(2000);
    assertThat(ofTheCart(request, 1).extraDiscountMinor()).isEqualTo(2000);
  }

  @Test
  void aDraftThatOutranksASavedCampaignCostsOnlyTheDifference() throws IOException {
    shop.campaign("{type:'percent', value:4}");
    BacktestResult result =
        backtest("{drafts:{campaigns:[{type:'percent', value:10}]}}", THREE_DAYS);
    assertThat(result.extraDiscountMinor()).isEqualTo(1980);
    assertThat(result.drafts().get(0).discountMinor()).isEqualTo(3300);
    assertThat(result.byDay())
        .extracting(day -> day.date() + " " + day.extraDiscountMinor())
        .containsExactly("2024-02-01 600", "2024-02-02 1200", "2024-02-03 180");
    assertThat(result.costliestOrders())
        .extracting(BacktestResult.Costly::orderId)
        .containsExactly("2", "1", "3");
  }

  @Test
  void aBudgetRunsOutInOrderOfTimeWhateverTheOrderOfTheFile() throws IOException {
    BacktestResult result =
        backtest("{drafts:{campaigns:[{type:'percent', value:10, budget:25}]}}", THREE_DAYS);
    assertThat(result.drafts().get(0).budgetRanOutOrderId()).isEqualTo("2");
    assertThat(result.extraDiscountMinor()).isEqualTo(1000 + 300);
    assertThat(
            backtest("{drafts:{campaigns:[{type:'percent', value:10, budget:33}]}}", THREE_DAYS)
                .drafts()
                .get(0)
                .budgetRanOutOrderId())
        .isEqualTo("3");
    assertThat(
            backtest("{drafts:{campaigns:[{type:'percent', value:10, budget:34}]}}", THREE_DAYS)
                .drafts()
                .get(0)
                .budgetRanOutAt())
        .isNull();
  }

  @Test
  void limitsOfUseHoldFromOrderToOrder() throws IOException {
    assertThat(
            backtest(
                    "{drafts:{rules:[{conditions:{}, effects:{amountOff:1}, maxUses:2}]}}",
                    THREE_DAYS)
                .extraDiscountMinor())
        .isEqualTo(200);
    String coupon = "drafts:{coupons:[{code:'TRY', type:'fixed', value:5, usageLimit:2}]}";
    assertThat(backtest("{couponCode:'try', " + coupon + "}", THREE_DAYS).extraDiscountMinor())
        .isEqualTo(1000);
    BacktestResult unentered = backtest("{" + coupon + "}", THREE_DAYS);
    assertThat(unentered.ordersAffected()).isZero();
    assertThat(unentered.assumptions()).anyMatch(said -> said.contains("couponCode"));
  }

  @Test
  void aDraftKeepsToItsDatesUnlessTheyAreIgnored() throws IOException {
    String drafts = "drafts:{campaigns:[{type:'percent', value:10, startAt:'2024-02-03'}]}";
    assertThat(backtest("{" + drafts + "}", THREE_DAYS).extraDiscountMinor()).isEqualTo(300);
    assertThat(backtest("{ignoreDates:true, " + drafts + "}", THREE_DAYS).extraDiscountMinor())
        .isEqualTo(3300);
  }

  @Test
  void theInvoiceGivesThePricesAndTheCatalogueTheCategory() throws IOException {
    String rows =
        "1,mug,1,2024-02-01,10\n2,jug,1,2024-02-01,50\n1,mug,2,2024-02-01,20\n1,SKU-mug,1,2024-02-01,0\n1,jug,1,2024-02-01,70\n";
    BacktestResult result =
        backtest(
            "{drafts:{campaigns:[{type:'percent', value:10, appliesTo:'categories', categoryIds:['kitchen']}]}}",
            rows);
    assertThat(
            List.of(
                result.ordersSeen(),
                result.ordersAffected(),
                result.listValueMinor(),
                result.extraDiscountMinor()))
        .containsExactly(2L, 1L, 17_000L, 500L);
  }

  @Test
  void everyUnusableRowIsCountedAndNamed() throws IOException {
    String rows =
        """
        C1,mug,-1,2024-02-01,10
        2,mug,-1,2024-02-01,10
        2,mug,1,2024-02-01,10
        3,mug,1,2024-02-01,-10
        4,mug,1,2024-02-01,0.001
        Total,,5,,30
        5,mug,1000001,2024-02-01,1
        6,mug,1000000,2024-02-01,90000000000000
        """;
    BacktestResult result = backtest("{drafts:{campaigns:[{type:'percent', value:10}]}}", rows);
    assertThat(List.of(result.ordersSeen(), result.ordersSkipped(), result.extraDiscountMinor()))
        .containsExactly(6L, 5L, 100L);
    assertThat(result.skipped())
        .extracting(
            skipped ->
                skipped.reason().code()
                    + " "
                    + skipped.orders()
                    + " "
                    + skipped.rows()
                    + " "
                    + skipped.examples())
        .containsExactly(
            "return 1 1 [row 2, column InvoiceNo: \"C1\"]",
            "quantity_not_positive 0 1 [row 3, column Quantity: \"-1\"]",
            "negative_price 1 1 [row 5, column UnitPrice: \"-10\"]",
            "fraction_of_minor_unit 1 1 [row 6, column UnitPrice: \"0.001\"]",
            "too_large 2 0 [order 5, order 6]");
  }

  @Test
  void aFileLargerThanMemoryIsJoinedIntoTheSameInvoices() throws IOException {
    List<String> rows =
        IntStream.range(0, 45_000)
            .mapToObj(n -> n % 9_000 + ",mug,1,2024-02-01,0.01\n")
            .collect(Collectors.toList());
    Collections.shuffle(rows, new Random(3));
    BacktestResult result =
        backtest("{drafts:{campaigns:[{type:'percent', value:10}]}}", String.join("", rows));
    assertThat(List.of(result.ordersSeen(), result.extraDiscountMinor()))
        .containsExactly(9_000L, 9_000L);
    assertThat(result.costliestOrders()).hasSize(10);
  }
}
