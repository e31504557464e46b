package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.Visitor;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What a list or a badge says of a thing is what a shopper would find. */
class StatesIT extends AdminTest {
  private final String tag = unique("tag");
  private final String lamp = product("Lamp", 100);

  @Test
  void whatHasNoSwitchIsListedWithoutOneOrAState() {
    merchant.put("/admin/customers/" + tag, "{name: ?}", tag).data();
    merchant.put("/admin/promotion-groups/" + tag, "{name: ?, max: 1}", tag).data();
    afterThisTest(() -> merchant.delete("/admin/promotion-groups/" + tag));
    Visitor staff = staff("en");

    for (String list :
        List.of("customers?q=" + tag, "groups?q=" + tag, "categories?q=" + category())) {
      AdminPage page = AdminPage.open(staff, "/manage/" + list);
      assertThat(page.part("row")).hasCount(1);
      assertThat(page.find("[role=switch], [data-testid=state], [data-testid=use]")).hasCount(0);
    }
    staff.look("categories");
    assertThat(AdminPage.open(staff, "/manage/products?q=" + lamp).part("row"))
        .containsText("₪100.00");
    staff.look("products");
  }

  @Test
  void whatHasSoldOutIsUsedUp() {
    String deal = "type: 'DEAL', get: [{qty: 2}], effect: {percentOff: 10}, productIds: [?]";
    offer("sold", deal + ", limits: [{counts: 'units', max: 3}]", lamp);
    String vase = product("Vase", 100);
    String off = "type: 'FIXED_OFF', value: 10, productIds: [?]";
    offer("weekly", off + ", limits: [{counts: 'orders', max: 1, every: 'week'}]", vase);
    offer("budget", off + ", budget: 15", vase);
    offer("roomy", off + ", limits: [{counts: 'orders', max: 2}]", vase);
    String reward =
        createForThisTest(
            "/admin/loyalty/rewards",
            "{name: ?, points: 10, stock: 1, gives: {credit: 5}}",
            tag + " reward");
    merchant
        .post("/admin/loyalty/adjustments", "{customerId: ?, points: 10, reason: 'Test'}", tag)
        .data();
    SANDBOX.settleDefinitions();
    Api shopper = SANDBOX.customer(tag);
    shopper.post("/customer/rewards/" + reward + "/redeem", "{}").data();
    shopper
        .post(
            "/checkout/cod",
            "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 2}, {variantId: ?, quantity: 1}]}",
            lamp,
            vase)
        .data(201);
    Visitor staff = staff("en");

    AdminPage list = AdminPage.open(staff, "/promotions?q=" + tag);
    assertState(list, "sold", "USED_UP", null);
    assertThat(row(list, "sold")).containsText("2 of 3 units");
    assertState(list, "weekly", "USED_UP", "UNTIL_NEXT_PERIOD");
    assertState(list, "budget", "USED_UP", null);
    assertState(list, "roomy", "LIVE", null);
    lookBothWays(staff, "used-up");
    assertState(AdminPage.open(staff, "/manage/rewards?q=" + tag), "reward", "USED_UP", null);
    staff.look("rewards");

    AdminPage wallet = AdminPage.open(staff, "/wallets/" + tag);
    assertThat(wallet.part("entry").first()).containsText("صُرفت على مكافأة");
    assertThat(wallet.part("entry").first().locator("a")).hasCount(0);
    staff.look("wallet");
  }

  @Test
  void aPromotionWhoseGoodsAreGoneIsStopped() {
    String shelf = category();
    String inhabited = category();
    String vase = product("Vase", 100, shelf);
    product("Bowl", 100, inhabited);
    String off = "type: 'PERCENT_OFF', value: 10, ";
    offer("product", off + "productIds: [?]", vase);
    offer("shelf", off + "categoryIds: [?]", shelf);
    offer("tested", off + "target: {fact: 'line.productId', in: [?]}", vase);
    offer("partly", off + "productIds: [?, ?]", vase, lamp);
    offer("inhabited", off + "categoryIds: [?]", inhabited);
    offer("foreign", off + "productIds: [?]", unique("sent-by-the-shop"));
    offer("present", "type: 'BUY_X_GET_Y', buyProductId: ?, getProductId: ?", lamp, vase);
    merchant.delete("/admin/products/" + vase).data();
    merchant.delete("/admin/categories/" + shelf).data();
    merchant.delete("/admin/categories/" + inhabited).data();
    SANDBOX.settleDefinitions();
    Visitor marketer = visitor("en").signIn("demo-marketer");

    AdminPage list = AdminPage.open(marketer, "/promotions?q=" + tag);

    for (String stopped : List.of("product", "shelf", "tested")) {
      assertState(list, stopped, "STOPPED", "GOODS_GONE");
    }
    for (String live : List.of("partly", "inhabited", "foreign")) {
      assertState(list, live, "LIVE", null);
    }
    assertState(list, "present", "STOPPED", "GIFT_GONE");
    lookBothWays(marketer, "gone");
  }

  @Test
  void aPromotionIsNoMoreLiveThanWhatItNeeds() {
    LocalDate today = today();
    behind("open", "isActive: true");
    behind("later", "startAt: '" + today.plusDays(3) + "'");
    behind("over", "endAt: '" + today.minusDays(1) + "'");
    behind("paused", "isActive: false");
    merchant.delete("/admin/coupons/" + behind("orphan", "isActive: true")).data();
    String unused = "type: 'FREE_SHIPPING', minTotal: 900000";
    offer("own", unused + ", couponCode: ?", unique("OWN"));
    offer("ungrouped", unused + ", group: ?", unique("group"));
    offer("bare", "type: 'BUY_X_GET_Y', buyProductId: ?, getProductId: ?", lamp, lamp);
    createForThisTest(
        "/admin/gifts",
        "{name: ?, giftProductId: ?, requiredProductId: ?}",
        tag + " gift",
        lamp,
        lamp);
    createForThisTest(
        "/admin/coupons", "{name: ?, code: ?, type: 'unlock'}", tag + " key", unique("KEY"));
    String ended = offer("past", unused + ", endAt: ?", today.minusDays(1).toString());
    createForThisTest("/admin/banners", "{title: ?, offerId: ?}", tag + " banner", ended);
    SANDBOX.settleDefinitions();
    Visitor staff = staff("en");

    AdminPage list = AdminPage.open(staff, "/manage/offers?q=" + tag);
    assertState(list, "open", "LIVE", null);
    assertState(list, "own", "LIVE", null);
    assertState(list, "later", "SCHEDULED", "COUPON_SCHEDULED");
    assertState(list, "over", "ENDED", "COUPON_ENDED");
    assertState(list, "paused", "STOPPED", "COUPON_OFF");
    assertState(list, "orphan", "STOPPED", "COUPON_GONE");
    assertState(list, "ungrouped", "STOPPED", "GROUP_MISSING");
    assertState(list, "bare", "OUT_OF_STOCK", "NO_STOCK");
    lookBothWays(staff, "needs");
    assertState(
        AdminPage.open(staff, "/manage/gifts?q=" + tag), "gift", "OUT_OF_STOCK", "NO_STOCK");
    assertState(
        AdminPage.open(staff, "/manage/coupons?q=" + tag), "key", "STOPPED", "PROMOTION_NOT_LIVE");
    assertState(
        AdminPage.open(staff, "/manage/banners?q=" + tag), "banner", "ENDED", "PROMOTION_NOT_LIVE");
    staff.look("banners");
    assertThat(AdminPage.open(staff, "").part("no-stock")).containsText(tag + " bare");
    staff.look("dashboard");
    assertThat(
            AdminPage.open(staff, "/calendar")
                .part("calendar-row")
                .filter(new Locator.FilterOptions().setHasText(tag + " paused"))
                .getByTestId("state"))
        .isVisible();
    staff.look("calendar");

    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 1}", lamp).data();
    assertState(AdminPage.open(staff, "/manage/offers?q=" + tag), "bare", "LIVE", null);
  }

  @Test
  void aCardThatCannotPayHasABadge() {
    card("working", "{}");
    card("ended", "{expiresAt: '" + today().minusDays(1) + "'}");
    String blocked = card("blocked", "{isActive: false}");
    Visitor staff = staff("en");

    Locator cards = AdminPage.open(staff, "/customers/" + tag).part("card");
    assertThat(cards).hasCount(3);
    assertThat(cards.getByTestId("card-state")).hasText(new String[] {"Blocked", "Ended"});
    lookBothWays(staff, "cards");
    assertThat(AdminPage.open(staff, "/gift-card/" + blocked).part("card-state")).hasText("محظورة");
    staff.look("card");
  }

  @Test
  void aDayWithoutOrdersIsZeroInTheDashboardsTable() {
    placeOrder(tag, "cod", lamp);
    LocalDate first = today().minusDays(400);
    Visitor staff = staff("en");

    Locator quiet =
        AdminPage.open(staff, "?from=" + first + "&to=" + today())
            .part("chart")
            .first()
            .locator("[data-day='" + first + "'] td");
    await().pollInSameThread().until(() -> staff.page().reload().ok() && quiet.count() == 2);

    assertThat(quiet).containsText(new String[] {"₪0.00", "₪0.00"});
  }

  private String offer(String name, String fields, Object... values) {
    ObjectNode offer = Json.object("{" + fields + "}", values);
    return createForThisTest("/admin/offers", offer.put("name", tag + " " + name));
  }

  /** Free shipping for a code. Returns the id of the code's coupon. */
  private String behind(String name, String couponFields) {
    String code = unique("SHIP");
    String coupon =
        createForThisTest(
            "/admin/coupons", "{code: ?, type: 'unlock', " + couponFields + "}", code);
    offer(name, "type: 'FREE_SHIPPING', couponCode: ?", code);
    return coupon;
  }

  private String card(String note, String change) {
    String id =
        merchant.post("/admin/gift-cards", "{amount: 30, customerId: ?, note: ?}", tag, note).id();
    merchant.patch("/admin/gift-cards/" + id, change).data();
    return id;
  }

  private Locator row(AdminPage list, String name) {
    return list.part("row").filter(new Locator.FilterOptions().setHasText(tag + " " + name));
  }

  private void assertState(AdminPage list, String name, String state, @Nullable String cause) {
    Locator row = row(list, name);
    assertThat(row.getByTestId("state")).hasAttribute("data-state", state);
    if (cause == null) {
      assertThat(row.getByTestId("cause")).hasCount(0);
    } else {
      assertThat(row.getByTestId("cause")).hasAttribute("data-cause", cause);
    }
  }

  /** Leaves the visitor reading Arabic. */
  private static void lookBothWays(Visitor staff, String name) {
    staff.look(name);
    staff.switchTo("ar");
    staff.page().locator("html[lang=ar] main").waitFor();
    staff.assertAccessible();
    staff.look(name);
  }
}
