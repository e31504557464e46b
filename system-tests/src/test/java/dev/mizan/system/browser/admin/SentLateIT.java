package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page stays open while a colleague changes what it shows. */
class SentLateIT extends AdminTest {
  private static final String CHANGED = "changed this after you opened the page";

  @ParameterizedTest
  @ValueSource(strings = {"en", "ar"})
  void savingACardsPageLeavesItBlocked(String locale) {
    String id = merchant.post("/admin/gift-cards", "{amount: 30}").id();
    String card = "/admin/gift-cards/" + id;
    AdminPage page = AdminPage.open(staff(locale), "/gift-card/" + id);
    merchant.patch(card, "{isActive: false}").data();

    page.type("expiresAt", "2090-01-01").press("save");
    assertThat(page.find("[type=checkbox][name=isActive]")).not().isChecked();
    page.visitor().look("card-late-" + locale);
    Assertions.assertThat(merchant.get(card).data().hasNonNull("expiresAt")).isFalse();

    assertThat(page.press("save").notice()).isVisible();
    JsonNode saved = merchant.get(card).data();
    Assertions.assertThat(saved.path("isActive").asBoolean()).isFalse();
    Assertions.assertThat(saved.path("expiresAt").asText()).startsWith("2090-01-01");
  }

  @Test
  void aPaymentStopsAnAdjustmentOfACardButNotItsBlocking() {
    String id = merchant.post("/admin/gift-cards", "{amount: 30}").id();
    String card = "/admin/gift-cards/" + id;
    AdminPage page = AdminPage.open(staff("en"), "/gift-card/" + id);
    merchant.post(card + "/adjust", "{delta: 5, reason: 'Sorry'}").data();

    assertThat(page.type("delta", "5").type("reason", "Sorry").press("adjust").find("main"))
        .containsText(CHANGED);
    page.assertShows("balance", "35.00");

    merchant.post(card + "/adjust", "{delta: -1, reason: 'Spent'}").data();
    page.find("[type=checkbox][name=isActive]").uncheck();
    assertThat(page.press("save").notice()).isVisible();
    Assertions.assertThat(merchant.get(card).data().path("isActive").asBoolean()).isFalse();
    Assertions.assertThat(
            merchant.withHeader("If-Match", "\"1\"").patch(card, "{isActive: true}").status())
        .isEqualTo(409);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "he"})
  void aRefundIsPreviewedAgainAfterAnother(String locale) {
    String order = placeOrder(unique("shopper"), "cod", product("Lamp", 100));
    merchant.post("/order/deliver", "{orderId: ?}", order).data();
    AdminPage page =
        AdminPage.open(staff(locale), "/refunds/" + order)
            .check("what", "everything")
            .press("preview");
    page.assertShows("value", "100.00");
    merchant.post("/order/refund", "{orderId: ?, amount: 40}", order).data();

    page.press("confirm-refund").assertShows("value", "60.00");
    assertThat(page.find("main .alert.danger")).isVisible();
    page.visitor().look("refund-late-" + locale);
    Assertions.assertThat(merchant.get("/admin/orders/" + order).data().path("refunds")).hasSize(1);

    page.press("confirm-refund").assertShows("refunded-cash", "100.00");
  }

  @Test
  void anOrderThatWasUnpaidIsNotCancelledOnceItIsPaid() {
    String order = placeOrder(unique("shopper"), "external", product("Lamp", 100));
    AdminPage page = AdminPage.open(staff("en"), "/orders/" + order);
    merchant.post("/order/confirm", "{orderId: ?}", order).data();

    assertThat(page.press("cancel").press("confirm-cancel").find("main")).containsText(CHANGED);
    assertThat(page.part("status")).hasAttribute("data-status", "CONFIRMED");
    assertThat(page.press("cancel").pressThrice("confirm-cancel").part("status"))
        .hasAttribute("data-status", "CANCELLED");
  }

  @Test
  void pointsAreNotGivenUnawareOfAColleaguesGift() {
    String customer = unique("shopper");
    String gift = "{customerId: ?, points: 50, reason: 'Sorry'}";
    merchant.post("/admin/loyalty/adjustments", gift, customer).data(201);
    AdminPage page = AdminPage.open(staff("en"), "/wallets/" + customer);
    merchant.post("/admin/loyalty/adjustments", gift, customer).data(201);

    assertThat(page.type("points", "50").type("reason", "Sorry").press("save").find("main"))
        .containsText(CHANGED);
    page.assertShows("available", "100");
    page.pressThrice("save").assertShows("available", "150");
  }

  @Test
  void stockIsNotSetOverADeliveryThatThePageNeverSaw() {
    String mug = product("Mug", 10);
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 5}", mug).data();
    AdminPage page = AdminPage.open(staff("en"), "/gift-stock?productId=" + mug);
    merchant.post("/admin/gift-stock/adjust", "{productId: ?, delta: 20}", mug).data();

    page.check("stockChange", "onHand").type("onHand", "4").press("save");
    assertThat(page.errorOf("onHand")).containsText("25");
    page.pressThrice("save");

    Assertions.assertThat(
            merchant.get("/admin/gift-stock?productId=" + mug).data().at("/0/onHand").asInt())
        .isEqualTo(4);
  }

  @Test
  void aSwitchDoesNotTurnOnWhatWasChangedMeanwhile() {
    String code = unique("LATE");
    String coupon =
        "/admin/coupons/"
            + createForThisTest(
                "/admin/coupons", "{code: ?, type: 'fixed', value: 5, isActive: false}", code);
    AdminPage page = AdminPage.open(staff("en"), "/manage/coupons?q=" + code);
    merchant.patch(coupon, "{value: 500}").data();

    page.find("[role=switch]").click();
    assertThat(page.part("save-warning")).containsText(CHANGED);
    assertThat(page.find("[role=switch]")).hasAttribute("aria-checked", "false");
    page.find("[role=switch]").click();
    assertThat(page.find("[role=switch]")).hasAttribute("aria-checked", "true");
  }

  @Test
  void aSecretThatAColleagueHasJustMadeIsNotReplaced() {
    String id =
        createForThisTest(
            "/admin/webhooks",
            "{url: ?, events: ['dev.mizan.order.'], isActive: false}",
            SANDBOX.url() + "/hook");
    AdminPage page = AdminPage.open(staff("en"), "/webhooks/" + id);
    merchant.post("/admin/webhooks/" + id + "/rotate-secret", "{}").data();

    assertThat(page.press("rotate").press("confirm-rotate").part("save-warning"))
        .containsText(CHANGED);
    Assertions.assertThat(
            merchant.get("/admin/webhooks/" + id).data().path("secretVersion").asInt())
        .isEqualTo(2);
  }
}
