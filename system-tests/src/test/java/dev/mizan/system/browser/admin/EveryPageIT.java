package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.mizan.system.browser.Visitor;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An error in a page's script, or a breach of its security policy, fails these by itself. */
class EveryPageIT extends AdminTest {
  private static final String QUERY = "?q=" + URLEncoder.encode(MARKUP, StandardCharsets.UTF_8);

  @ParameterizedTest
  @CsvSource({"en, ltr, 1280", "ar, rtl, 375"})
  void everyPageOfTheMenuAndEveryBlankFormOpensAndFitsTheScreen(
      String locale, String direction, int width) {
    Visitor staff = staff(locale);
    staff.page().setViewportSize(width, 800);
    AdminPage page = AdminPage.open(staff, "");
    Deque<String> paths = new ArrayDeque<>();
    page.find("#sidebar-nav a").all().forEach(link -> paths.add(link.getAttribute("href")));
    Assertions.assertThat(paths).hasSizeGreaterThan(18);

    Set<String> seen = new HashSet<>();
    while (!paths.isEmpty()) {
      String path = paths.remove();
      AdminPage.open(staff, path.substring("/console".length()));
      assertThat(page.find("html[dir=" + direction + "] h1")).not().isEmpty();
      assertThat(page.find("[hx-trigger=load]")).hasCount(0);
      // A form's markup is the same in every language, and axe takes a second a page.
      if (direction.equals("rtl") || !seen.contains(path)) {
        staff.assertAccessible();
      }
      page.part("new").all().stream()
          .map(link -> link.getAttribute("href"))
          .filter(seen::add)
          .forEach(paths::add);
    }
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void markupInANameStaysText(String locale) {
    String product = product(MARKUP, 10);
    String customer = unique("shopper");
    String rule =
        createForThisTest(
            "/admin/promotions/rules",
            "{name: ?, conditions: {productId: ?}, effects: {percentOff: 10, badge: ?}}",
            MARKUP,
            product,
            MARKUP);
    String coupon =
        createForThisTest(
            "/admin/coupons",
            "{code: ?, name: ?, type: 'fixed', value: 1}",
            unique("<img>"),
            MARKUP);
    SANDBOX.settleDefinitions();
    merchant.put("/admin/customers/" + customer, "{name: ?, segments: [?]}", MARKUP, MARKUP).data();
    String order = placeOrder(customer, "cod", product);
    createForThisTest(
        "/admin/gifts", "{name: ?, giftProductId: ?, requiredProductId: 'none'}", MARKUP, product);
    merchant
        .post(
            "/admin/loyalty/adjustments", "{customerId: ?, points: 5, reason: ?}", customer, MARKUP)
        .data(201);
    SANDBOX.settleDefinitions();
    Visitor staff = staff(locale);

    for (String path :
        List.of(
            "",
            "/manage/rules" + QUERY,
            "/promotions" + QUERY,
            "/calendar",
            "/manage/rules/duplicate/" + rule,
            "/customers/" + customer,
            "/manage/rules/edit/" + rule,
            "/manage/rules/history/" + rule,
            "/manage/coupons" + QUERY,
            "/manage/products" + QUERY,
            "/manage/products/edit/" + product,
            "/gift-stock?productId=" + product,
            "/orders/" + order,
            "/refunds/" + order,
            "/wallets/" + customer,
            "/simulator?shippingMode=STORE_PICKUP&items=0&items%5B0%5D.quantity=1&items%5B0%5D.variantId="
                + product)) {
      assertIsText(AdminPage.open(staff, path), MARKUP);
    }
    assertIsText(AdminPage.open(staff, "/search").search(MARKUP), MARKUP);
    assertIsText(AdminPage.open(staff, "/coupons/" + coupon + "/codes"), "<IMG>");
    assertIsText(AdminPage.open(staff, "/coupons/" + coupon + "/redemptions"), "<IMG>");
    assertIsText(AdminPage.open(staff, "/simulator").pick("items[0].variantId", product), MARKUP);
  }

  @Test
  void aCustomerIsToldThatThePanelIsNotTheirs() {
    Visitor customer = visitor("en").signIn(unique("shopper"));

    for (String path :
        List.of("", "/manage/coupons/new", "/orders", "/export/orders", "/lookup/PRODUCT")) {
      Assertions.assertThat(customer.open("/console" + path)).as(path).isEqualTo(403);
      assertThat(customer.page().getByTestId("error-page")).containsText("does not have the role");
    }
    customer.page().getByTestId("error-page").locator("button").click();
    assertThat(customer.page().getByTestId("sign-in")).isVisible();
  }

  @Test
  void aMarketerIsOfferedPromotionsAloneAndToldWhyTheRestIsClosed() {
    Visitor marketer = visitor("en").signIn("demo-marketer");
    AdminPage dashboard = AdminPage.open(marketer, "");
    assertThat(dashboard.part("no-reports")).isVisible();
    assertThat(dashboard.find("#sidebar-nav")).containsText("Coupons");
    assertThat(dashboard.find("#sidebar-nav")).not().containsText("Orders");

    for (String path : List.of("/orders", "/manage/products/new", "/reports/settlement")) {
      Assertions.assertThat(marketer.open("/console" + path)).as(path).isEqualTo(403);
      assertThat(dashboard.part("error-page")).containsText("does not have the role");
    }
    AdminPage.open(marketer, "/simulator").pick("items[0].variantId", product("Lamp", 10));
    assertThat(dashboard.find(".chip")).hasText("Lamp");
  }

  private static void assertIsText(AdminPage page, String markup) {
    assertThat(page.find("main")).containsText(markup);
    assertThat(page.find("main img, body script")).hasCount(0);
  }
}
