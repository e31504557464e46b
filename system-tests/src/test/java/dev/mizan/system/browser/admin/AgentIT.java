package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.browser.Visitor;
import dev.mizan.system.browser.shop.CheckoutPage;
import dev.mizan.testkit.http.Api;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A service agent, who has no say over promotions. */
class AgentIT extends AdminTest {
  private final String lamp = product("Lamp", 100);
  private final String customer = unique("shopper");

  @ParameterizedTest
  @CsvSource({"en, 1280, Used", "ar, 375, مستخدَم"})
  void anOrderIsFoundByEachOfItsKeysAndASpentCodeIsExplained(
      String locale, int width, String used) {
    String coupon =
        createForThisTest(
            "/admin/coupons",
            "{code: ?, name: 'Newsletter', type: 'fixed', value: 5, issuedOnly: true}",
            unique("PARENT"));
    String codes = "/admin/coupons/" + coupon + "/codes";
    merchant.post(codes, "{count: 1}").data(202);
    await().untilAsserted(() -> Assertions.assertThat(merchant.get(codes).data()).hasSize(1));
    String code = merchant.get(codes).data().at("/0/code").asText();
    String area = createForThisTest("/admin/delivery-areas", "{name: 'Near', fee: 10}");
    SANDBOX.settleDefinitions();
    String family = unique("n").replace("-", "");
    String line = Integer.toString(ThreadLocalRandom.current().nextInt(1_000_000, 10_000_000));
    JsonNode order =
        SANDBOX
            .customer(customer)
            .post(
                "/checkout/cod",
                "{shippingMode: 'DELIVERY', deliveryAreaId: ?, couponCode: ?, items: [{variantId: ?, quantity: 1}], address: {fullName: ?, phone: ?, city: 'Haifa', street: 'Sea'}}",
                area,
                code,
                lamp,
                "أَحمد " + family,
                "050-" + line)
            .data(201);
    String external = unique("#web");
    String externals =
        SANDBOX
            .anonymous()
            .withHeader(
                "Authorization",
                "Bearer " + SANDBOX.token("{sub: 'server', roles: ['INTEGRATION']}"))
            .put(
                "/integration/orders/" + Api.encode(external),
                "{confirmed: true, lines: [{id: ?, quantity: 1}]}",
                lamp)
            .data(201)
            .path("number")
            .asText();
    String number = order.path("number").asText();
    Visitor agent = visitor(locale).signIn("demo-agent");
    agent.page().setViewportSize(width, 800);
    AdminPage page = AdminPage.open(agent, "/orders/" + order.path("id").asText());
    assertThat(page.find("h1")).containsText(number);
    assertThat(page.part("applied")).containsText("Newsletter");

    for (String key :
        List.of(
            "#" + number,
            order.path("id").asText(),
            "احمد " + family.toUpperCase(Locale.ROOT),
            "+972 50 " + line)) {
      assertThat(page.search(key).part("order")).containsText(number);
    }
    assertThat(page.search(external.substring(1)).part("order")).containsText(externals);

    await()
        .untilAsserted(
            () ->
                Assertions.assertThat(
                        merchant
                            .post("/admin/coupons/lookup", "{code: ?}", code)
                            .data()
                            .path("state")
                            .asText())
                    .isEqualTo("used"));
    page.search(code.toLowerCase(Locale.ROOT));
    agent.assertAccessible();
    Assertions.assertThat(agent.page().url()).matches(".*/console/search/[0-9a-f-]{36}");
    page.part("found-code").locator("button").click();
    assertThat(page.part("code-state")).containsText(used);
    assertThat(page.part("code-use")).containsText(number);
    Assertions.assertThat(agent.page().url()).matches(".*/console/code/[0-9a-f-]{36}");
    agent.assertAccessible();
    page.part("code-use").getByText(customer).click();
    assertThat(page.part("order")).containsText(number);
    agent.assertAccessible();

    merchant.post("/admin/orders/erase-addresses", "{customerId: ?}", customer).data();
    assertThat(page.search(family).part("order")).hasCount(0);
  }

  @Test
  void aCardIsIssuedSpentFoundAndRefundedAndTheCustomersPageHasItAll() {
    merchant
        .put(
            "/admin/customers/" + customer,
            "{name: 'Dana', email: ?, segments: ['staff']}",
            customer + "@example.com")
        .data();
    Visitor staff = staff("en");
    AdminPage page =
        AdminPage.open(staff, "/gift-cards")
            .type("amount", "30")
            .type("customerId", customer + "x")
            .press("save");
    assertThat(page.errorOf("customerId")).containsText("Nobody is known");
    String code = page.type("customerId", customer).press("save").part("secret").innerText();

    SANDBOX.customer(customer).put("/cart/items/" + lamp, "{quantity: 1}").data();
    CheckoutPage checkout =
        CheckoutPage.open(visitor("en").signIn(customer))
            .collectFromStore()
            .enterCard("NO-SUCH-CARD-0000");
    assertThat(checkout.errorOf("giftCard")).containsText("do not know");
    checkout.enterCard(code).assertShows("amount-due", "70.00");
    assertThat(checkout.field("giftCard")).isEmpty();
    checkout.visitor().assertAccessible();
    String order = checkout.pay().orderId();

    assertThat(page.search(code).part("card")).hasCount(1);
    Assertions.assertThat(staff.page().url()).matches(".*/console/search/[0-9a-f-]{36}");
    page.search(code.substring(code.length() - 4))
        .part("card")
        .locator(".row-link")
        .first()
        .click();
    page.assertShows("balance", "0.00");
    staff.assertAccessible();
    merchant.post("/order/deliver", "{orderId: ?}", order).data();
    AdminPage.open(staff, "/refunds/" + order)
        .check("what", "everything")
        .check("toCredit", "true")
        .press("preview")
        .assertShows("credit", "70.00");
    page.press("confirm-refund").assertShows("refunded-credit", "70.00");

    await()
        .untilAsserted(
            () ->
                Assertions.assertThat(SANDBOX.customer(customer).get("/customer/credit").data())
                    .hasSize(1));
    page.search(customer + "@EXAMPLE.com").part("found-customer").locator("a").first().click();
    page.assertShows("credit", "70.00");
    assertThat(page.part("profile")).containsText("staff");
    page.press("price-as").assertShows("step-total", "100.00");

    SANDBOX.customer(customer).put("/cart/items/" + lamp, "{quantity: 1}").data();
    CheckoutPage.open(checkout.visitor()).collectFromStore().field("useCredit").check();
    checkout.assertShows("amount-due", "30.00");
  }

  @Test
  void pointsForAMistypedCustomerAreNotGivenUntilTheyAreSaidToBeNew() {
    AdminPage wallet =
        AdminPage.open(visitor("en").signIn("demo-agent"), "/wallets/" + customer)
            .type("points", "500")
            .type("reason", "Sorry")
            .press("save");

    assertThat(wallet.errorOf("newCustomer")).containsText("Nobody is known");
    wallet.assertShows("available", "0");
    wallet.check("newCustomer", "true").press("save").assertShows("available", "500");
    assertThat(wallet.part("stranger")).hasCount(0);
  }
}
