package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import dev.mizan.system.browser.Visitor;
import dev.mizan.testkit.http.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a marketer is shown before anything is saved: pickers, samples, simulations, backtests. */
class TrialsIT extends AdminTest {
  private final String category = category();
  private final String lamp = product("Lamp", 100, category);
  private final String shopper = unique("shopper");

  private Visitor marketer(String locale) {
    return visitor(locale).signIn("demo-marketer");
  }

  private void order(String more, Object... values) {
    ObjectNode request =
        Json.object("{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}", lamp);
    SANDBOX
        .customer(shopper)
        .post("/checkout/cod", request.setAll(Json.object(more, values)))
        .data();
  }

  private static Locator suggestions(AdminPage form, String name, String text) {
    form.field(name + ".search").fill(text);
    return form.find("[role=listbox]:not([hidden]) [role=option]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ar"})
  void aCodesBacktestLeavesOrdersTheirOwnCodesAndGoesWhenTheFormChanges(String locale) {
    String own = unique("OWN");
    createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 30}", own);
    setForThisTest("/admin/settings", "{maxCodes: 2}");
    SANDBOX.settleDefinitions();
    order("{couponCode: ?}", own);
    order("{}");
    AdminPage form =
        AdminPage.open(marketer(locale), "/create/code")
            .type("code", unique("TRY"))
            .select("type", "fixed")
            .type("amountOff", "5")
            .pick("categoryIds", category);

    form.press("run-backtest").assertShows("extra-discount", "10.00");
    assertThat(form.part("extra-discount")).isVisible();
    assertThat(form.part("outdated")).isHidden();
    form.visitor().look("backtest-code");

    form.type("amountOff", "7");
    assertThat(form.part("extra-discount")).isHidden();
    assertThat(form.part("outdated")).isVisible();
    form.assertShows("sample-total", "93.00");
    form.visitor().look("backtest-outdated");
    form.press("run-backtest").assertShows("extra-discount", "14.00");
    assertThat(form.part("extra-discount")).isVisible();
    form.check("past", "invoices");
    assertThat(form.part("extra-discount")).isHidden();
  }

  @ParameterizedTest
  @CsvSource({"en, below its minimum", "he, מינימום"})
  void aGiftsBacktestCountsTheGiftsOrSaysWhyThereAreNone(String locale, String why) {
    String bag = product("Bag", 25);
    order("{}");
    order("{}");
    AdminPage form =
        AdminPage.open(marketer(locale), "/create/gift")
            .pick("giftProductId", bag)
            .type("stock", "9")
            .pick("requiredCategoryId", category)
            .type("code", unique("BAG"));

    form.press("run-backtest").assertShows("gift-value", "50.00");
    form.assertShows("affected", "2");
    assertThat(form.part("sample-declined")).hasCount(0);
    form.visitor().look("backtest-gift");
    form.visitor().assertAccessible();

    form.type("stock", "1").press("run-backtest").assertShows("gift-value", "25.00");
    form.type("minOrderTotal", "900000").press("run-backtest");
    assertThat(form.part("never-applied")).containsText(why);
    form.visitor().look("backtest-never");
  }

  @Test
  void theOtherGoalsCostWhatTheyWouldHaveGiven() {
    String segment = unique("club");
    merchant.put("/admin/customers/" + shopper, "{segments: [?]}", segment).data();
    String locker = createForThisTest("/admin/pickup-points", "{name: 'Locker', fee: 12}");
    SANDBOX.settleDefinitions();
    order("{shippingMode: 'PICKUP_POINT', pickupPointId: ?}", locker);
    order("{items: [{variantId: ?, quantity: 3}]}", lamp);
    Visitor marketer = marketer("en");
    Function<String, AdminPage> goal = slug -> AdminPage.open(marketer, "/create/" + slug);
    BiConsumer<AdminPage, String> costs =
        (form, extra) -> form.press("run-backtest").assertShows("extra-discount", extra);

    costs.accept(
        goal.apply("sale").type("percentOff", "10").pick("categoryIds", category), "40.00");
    costs.accept(goal.apply("buy-get").pick("categoryIds", category), "100.00");
    costs.accept(goal.apply("vip").pick("segments", segment).type("percentOff", "5"), "20.00");
    costs.accept(
        goal.apply("single-use-codes")
            .type("count", "1")
            .type("percentOff", "10")
            .pick("categoryIds", category),
        "10.00");
    costs.accept(
        goal.apply("tiers")
            .type("amountTiers[0].minSpend", "200")
            .type("amountTiers[0].value", "20")
            .type("amountTiers[1].minSpend", "400")
            .type("amountTiers[1].value", "50")
            .pick("categoryIds", category),
        "20.00");
    String saved =
        createForThisTest(
            "/admin/offers", "{type: 'FREE_SHIPPING', productIds: [?], isActive: false}", lamp);
    costs.accept(AdminPage.open(marketer, "/manage/offers/edit/" + saved), "12.00");
  }

  @Test
  void aPreviewThatCouldNotBeRenewedIsTakenAway() {
    AdminPage form =
        AdminPage.open(marketer("en"), "/create/sale")
            .type("percentOff", "10")
            .pick("categoryIds", category);
    form.assertShows("sample-total", "90.00");
    form.visitor()
        .page()
        .route(
            "**/console/preview/*",
            route ->
                route.fulfill(
                    new Route.FulfillOptions()
                        .setStatus(409)
                        .setHeaders(Map.of("HX-Retarget", "#notices"))));

    form.type("percentOff", "20");

    assertThat(form.part("sample")).hasCount(0);
  }

  @Test
  void theSampleMeetsEveryKindOfCondition() {
    setForThisTest(
        "/admin/loyalty/settings",
        "{tiers: [{name: 'Gold', minSpend: 900000, cashbackPercent: 3}]}");
    String area = createForThisTest("/admin/delivery-areas", "{name: 'North', fee: 20}");
    String tea = product("Tea", 10);
    String hours =
        "{days: ['%s'], from: '03:00', to: '04:00'}"
            .formatted(today().plusDays(3).getDayOfWeek().name().substring(0, 3));
    String offer =
        createForThisTest(
            "/admin/offers",
            """
            {type: 'FIXED_OFF', value: 7, isActive: false, categoryIds: [?], minTotal: 450, schedule: ?, when: {all: [
              {fact: 'cart.subtotal', gt: 500}, {fact: 'cart.subtotal', lte: 650},
              {fact: 'cart.units', of: {fact: 'line.productId', in: [?]}, gte: 2},
              {fact: 'customer.id', in: ['anyone']}, {fact: 'customer.isGuest', in: [false]},
              {fact: 'customer.accountType', in: ['wholesale']}, {fact: 'customer.segments', in: ['a']},
              {not: {fact: 'customer.segments', in: ['b']}}, {fact: 'customer.attributes.plan', in: ['pro']},
              {fact: 'customer.daysFromBirthday', lte: 3}, {fact: 'customer.orderCount', gte: 2},
              {fact: 'customer.spend', gt: 99.5}, {fact: 'customer.daysSinceLastOrder', gt: 30},
              {fact: 'customer.tier', in: ['Gold']}, {fact: 'customer.referred', in: [true]},
              {fact: 'order.channel', in: ['app']}, {fact: 'order.storeId', in: ['s']},
              {fact: 'order.attributes.wrap', in: [true]}, {fact: 'order.shippingMode', in: ['DELIVERY']},
              {fact: 'order.deliveryAreaId', in: [?]}, {fact: 'order.city', in: ['Haifa']},
              {fact: 'order.country', in: ['IL']}, {fact: 'order.paymentMethod', in: ['cod']}]}}
            """,
            category,
            Json.of(hours),
            tea,
            area);
    SANDBOX.settleDefinitions();

    for (String locale : List.of("en", "ar")) {
      AdminPage form = AdminPage.open(marketer(locale), "/manage/offers/edit/" + offer);
      form.assertShows("sample-discount", "7.00");
      assertThat(form.part("sample-at")).isVisible();
      form.visitor().look("sample-conditions");
    }
  }

  @ParameterizedTest
  @CsvSource({"en, subtotal is at most", "he, נדרש"})
  void aSampleThatCannotApplySaysWhichConditionFails(String locale, String words) {
    String offer =
        createForThisTest(
            "/admin/offers",
            "{type: 'FIXED_OFF', value: 7, productIds: [?], when: {all: [{fact: 'cart.units', gte: 1}, {fact: 'cart.subtotal', lte: 50}]}}",
            lamp);

    AdminPage form = AdminPage.open(marketer(locale), "/manage/offers/edit/" + offer);

    assertThat(form.part("sample-declined")).containsText(words);
    form.visitor().look("sample-declined");
  }

  @ParameterizedTest
  @CsvSource({"en, Lamps", "ar, مصابيح"})
  void theSimulatorKnowsARealCustomerAndDropsAnOldResult(String locale, String name) {
    order("{}");
    createForThisTest(
        "/admin/offers",
        "{name: 'Lamps', nameAr: 'مصابيح', type: 'PERCENT_OFF', value: 10, productIds: [?]}",
        lamp);
    createForThisTest(
        "/admin/offers",
        "{type: 'DEAL', get: [{qty: 3}], effect: {setPrice: 200}, productIds: [?]}",
        lamp);
    SANDBOX.settleDefinitions();
    AdminPage page =
        AdminPage.open(marketer(locale), "/simulator")
            .unfold()
            .pick("items[0].variantId", lamp)
            .type("customerId", shopper)
            .press("simulate");

    page.assertShows("step-total", "90.00");
    assertThat(page.part("stranger")).hasCount(0);
    assertThat(page.part("verdict").first()).containsText(name);
    page.visitor().look("simulator");

    page.type("customerId", unique("nobody"));
    assertThat(page.part("step-total")).isHidden();
    assertThat(page.part("outdated")).isVisible();
    page.visitor().look("simulator-outdated");
    assertThat(page.press("simulate").part("stranger")).isVisible();
    assertThat(page.part("step-total")).isVisible();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ar"})
  void aMarketerPicksSegmentsAndTiersAsTheShopSpellsThem(String locale) {
    String segment = unique("club").toLowerCase(Locale.ROOT);
    merchant.put("/admin/customers/" + shopper, "{segments: [?]}", segment).data();
    setForThisTest(
        "/admin/loyalty/settings",
        "{tiers: [{name: 'gold', minSpend: 900000, cashbackPercent: 3}]}");
    AdminPage form =
        AdminPage.open(marketer(locale), "/create/vip")
            .type("percentOff", "10")
            .pick("categoryIds", category);

    assertThat(suggestions(form, "segments", segment.toUpperCase(Locale.ROOT)))
        .hasText(new String[] {segment});
    form.visitor().look("picker-segments");
    form.field("segments.search").clear();
    form.field("segments.search").press("Escape");

    form.check("members", "tierNames").type("tierNames.search", "Platinum").press("save");
    assertThat(form.errorOf("tierNames")).isVisible();
    assertThat(suggestions(form, "tierNames", "Gold")).hasText(new String[] {"gold"});
    form.find("[role=listbox]:not([hidden]) [role=option]").click();
    form.assertShows("sample-total", "90.00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "he"})
  void anAgentPicksACouponAsAPrizeAndSeesItsNameAgain(String locale) {
    String name = unique("Prize");
    createForThisTest(
        "/admin/coupons",
        "{code: ?, name: ?, type: 'fixed', value: 5, issuedOnly: true}",
        unique("P"),
        name);
    String reward = unique("Reward");

    AdminPage form =
        AdminPage.open(visitor(locale).signIn("demo-agent"), "/manage/rewards/new")
            .type("name", reward)
            .type("points", "10")
            .pick("gives.couponId", name)
            .press("save");

    String id = saved("/admin/loyalty/rewards", reward).path("id").asText();
    assertThat(AdminPage.open(form.visitor(), "/manage/rewards/edit/" + id).find(".chip"))
        .containsText(name);
    form.visitor().look("picker-coupons");
  }

  @ParameterizedTest
  @CsvSource({
    "demo-marketer, PRODUCT VARIANT SKU CATEGORY BRAND SELLER RULE CAMPAIGN OFFER CODE AREA POINT GROUP PROMOTION SEGMENT TIER",
    "demo-agent, PRODUCT VARIANT CATEGORY BRAND SELLER AREA COUPON SEGMENT TIER"
  })
  void everyPickerOfARolesFormsAnswersThatRole(String account, String sources) {
    Visitor visitor = visitor("en").signIn(account);

    for (String source : sources.split(" ")) {
      Assertions.assertThat(visitor.page().request().get("/console/lookup/" + source).status())
          .as(source)
          .isEqualTo(200);
    }
  }

  @Test
  void aPickerThatMayNotLookSaysSoAndNotThatThereIsNothing() {
    Visitor agent = visitor("en").signIn("demo-agent");

    Assertions.assertThat(agent.page().request().get("/console/lookup/CAMPAIGN").status())
        .isEqualTo(403);
  }
}
