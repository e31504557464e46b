package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An agent can tell what a refund does, find things from any box, and read a webhook's log. */
class AgentsDeskIT extends AdminTest {
  private final String customer = unique("shopper");

  @ParameterizedTest
  @CsvSource({"en, blocked, ended", "ar, محظورة, انتهت"})
  void aRefundTellsSizesApartAndNamesTheClosedCardsThatItPaysTo(
      String locale, String blocked, String ended) {
    String shirt = unique("shirt");
    merchant
        .put(
            "/admin/products/" + shirt,
            "{title: 'Shirt', variants: [{id: ?, title: 'Small', prices: [{amount: 50}]}, {id: ?, title: 'Large', prices: [{amount: 50}]}]}",
            shirt + "-s",
            shirt + "-l")
        .data();
    afterThisTest(() -> merchant.delete("/admin/products/" + shirt));
    SANDBOX.settleDefinitions();
    JsonNode first = merchant.post("/admin/gift-cards", "{amount: 30}").data(201);
    JsonNode second = merchant.post("/admin/gift-cards", "{amount: 20}").data(201);
    String order =
        SANDBOX
            .customer(customer)
            .post(
                "/checkout/cod",
                "{shippingMode: 'STORE_PICKUP', giftCards: [?, ?], items: [{variantId: ?, quantity: 1}, {variantId: ?, quantity: 1}]}",
                first.path("code").asText(),
                second.path("code").asText(),
                shirt + "-s",
                shirt + "-l")
            .id();
    merchant.post("/order/deliver", "{orderId: ?}", order).data();
    merchant.patch("/admin/gift-cards/" + first.path("id").asText(), "{isActive: false}").data();
    merchant
        .patch("/admin/gift-cards/" + second.path("id").asText(), "{expiresAt: '2020-01-01'}")
        .data();
    Visitor agent = visitor(locale).signIn("demo-agent");

    AdminPage page = AdminPage.open(agent, "/refunds/" + order);
    assertThat(page.find(".returned label")).containsText(new String[] {"Small", "Large"});
    page.type("quantity-0", "1").type("quantity-1", "1").check("toCredit", "true").press("preview");
    assertThat(page.part("closed-card"))
        .containsText(new String[] {first.path("last4").asText(), second.path("last4").asText()});
    assertThat(page.part("closed-card")).containsText(new String[] {blocked, ended});
    PageObject.assertShows(page.part("closed-card").first().locator("p"), "30.00");
    agent.assertAccessible();
    agent.look("refund-cards-" + locale);

    page.press("confirm-refund").assertShows("to-cards", "50.00");
    page.assertShows("to-credit", "50.00");
    agent.assertAccessible();
    agent.look("refunded-" + locale);
    Assertions.assertThat(
            page.part("refund-row")
                .evaluate("row => row.offsetWidth <= row.closest('.card').clientWidth"))
        .isEqualTo(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "he"})
  void everyBoxFindsWhatTheTopOneDoes(String locale) {
    String family = unique("n").replace("-", "");
    String email = customer + "@example.com";
    merchant
        .put("/admin/customers/" + customer, "{name: ?, email: ?}", "Dana " + family, email)
        .data();
    String order = placeOrder(customer, "cod", product("Lamp", 100));
    String code =
        merchant.post("/admin/gift-cards", "{amount: 30}").data(201).path("code").asText();
    Visitor staff = staff(locale);

    AdminPage page = AdminPage.open(staff, "/search");
    assertThat(page.search(code.toLowerCase(Locale.ROOT)).part("card")).hasCount(1);
    assertThat(page.search(family).part("order")).containsText(customer);
    staff.look("search-" + locale);
    page.search(email).press("its-wallet");
    assertThat(page.find("h1")).containsText(customer);

    for (String list : List.of("/orders", "/gift-cards", "/manage/customers", "/promotions")) {
      assertThat(AdminPage.open(staff, list).searchList(code).part("card")).hasCount(1);
      Assertions.assertThat(staff.page().url()).doesNotContain(code);
      // The list of customers has a match of its own for a name.
      String key = list.equals("/manage/customers") ? order : family + " dana";
      assertThat(AdminPage.open(staff, list).searchList(key).part("order")).containsText(customer);
      staff.look("box" + list.replace('/', '-') + "-" + locale);
    }
    staff.assertAccessible();
    AdminPage.open(staff, "/manage/customers").searchList(family + " dana");
    assertThat(page.find("main tbody")).containsText("Dana " + family);
    assertThat(AdminPage.open(staff, "/wallets").searchList(email).find("h1"))
        .containsText(customer);
    AdminPage.open(staff, "/wallets").searchList(customer + "x");
    assertThat(page.part("elsewhere")).isVisible();
    staff.look("wallets-" + locale);
    assertThat(page.press("new-wallet").part("stranger")).isVisible();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ar"})
  void theLogIsFilteredByStateNamesTheOrderAndKeepsItsPage(String locale) throws IOException {
    AtomicInteger answer = new AtomicInteger(204);
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        call -> {
          call.sendResponseHeaders(answer.get(), -1);
          call.close();
        });
    receiver.start();
    afterThisTest(() -> receiver.stop(0));
    String id =
        createForThisTest(
            "/admin/webhooks",
            "{url: ?, events: ['dev.mizan.order.placed']}",
            "http://127.0.0.1:" + receiver.getAddress().getPort() + "/");
    String webhook = "/admin/webhooks/" + id;
    String order = placeOrder(customer, "cod", product("Lamp", 100));
    await()
        .untilAsserted(
            () ->
                Assertions.assertThat(
                        merchant
                            .get(webhook + "/deliveries?status=DELIVERED")
                            .data()
                            .findValuesAsText("orderId"))
                    .contains(order));
    answer.set(500);
    for (int i = 0; i < 27; i++) {
      merchant.post(webhook + "/test", "{}").data();
    }
    Visitor staff = staff(locale);

    AdminPage page =
        AdminPage.open(staff, "/webhooks/" + id).select("status", "DELIVERED").press("filter");
    assertThat(page.find("[data-testid=its-order][href$='" + order + "']"))
        .containsText(order.substring(16));
    assertThat(page.part("retry")).hasCount(0);
    staff.assertAccessible();
    staff.look("log-" + locale);

    page.select("status", "FAILED").press("filter").find("[rel=next]").click();
    assertThat(page.part("delivery")).hasCount(2);
    String secondPage = staff.page().url();
    page.part("retry").first().click();
    assertThat(page.notice()).isVisible();
    Assertions.assertThat(staff.page().url()).isEqualTo(secondPage);
  }
}
