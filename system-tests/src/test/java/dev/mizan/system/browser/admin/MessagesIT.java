package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.Visitor;
import dev.mizan.system.orders.StripeMock;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Receiver;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Refusals, warnings and banners, in the reader's language. English in one fails a test by itself.
 */
class MessagesIT extends AdminTest {
  private final String lamp = product("Lamp", 100);

  @Test
  void aRefusalThatOnlyTheApiCanMakeIsWordedBesideItsField() {
    Visitor staff = staff("ar");
    String group = unique("group");

    AdminPage form =
        AdminPage.open(staff, "/manage/groups/new")
            .type("id", group)
            .type("max", "0")
            .press("save");
    assertThat(form.errorOf("max")).containsText("1");

    AdminPage.open(staff, "/manage/webhooks/new")
        .type("url", "hooks")
        .pick("events", "order")
        .press("save");
    assertThat(form.errorOf("url")).containsText("أدخل عنوان ويب كاملًا");

    AdminPage.open(staff, "/manage/coupons/new")
        .type("code", unique("KEY"))
        .select("type", "unlock")
        .type("budget", "5")
        .press("save");
    assertThat(form.errorOf("budget")).containsText("هذا لا يناسب النوع المختار");
    staff.look("refused");
  }

  @Test
  void aWarningNamesPromotionsAndNotTheirIds() {
    String code = unique("SHIP");
    String coupon = createForThisTest("/admin/coupons", "{code: ?, type: 'unlock'}", code);
    for (String name : List.of("Summer", "Winter")) {
      createForThisTest(
          "/admin/offers", "{name: ?, type: 'FREE_SHIPPING', couponCode: ?}", name, code);
    }
    SANDBOX.settleDefinitions();
    Visitor staff = staff("he");

    AdminPage form =
        AdminPage.open(staff, "/manage/coupons/edit/" + coupon)
            .type("code", unique("OTHER"))
            .press("save");

    assertThat(form.part("save-warning")).containsText("Summer");
    assertThat(form.part("save-warning")).containsText("Winter");
    staff.look("warning");
  }

  @Test
  void aHistoryShowsNoIdOfWhatWasDeletedAndNoIsoDuration() {
    String coupon =
        createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", unique("PRIZE"));
    String reward =
        createForThisTest(
            "/admin/loyalty/rewards",
            "{name: 'Treat', points: 10, gives: {couponId: ?, validity: 'P1M2DT6H'}}",
            coupon);
    merchant.delete("/admin/coupons/" + coupon).data();

    Locator revision =
        AdminPage.open(staff("en"), "/manage/rewards/history/" + reward).part("revision");

    assertThat(revision).containsText("1 month, 2 days, and 6 hours");
    assertThat(revision).containsText("One that was deleted");
  }

  @Test
  void aDisputedOrderSaysSoAndOffersNoRefundUntilItIsWon() {
    StripeMock stripe = new StripeMock(SANDBOX);
    afterThisTest(stripe::close);
    String session = unique("cs");
    stripe.answers(
        "POST", StripeMock.SESSIONS, StripeMock.session(session, "open", "unpaid", 10_000));
    stripe.answers("GET", "/v1/disputes", Json.of("{object: 'list', has_more: false, data: []}"));
    String id = placeOrder(unique("shopper"), "stripe", lamp);
    stripe
        .announce(
            "checkout.session.completed",
            StripeMock.session(session, "complete", "paid", 10_000).put("client_reference_id", id))
        .data();
    ObjectNode dispute =
        Json.object(
            "{id: ?, object: 'dispute', amount: 10000, payment_intent: ?, status: 'needs_response'}",
            unique("dp"),
            "pi_" + session);
    Visitor staff = staff("ar");
    AdminPage order = AdminPage.open(staff, "/orders/" + id);
    assertThat(order.part("dispute")).hasCount(0);

    stripe.announce("charge.dispute.created", dispute).data();
    AdminPage.open(staff, "/orders/" + id);
    assertThat(order.part("dispute")).isVisible();
    assertThat(order.part("refund")).hasCount(0);
    assertThat(order.part("cancel")).hasCount(0);
    staff.look("disputed");

    stripe.announce("charge.dispute.closed", dispute.put("status", "won")).data();
    stripe.refuses(StripeMock.REFUNDS, "charge_expired", "This charge is too old to refund.");
    merchant.post("/order/refund", "{orderId: ?, amount: 10}", id).data();
    AdminPage.open(staff, "/orders/" + id);
    assertThat(order.part("refund")).isVisible();
    assertThat(order.part("refund-row")).containsText("راجع لوحة Stripe");
    assertThat(order.part("refunded-cash")).hasCount(0);
    staff.look("refund-failed");
  }

  @Test
  void aWebhookThatFailsSaysSoInItsListAndAboveItsLog() {
    Receiver receiver = new Receiver();
    afterThisTest(receiver::close);
    String id =
        createForThisTest(
            "/admin/webhooks", "{url: ?, events: ['dev.mizan.order.']}", receiver.url());
    SANDBOX.settleDefinitions();
    Visitor staff = staff("he");
    assertThat(AdminPage.open(staff, "/webhooks/" + id).part("health")).hasCount(0);

    // It was never given the secret, so it answers 401.
    placeOrder(unique("shopper"), "cod", lamp);
    await().until(() -> merchant.get("/admin/webhooks/" + id).data().hasNonNull("failingSince"));

    AdminPage log = AdminPage.open(staff, "/webhooks/" + id);
    assertThat(log.part("health")).containsText("נכשל");
    assertThat(log.part("delivery").first()).containsText("401");
    staff.look("webhook-failing");
    AdminPage.open(staff, "/manage/webhooks?q=" + Api.encode(receiver.url()));
    assertThat(log.part("state")).hasAttribute("data-state", "FAILING");

    merchant.patch("/admin/webhooks/" + id, "{isActive: false}").data();
    assertThat(AdminPage.open(staff, "/webhooks/" + id).part("health")).containsText("410");
  }

  @Test
  void aCodeThatCannotBeUsedSaysWhy() {
    String closed = unique("CLOSED");
    String coupon =
        createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", closed);
    merchant.post("/admin/coupons/" + coupon + "/codes", "{count: 1}").data(202);
    await()
        .until(
            () -> merchant.get("/admin/coupons/" + coupon).data().path("issuedOnly").asBoolean());
    String spent = unique("SPENT");
    createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 5, budget: 5}", spent);
    SANDBOX.settleDefinitions();
    SANDBOX
        .customer(unique("shopper"))
        .post(
            "/checkout/cod",
            "{shippingMode: 'STORE_PICKUP', couponCode: ?, items: [{variantId: ?, quantity: 1}]}",
            spent,
            lamp)
        .data(201);
    Visitor staff = staff("en");

    AdminPage page = AdminPage.open(staff, "/search").search(closed);
    page.part("found-code").locator("button").click();
    assertThat(page.part("code-state"))
        .containsText("Only this coupon’s single-use and personal codes work");
    staff.look("closed-code");

    AdminPage.open(staff, "/search").search(spent).part("found-code").locator("button").click();
    assertThat(page.part("code-state")).containsText("Used up");
  }
}
