package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import dev.mizan.system.browser.shop.CataloguePage;
import dev.mizan.system.browser.shop.CheckoutPage;
import dev.mizan.system.browser.shop.OrderPage;
import dev.mizan.system.browser.shop.WalletPage;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoryIT extends AdminTest {
  @ParameterizedTest
  @CsvSource({"en, 10, 300, 200, 1", "ar, ١٠, ٣٠٠, ٢٠٠, ١"})
  void aCouponAndPointsPayForAnOrderAndARefundReturnsBoth(
      String locale, String ten, String threeHundred, String twoHundred, String one) {
    String customer = unique("shopper");
    String code = unique("STORY");
    String lamp = product("Lamp", 100);
    String vase = product("Vase", 50);
    Visitor staff = staff(locale);

    AdminPage.open(staff, "/manage/coupons/new")
        .type("code", code)
        .type("percentOff", ten)
        .press("save");
    String coupon = saved("/admin/coupons", code).path("id").asText();
    AdminPage.open(staff, "/wallets/" + customer)
        .type("points", threeHundred)
        .type("reason", "Welcome")
        .check("newCustomer", "true")
        .press("save")
        .assertShows("available", "300");

    Visitor shopper = visitor(locale).signIn(customer);
    CataloguePage.search(shopper, lamp).add(lamp).add(lamp);
    CheckoutPage checkout =
        CataloguePage.search(shopper, vase)
            .add(vase)
            .openCart()
            .checkOut()
            .collectFromStore()
            .enterCoupon(code);
    checkout.assertShows("total", "225.00");
    checkout.usePoints(twoHundred).assertShows("amount-due", "205.00");
    OrderPage confirmation = checkout.pay();
    confirmation.assertShows("amount-paid", "205.00");

    // One lamp cost 90 of the 225, so it takes that share of the 200 points with it.
    AdminPage order = AdminPage.open(staff, "/orders/" + confirmation.orderId());
    order.press("refund").type("quantity-0", one).press("preview");
    order.assertShows("cash", "82.00");
    order.assertShows("points", "80");
    Assertions.assertThat(
            merchant.get("/admin/orders/" + confirmation.orderId()).data().path("refunds"))
        .isEmpty();
    order.press("confirm-refund").assertShows("not-collected", "82.00");

    AdminPage.open(staff, "/wallets/" + customer).reloadUntil("available", "180");
    WalletPage wallet = WalletPage.open(shopper);
    wallet.assertShows("balance", "180");
    PageObject.assertShows(wallet.pointsOf("REFUND"), "80");

    // Other tests' orders are in the totals too, so the dashboard is held against the reports.
    JsonNode report = merchant.get("/admin/reports/promotions").data();
    Assertions.assertThat(
            report
                .path("promotions")
                .valueStream()
                .filter(row -> row.path("id").asText().equals(coupon)))
        .extracting(
            row -> row.path("discountMinor").asInt(), row -> row.path("revenueMinor").asInt())
        .containsExactly(Assertions.tuple(15_00, 135_00));
    AdminPage dashboard = AdminPage.open(staff, "");
    dashboard.reloadUntil("revenue", report.at("/totals/revenue").asText());
    dashboard.reloadUntil("discount", report.at("/totals/discount").asText());
    dashboard.reloadUntil(
        "points-used", merchant.get("/admin/loyalty/reports/summary").data().path("used").asText());
    assertThat(dashboard.part("chart").locator("canvas")).hasCount(2);
    assertThat(dashboard.part("chart").first().locator("tbody tr")).hasCount(30);
  }
}
