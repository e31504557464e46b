package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import dev.mizan.system.browser.Visitor;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarketerIT extends AdminTest {
  private final String lamp = product("Lamp", 100);

  @Test
  void aConditionIsBuiltWithoutJsonAndADuplicateKeepsIt() {
    String name = unique("Built");
    String id = offer(name, 10);
    Visitor marketer = visitor("en").signIn("demo-marketer");
    AdminPage form = AdminPage.open(marketer, "/manage/offers/edit/" + id).unfold();
    Locator add = form.find("[data-list=when] > .cluster > [data-add-condition=test]");

    add.click();
    form.find("[name$='.number']").fill("150");
    add.click();
    assertThat(form.find("[name$='.fact']")).hasCount(2);
    String row = form.find("[name$='.fact']").last().getAttribute("name").replace(".fact", "");
    form.select(row + ".fact", "order.city")
        .select(row + ".op", "isNot")
        .pick(row + ".values", "Eilat");
    assertThat(form.part("sentence"))
        .hasText(
            Pattern.compile(
                "10%.* off .*Lamp.*subtotal is at least .*150.* and the city is not .*Eilat"));
    form.assertShows("sample-total", "270.00");
    marketer.assertAccessible();
    form.press("save").press("duplicate").press("save");

    JsonNode copy = saved("/admin/offers", Api.encode("Copy of " + name));
    Assertions.assertThat(copy.path("isActive").asBoolean()).isFalse();
    Assertions.assertThat((Object) copy.path("when"))
        .isEqualTo(
            Json.of(
                "{all: [{fact: 'cart.subtotal', gte: 150}, {not: {fact: 'order.city', in: ['Eilat']}}]}"));
  }

  @Test
  void twoThatOverlapOnTheCalendarAreKeptApartAndTheShopperGetsTheBetter() {
    String small = unique("Small");
    String large = unique("Large");
    String id = offer(small, 10);
    for (String each : List.of(id, offer(large, 20))) {
      afterThisTest(() -> merchant.delete("/admin/promotion-groups/only-" + each));
    }
    Visitor marketer = visitor("en").signIn("demo-marketer");
    AdminPage page = AdminPage.open(marketer, "/calendar");
    assertThat(
            page.part("calendar-row")
                .filter(
                    new Locator.FilterOptions().setHas(page.find("a:has-text('" + small + "')")))
                .getByTestId("overlaps"))
        .containsText(large);
    Assertions.assertThat(total()).isEqualTo(72);

    AdminPage.open(marketer, "/manage/offers/edit/" + id).pick("notWith", large).press("exclude");
    assertThat(page.part("shut-out")).hasText(large);
    Assertions.assertThat(total()).isEqualTo(80);

    page.part("shut-out").locator("button").click();
    assertThat(page.part("shut-out")).hasCount(0);
    Assertions.assertThat(total()).isEqualTo(72);
  }

  @Test
  void aMistypedCategoryIsRefusedAndAMistypedCustomerIsWarnedOf() {
    String code = unique("WARN");
    AdminPage form =
        AdminPage.open(visitor("ar").signIn("demo-marketer"), "/manage/coupons/new")
            .unfold()
            .type("code", code)
            .type("percentOff", "5")
            .type("customerIds", "Demo-Custmer")
            .type("categoryIds.search", "kitchn")
            .press("save");
    assertThat(form.errorOf("categoryIds")).isVisible();

    form.type("categoryIds.search", "").press("save");
    saved("/admin/coupons", code);
    assertThat(form.part("save-warning")).containsText("عميلًا غير معروف");
    assertThat(form.part("save-warning")).containsText("Demo-Custmer");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFormSurvivesASignInThatHasEnded(boolean cookieIsLeft) {
    String code = unique("KEPT");
    Visitor marketer = visitor("en").signIn("demo-marketer");
    AdminPage form =
        AdminPage.open(marketer, "/create/code").type("code", code).type("percentOff", "7");
    assertThat(form.part("sentence")).containsText(code.toUpperCase(Locale.ROOT).substring(0, 4));
    List<Cookie> cookies = marketer.page().context().cookies();
    marketer.page().context().clearCookies();
    cookies.stream()
        .filter(cookie -> cookie.name.startsWith("q_session"))
        .forEach(cookie -> cookie.value = "stale");
    marketer
        .page()
        .context()
        .addCookies(
            cookies.stream()
                .filter(cookie -> cookieIsLeft || !cookie.value.equals("stale"))
                .toList());

    form.press("save");
    Page aside =
        marketer
            .page()
            .context()
            .waitForPage(() -> form.part("kept").getByTestId("sign-in-aside").click());
    aside.locator("#demo-marketer").click();
    aside.getByTestId("account").waitFor();
    form.press("send-again");

    Assertions.assertThat(saved("/admin/coupons", code).path("value").asInt()).isEqualTo(7);
    Assertions.assertThat(marketer.askedBeforeLeaving()).isZero();
  }

  @Test
  void leavingAFormAsksFirstOnlyOnceItWasChanged() {
    Visitor marketer = visitor("en").signIn("demo-marketer");
    AdminPage form = AdminPage.open(marketer, "/create/sale");
    form.find(".back-link").click();
    form.part("new").first().click();
    form.type("percentOff", "5");
    Assertions.assertThat(marketer.askedBeforeLeaving()).isZero();

    form.find(".back-link").click();
    form.part("new").first().waitFor();
    Assertions.assertThat(marketer.askedBeforeLeaving()).isOne();
  }

  private String offer(String name, int percent) {
    return createForThisTest(
        "/admin/offers",
        "{name: ?, type: 'PERCENT_OFF', value: ?, productIds: [?]}",
        name,
        percent,
        lamp);
  }

  private int total() {
    SANDBOX.settleDefinitions();
    return SANDBOX
        .newCustomer()
        .post(
            "/checkout/quote",
            "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}",
            lamp)
        .data()
        .path("total")
        .asInt();
  }
}
