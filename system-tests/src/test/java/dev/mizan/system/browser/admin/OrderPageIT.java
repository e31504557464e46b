package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.mizan.system.browser.Visitor;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An order's page tells of money only what has happened, or is still to. */
class OrderPageIT extends AdminTest {
  private final String customer = unique("shopper");
  private final String lamp = product("Lamp", 100);

  @ParameterizedTest
  @CsvSource({"cod, en", "external, he"})
  void anOrderThatIsCancelledUnpaidOwesNothingAndGetsNoMoneyBack(String method, String locale) {
    merchant
        .post(
            "/admin/loyalty/adjustments", "{customerId: ?, points: 200, reason: 'Test'}", customer)
        .data();
    String id =
        SANDBOX
            .customer(customer)
            .post(
                "/checkout/" + method,
                "{shippingMode: 'STORE_PICKUP', points: 200, items: [{variantId: ?, quantity: 1}]}",
                lamp)
            .id();
    Visitor staff = staff(locale);
    AdminPage order = AdminPage.open(staff, "/orders/" + id);
    order.assertShows("due", "80.00");
    assertThat(order.part("points-used")).isVisible();
    assertThat(order.part("paid")).hasCount(0);

    order.press("cancel").press("confirm-cancel");

    assertThat(order.part("status")).hasAttribute("data-status", "CANCELLED");
    for (String untrue : List.of("due", "paid", "points-used", "refunded-cash")) {
      assertThat(order.part(untrue)).hasCount(0);
    }
    assertThat(order.find("main")).not().containsText("Money back");
    staff.look("cancelled-" + method);
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void aPickupIsALineAndARefundToCreditSpeaksOfNoCash(String locale) {
    Visitor staff = staff(locale);
    AdminPage order =
        AdminPage.open(staff, "/orders/" + placeOrder(customer, "cod", lamp)).press("deliver");
    assertThat(order.part("shipping")).isVisible();
    assertThat(order.find("main section.card > h2:only-child")).hasCount(0);
    staff.look("pickup-" + locale);

    order.press("refund").check("what", "everything").check("toCredit", "true").press("preview");

    order.assertShows("credit", "100.00");
    assertThat(order.part("cash")).hasCount(0);
    assertThat(order.find("main")).not().containsText(locale.equals("en") ? "cash" : "نقد");
    staff.look("to-credit-" + locale);
  }

  @Test
  void aRefundBeforeDeliveryLowersWhatIsCollectedAndOneAfterItIsMoneyBack() {
    String id = placeOrder(customer, "cod", lamp);
    merchant.post("/order/refund", "{orderId: ?, amount: 30}", id).data();
    Visitor staff = staff("en");

    AdminPage order = AdminPage.open(staff, "/orders/" + id);
    order.assertShows("due", "70.00");
    order.assertShows("not-collected", "30.00");
    assertThat(order.find("main")).not().containsText("Money back");
    staff.look("undelivered");

    order.press("deliver").assertShows("paid", "70.00");
    merchant.post("/order/refund", "{orderId: ?, amount: 5}", id).data();
    AdminPage.open(staff, "/orders/" + id).assertShows("refunded-cash", "5.00");
    order.assertShows("paid", "70.00");
    staff.look("delivered");
  }
}
