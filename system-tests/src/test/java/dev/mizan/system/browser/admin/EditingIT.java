package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.Visitor;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingIT extends AdminTest {
  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void chipsAndDatesAreNotCutOff(String locale) {
    String card =
        createForThisTest(
            "/admin/loyalty/challenges",
            "{name: 'Card', counts: 'orders', goal: 900, gives: {points: 5}, endAt: '2099-12-28', of: {fact: 'line.productId', in: [?]}}",
            product("Stoneware mug with a lid, in midnight blue", 10));

    AdminPage page = AdminPage.open(staff(locale), "/manage/challenges/edit/" + card).unfold();

    assertThat(page.find(".chip")).hasCount(1);
    Assertions.assertThat(
            page.find(".chip bdi, .widget-moment input")
                .evaluateAll(
                    """
                    all => all.filter(each => {
                      const free = each.cloneNode(true);
                      free.style.cssText = 'position: absolute; inline-size: auto';
                      each.after(free);
                      const needed = each.matches('input') ? free.offsetWidth : each.scrollWidth;
                      free.remove();
                      return needed > each.offsetWidth + 1;
                    }).map(each => each.outerHTML)
                    """))
        .isEqualTo(List.of());
    page.visitor().look("uncut-" + locale);
  }

  @Test
  void errorsStandBesideTheirFieldsInTheUsersLanguageAndNothingTypedIsLost() {
    String title = unique("Kettle");
    String kettle = product(title, 80);
    String taken = unique("TAKEN");
    String free = unique("FREE");
    createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", taken);
    AdminPage form = AdminPage.open(staff("ar"), "/manage/coupons/new").unfold();
    form.type("code", taken)
        .type("percentOff", "١٥٠")
        .type("budget", "كثير")
        .type("endAt", "2099-01-31")
        .pick("productIds", title);

    form.press("save");
    assertThat(form.errorOf("budget")).containsText("أدخل رقمًا");
    assertThat(form.field("budget")).isFocused();
    assertThat(form.field("budget")).hasValue("كثير");
    form.type("budget", "٥٠٠").press("save");
    assertThat(form.errorOf("percentOff")).containsText("أدخل نسبة");
    assertThat(form.field("percentOff")).hasValue("١٥٠");
    form.type("percentOff", "١٥").press("save");
    assertThat(form.errorOf("code")).containsText("مستخدمة من قبل");
    assertThat(form.find(".chip")).hasText(title);
    form.type("code", free).press("save");

    JsonNode coupon = saved("/admin/coupons", free);
    Assertions.assertThat(
            Stream.of("/value", "/budget", "/endAt", "/productIds/0")
                .map(path -> coupon.at(path).asText()))
        .containsExactly("15", "500", "2099-01-31T21:59:59.999Z", kettle);
  }

  @Test
  void theSecondOfTwoEditorsIsToldAndBothEditsSurvive() {
    String id =
        createForThisTest(
            "/admin/coupons", "{code: ?, type: 'percent', value: 10}", unique("BOTH"));
    AdminPage form = AdminPage.open(staff("en"), "/manage/coupons/edit/" + id).type("name", "Mine");
    merchant.patch("/admin/coupons/" + id, "{usageLimit: 7}").data();

    form.press("save");
    assertThat(form.part("form-errors")).containsText("Somebody else saved this");
    assertThat(form.part("their-changes")).containsText("Uses in all");
    assertThat(form.field("name")).hasValue("Mine");
    Assertions.assertThat(merchant.get("/admin/coupons/" + id).data().hasNonNull("name")).isFalse();

    form.press("save").press("history");
    assertThat(form.part("revision")).hasCount(3);
    JsonNode coupon = merchant.get("/admin/coupons/" + id).data();
    Assertions.assertThat(List.of(coupon.path("name").asText(), coupon.path("usageLimit").asText()))
        .containsExactly("Mine", "7");
  }

  @Test
  void anOfferShowsTheFieldsOfItsTypeAndWarnsUntilItsGiftIsStocked() {
    String name = unique("Offer");
    String gift = product("Spoon", 3);
    String bought = product("Bowl", 30);
    Visitor staff = staff("en");
    AdminPage form = AdminPage.open(staff, "/manage/offers/new").type("name", name);
    assertThat(form.field("buyQty")).isHidden();
    form.select("type", "BUY_X_GET_Y").pick("buyProductId", bought).pick("getProductId", gift);
    assertThat(form.field("percentOff")).isHidden();
    form.press("save");
    String id = saved("/admin/offers", name).path("id").asText();

    AdminPage dashboard = AdminPage.open(staff, "");
    Locator warning =
        dashboard.part("no-stock").locator("p", new Locator.LocatorOptions().setHasText(name));
    warning.getByText("Add stock").click();
    dashboard.type("delta", "4").press("save");
    assertThat(dashboard.notice()).containsText("Saved");
    AdminPage.open(staff, "");
    assertThat(warning).hasCount(0);

    AdminPage list = AdminPage.open(staff, "/manage/offers?q=" + name);
    assertThat(list.part("state")).hasText("Live");
    list.find("[role=switch]").press("Space");
    assertThat(list.part("state")).hasText("Off");
    AdminPage.open(staff, "/manage/offers/edit/" + id).press("delete").press("confirm-delete");
    merchant.get("/admin/offers/" + id).error(404, "NOT_FOUND");
  }

  @Test
  void aCategoryThatIsNeededSaysByWhatAndStays() {
    String id = category();
    merchant.patch("/admin/categories/" + id, "{parentId: ?}", category()).data();
    product("Merlot", 30, id);

    AdminPage page =
        AdminPage.open(staff("he"), "/manage/categories/edit/" + id)
            .press("delete")
            .press("confirm-delete");

    assertThat(page.find("[role=alert]").first()).containsText("Merlot");
    merchant.get("/admin/categories/" + id).data(200);
  }

  @Test
  void aProductGetsItsVariantsRowByRowAndNeverOverwritesAnother() {
    String existing = product("Old", 1);
    String id = unique("new");
    AdminPage form = AdminPage.open(staff("he"), "/manage/products/new");
    form.type("id", existing)
        .type("title", "Jug")
        .type("variants[0].id", id + "-s")
        .type("variants[0].prices[0].amount", "12,50");
    form.find(".rows > [data-add-row]").last().click();
    form.find(":focus").fill(id + "-l");
    form.find("[name$='.amount']").last().fill("₪20");

    form.press("save");
    assertThat(form.errorOf("id")).isVisible();
    form.type("id", id).press("save");

    Assertions.assertThat(saved("/admin/products", id).path("variants"))
        .extracting(variant -> variant.path("id").asText() + " " + variant.at("/prices/0/amount"))
        .containsExactly(id + "-s 12.5", id + "-l 20");
  }

  @Test
  void aTierIsAddedToTheLoyaltySettingsAndTheOtherSettingsStay() {
    String path = "/admin/loyalty/settings";
    JsonNode before = merchant.get(path).data();
    afterThisTest(() -> merchant.patch(path, "{tiers: ?}", before.path("tiers")).data());
    AdminPage form = AdminPage.open(staff("en"), "/manage/loyalty");
    form.find("[data-add-row]").first().click();
    form.find(":focus").fill("Platinum");
    form.find("[name$='.minSpend']").last().fill("9,000,000");
    form.find("[name$='].cashbackPercent']").last().fill("7%");

    assertThat(form.press("save").notice()).containsText("Saved");

    Assertions.assertThat(merchant.get(path + "/history").data().at("/0/changed"))
        .extracting(JsonNode::asText)
        .containsExactly("tiers");
    assertThat(form.press("history").part("revision").first()).containsText("9,000,000.00");
  }

  @Test
  void theSimulatorPricesAFutureDateAndSaysWhy() {
    String title = unique("Rug");
    String rug = product(title, 200);
    String name = unique("Later");
    createForThisTest(
        "/admin/promotions/rules",
        "{name: ?, conditions: {productId: ?}, effects: {percentOff: 25}, startAt: '2098-01-01'}",
        name,
        rug);
    SANDBOX.settleDefinitions();
    AdminPage simulator = AdminPage.open(staff("en"), "/simulator");
    Locator verdict =
        simulator.part("verdict").filter(new Locator.FilterOptions().setHasText(name));

    simulator
        .pick("items[0].variantId", title)
        .press("simulate")
        .assertShows("step-total", "200.00");
    assertThat(verdict).containsText("It has not started yet.");
    simulator.type("at", "2098-01-01").press("simulate").assertShows("step-rules", "50.00");
    simulator.assertShows("step-total", "150.00");
    assertThat(verdict).containsText("Applied.");
  }

  @Test
  void anOrderIsConfirmedAndDeliveredAndACancelledOneSaysWhyItCannotBe() {
    String lamp = product("Lamp", 100);
    String customer = unique("shopper");
    Visitor staff = staff("en");
    AdminPage order = AdminPage.open(staff, "/orders/" + placeOrder(customer, "external", lamp));
    assertThat(order.press("confirm").press("deliver").part("status")).hasText("Delivered");

    AdminPage.open(staff, "/orders/" + placeOrder(customer, "cod", lamp));
    assertThat(order.press("cancel").press("confirm-cancel").part("status")).hasText("Cancelled");

    String late = placeOrder(customer, "external", lamp);
    AdminPage.open(staff, "/orders/" + late);
    merchant.post("/order/cancel", "{orderId: ?}", late).data();
    assertThat(order.press("confirm").part("form-errors")).containsText("The order has moved on");
  }
}
