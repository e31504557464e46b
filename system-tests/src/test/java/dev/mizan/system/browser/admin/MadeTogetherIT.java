package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import dev.mizan.system.browser.Visitor;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one goal makes is one thing, and its name and its notes say what it does. */
class MadeTogetherIT extends AdminTest {
  private static final String OFFERS = "/admin/offers";
  private static final String COUPONS = "/admin/coupons";
  private static final String GIFTS = "/admin/gifts";
  private static final String CARDS = "/admin/loyalty/challenges";
  private static final String REWARDS = "/admin/loyalty/rewards";
  private static final String GROUPS = "/admin/promotion-groups";

  private final String category = category();
  private final String mug = product("Mug", 100, category);
  private final String customer = unique("shopper");

  /** Every name in these tests holds the category's id. */
  @AfterEach
  void deleteWhatWasMade() {
    for (String path : List.of(CARDS, OFFERS, GIFTS, COUPONS, REWARDS, GROUPS)) {
      all(path).forEach(each -> merchant.delete(path + "/" + each.path("id").asText()));
    }
  }

  @Test
  void tiersAndTheirShippingShareOneBudgetAndOneSwitch() {
    String locker = createForThisTest("/admin/pickup-points", "{name: 'Locker', fee: 10}");
    AdminPage page = tiers(staff("en")).unfold().type("budget", "50").press("save");
    assertThat(page.part("sentence")).containsText("and free shipping from");
    page.visitor().look("tiers-saved");
    Assertions.assertThat(all(OFFERS)).hasSize(1);
    String cart =
        "{shippingMode: 'PICKUP_POINT', pickupPointId: ?, items: [{variantId: ?, quantity: 2}]}";
    Assertions.assertThat(total("/checkout/quote", cart, locker, mug)).isEqualTo(180);

    turn(page.visitor(), false);
    Assertions.assertThat(total("/checkout/quote", cart, locker, mug)).isEqualTo(210);
    turn(page.visitor(), true);
    SANDBOX.settleDefinitions();
    SANDBOX.customer(customer).post("/checkout/cod", cart, locker, mug).id();

    Assertions.assertThat(total("/checkout/quote", cart, locker, mug)).isEqualTo(210);
  }

  @Test
  void aWrittenNameFollowsItsTermsInItsOwnLanguageAndATypedOneStays() {
    tiers(staff("ar")).press("save").visitor().look("tiers-saved-ar");
    merchant.patch("/admin/categories/" + category, "{name: ?}", "Rack " + category).data();
    SANDBOX.settleDefinitions();
    AdminPage form = edit(staff("en"), "offers", only(OFFERS));

    form.type("tiers[1].value", "50").press("save");
    Assertions.assertThat(only(OFFERS).path("name").asText())
        .contains("خصم", "50.00", "Rack")
        .doesNotContain("60.00");

    form.type("name", "50 off " + category).press("save");
    form.type("tiers[1].value", "40").press("save");
    Assertions.assertThat(only(OFFERS).path("name").asText()).isEqualTo("50 off " + category);
    Assertions.assertThat(only(OFFERS).at("/tiers/1/value").asInt()).isEqualTo(40);
  }

  @Test
  void aWrittenNameIsInEveryShoppersLanguageAndEachFollowsUntilItIsTyped() {
    AdminPage form = tiers(staff("en")).press("save");
    Assertions.assertThat(only(OFFERS).path("nameAr").asText()).contains("خصم", "60.00");

    form.unfold().type("nameHe", "מבצע").type("tiers[1].value", "50").press("save");
    Assertions.assertThat(only(OFFERS).path("nameHe").asText()).isEqualTo("מבצע");
    Assertions.assertThat(only(OFFERS).path("nameAr").asText())
        .contains("50.00")
        .doesNotContain("60.00");

    form.press("duplicate").type("tiers[1].value", "70").press("save");
    Assertions.assertThat(all(OFFERS).findValuesAsText("nameAr"))
        .satisfiesExactly(
            copy -> Assertions.assertThat(copy).contains("70.00").doesNotContain("50.00"),
            original -> Assertions.assertThat(original).contains("50.00"));
  }

  @Test
  void aCopyOfAWrittenNameFollowsItsOwnTerms() {
    tiers(staff("en")).press("save").press("duplicate").type("tiers[1].value", "70").press("save");

    Assertions.assertThat(all(OFFERS).findValuesAsText("name"))
        .satisfiesExactly(
            copy -> Assertions.assertThat(copy).contains("70.00").doesNotContain("60.00"),
            original -> Assertions.assertThat(original).contains("60.00"));
  }

  @Test
  void whatIsNoPromotionIsCopiedToo() {
    JsonNode reward =
        merchant.post(REWARDS, "{name: ?, points: 100, gives: {credit: 5}}", category).data();

    edit(staff("en"), "rewards", reward).press("duplicate").press("save");

    Assertions.assertThat(all(REWARDS).findValuesAsText("isActive"))
        .containsExactlyInAnyOrder("true", "false");
  }

  @Test
  void aNameThatAnEarlierConsoleWroteFollowsToo() {
    merchant
        .post(
            OFFERS,
            "{name: ?, type: 'PERCENT_OFF', value: 60, categoryIds: [?]}",
            "60% off Shelf " + category,
            category)
        .data();

    edit(staff("he"), "offers", only(OFFERS)).type("percentOff", "50").press("save");

    Assertions.assertThat(only(OFFERS).path("name").asText())
        .isEqualTo("50% off Shelf " + category);
  }

  @ParameterizedTest
  @CsvSource({"en", "he"})
  void anOfferAndItsCodeAreListedScheduledSwitchedCopiedAndDeletedAsOne(String locale) {
    Visitor staff = staff(locale);
    String code = unique("SHIP");
    AdminPage page =
        goal(staff, "free-shipping").type("code", code).type("name", category).press("save");
    assertThat(page.part("part")).hasText(code);
    staff.look("offer-with-code-" + locale);
    page.press("part").type("code", code + "X").press("save");
    assertThat(page.errorOf("code")).containsText(category);
    assertThat(page.part("delete")).hasCount(0);
    staff.look("part-" + locale);
    for (String list : List.of("/promotions", "/manage/coupons")) {
      assertThat(AdminPage.open(staff, list + "?q=" + code).part("row").locator(".row-link"))
          .hasText(new String[] {category});
    }
    assertThat(named(AdminPage.open(staff, "/calendar").part("calendar-row"), code)).hasCount(0);

    edit(staff, "offers", only(OFFERS))
        .type("couponCode", code + "B")
        .type("endAt", "2099-01-01")
        .press("save");
    Assertions.assertThat(only(COUPONS).path("code").asText()).isEqualTo(code + "B");
    Assertions.assertThat(only(COUPONS).path("endAt").asText())
        .startsWith("2099")
        .isEqualTo(only(OFFERS).path("endAt").asText());
    turn(staff, false);
    Assertions.assertThat(only(COUPONS).path("isActive").asBoolean()).isFalse();

    JsonNode original = only(OFFERS);
    edit(staff, "offers", original).press("duplicate").press("save");
    assertThat(page.errorOf("couponCode")).isVisible();
    page.type("couponCode", code + "B").press("save");
    assertThat(page.errorOf("couponCode")).isVisible();
    page.type("couponCode", code + "C").press("save");
    assertThat(page.part("part")).hasText(code + "C");

    edit(staff, "offers", original).press("delete").press("confirm-delete");
    Assertions.assertThat(only(COUPONS).path("code").asText()).isEqualTo(code + "C");
    Assertions.assertThat(only(OFFERS).path("couponCode").asText()).isEqualTo(code + "C");
  }

  @Test
  void aRefusedEditLeavesTheCodeAsItWasAndOneThatIsOffCanStillBeTried() {
    Visitor staff = staff("en");
    String code = unique("GIFT");
    AdminPage page =
        goal(staff, "gift")
            .pick("giftProductId", mug)
            .type("stock", "3")
            .pick("requiredCategoryId", category)
            .type("code", code)
            .press("save");

    page.type("couponCode", code + "B").type("qty", "0").press("save");
    assertThat(page.errorOf("qty")).isVisible();
    Assertions.assertThat(only(COUPONS).path("code").asText()).isEqualTo(code);

    turn(staff, false);
    assertThat(edit(staff, "gifts", only(GIFTS)).part("sample")).containsText("Gift");
    assertThat(page.part("sample-declined")).hasCount(0);
  }

  @Test
  void aCodeThatAnotherPromotionHasComeToUseOutlivesItsOffer() {
    String code = unique("BOTH");
    AdminPage page =
        goal(staff("en"), "free-shipping").type("code", code).type("name", category).press("save");
    merchant
        .post(OFFERS, "{name: ?, type: 'FIXED_OFF', value: 5, couponCode: ?}", category, code)
        .data();

    page.press("delete").press("confirm-delete");

    Assertions.assertThat(
            total(
                "/checkout/quote",
                "{shippingMode: 'STORE_PICKUP', couponCode: ?, items: [{variantId: ?, quantity: 1}]}",
                code,
                mug))
        .isEqualTo(95);
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void aStampCardAndItsGiftAreOneThing(String locale) {
    Visitor staff = staff(locale);
    AdminPage page = stampCard(staff);
    assertThat(page.part("part")).containsText("Mug");
    assertThat(page.find("#main")).not().containsText("ISSUED");
    staff.look("stamp-card-" + locale);
    JsonNode original = only(CARDS);

    turn(staff, false);
    Assertions.assertThat(List.of(only(CARDS), only(COUPONS), only(GIFTS)))
        .noneMatch(each -> each.path("isActive").asBoolean());

    edit(staff, "challenges", original).press("duplicate").press("save");
    assertThat(AdminPage.open(staff, "/promotions?q=" + category).part("row")).hasCount(2);
    edit(staff, "challenges", original).press("delete").press("confirm-delete");
    Assertions.assertThat(only(CARDS).at("/gives/couponId").asText())
        .isEqualTo(only(COUPONS).path("id").asText())
        .isNotEqualTo(original.at("/gives/couponId").asText());
    Assertions.assertThat(only(GIFTS).path("couponCode").asText())
        .isEqualTo(only(COUPONS).path("code").asText());
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void anAgentCannotSwitchCopyOrDeleteHalfAStampCard(String locale) {
    stampCard(staff("en"));
    JsonNode card = only(CARDS);
    Visitor agent = visitor(locale).signIn("demo-agent");

    AdminPage page = AdminPage.open(agent, "/manage/challenges?q=" + category);
    assertThat(page.part("locked")).containsText("PROMOS_WRITE");
    assertThat(page.find("[role=switch]")).hasCount(0);
    agent.look("agent-cards-" + locale);
    edit(agent, "challenges", card).unfold();
    assertThat(page.part("locked")).containsText("PROMOS_WRITE");
    assertThat(page.field("isActive")).isHidden();
    assertThat(page.find("[data-testid=delete], [data-testid=duplicate]")).hasCount(0);
    assertThat(page.find("#main")).not().containsText("ISSUED");
    agent.look("agent-card-" + locale);

    // As from a page that was opened while the account had the role.
    for (String action : List.of("switch", "delete", "duplicate", "edit")) {
      FormData sent = FormData.create();
      for (Object entry :
          (List<?>) page.find("#editor").evaluate("form => [...new FormData(form)]")) {
        List<?> pair = (List<?>) entry;
        if (!pair.get(0).equals("isActive")) {
          sent.append(pair.get(0).toString(), pair.get(1).toString());
        }
      }
      String address = agent.page().url().replace("/edit/", "/" + action + "/");
      Assertions.assertThat(
              agent
                  .page()
                  .request()
                  .post(
                      address,
                      RequestOptions.create().setHeader("Accept-Language", "en").setForm(sent))
                  .text())
          .as(action)
          .contains("Nothing was changed", "PROMOS_WRITE");
    }
    Assertions.assertThat(only(CARDS).path("version")).isEqualTo(card.path("version"));

    page.type("goal", "7").press("save");
    Assertions.assertThat(only(CARDS).path("goal").asInt()).isEqualTo(7);
    Assertions.assertThat(List.of(only(CARDS), only(COUPONS), only(GIFTS)))
        .allMatch(each -> each.path("isActive").asBoolean());
  }

  @Test
  void anAgentSwitchesAStampCardThatHasNoParts() {
    merchant
        .post(CARDS, "{name: ?, counts: 'orders', goal: 900, gives: {points: 5}}", category)
        .data();

    Locator toggle =
        AdminPage.open(visitor("en").signIn("demo-agent"), "/manage/challenges?q=" + category)
            .find("[role=switch]");
    toggle.click();

    assertThat(toggle).hasAttribute("aria-checked", "false");
  }

  @ParameterizedTest
  @CsvSource({"en", "he"})
  void anEarlierPrizeStaysWithItsStampCard(String locale) {
    Visitor staff = staff(locale);
    AdminPage page =
        stampCard(staff).check("gives", "gives.points").type("gives.points", "50").press("save");

    assertThat(page.part("earlier-prize")).containsText("Mug");
    assertThat(page.part("part")).hasCount(0);
    staff.look("earlier-prize-" + locale);
    Assertions.assertThat(only(COUPONS).path("isActive").asBoolean()).isTrue();
    turn(staff, false);
    Assertions.assertThat(List.of(only(COUPONS), only(GIFTS)))
        .noneMatch(each -> each.path("isActive").asBoolean());

    edit(staff, "challenges", only(CARDS)).press("delete").press("confirm-delete");
    Assertions.assertThat(List.of(all(CARDS), all(COUPONS), all(GIFTS)))
        .allMatch(JsonNode::isEmpty);
  }

  @ParameterizedTest
  @CsvSource({"en", "he"})
  void thePagesOfSingleUseCodesBearTheirName(String locale) {
    AdminPage page =
        goal(staff(locale), "single-use-codes")
            .type("count", "2")
            .type("percentOff", "10")
            .pick("categoryIds", category)
            .press("save");
    assertThat(page.part("done")).isVisible();
    assertThat(page.find(".page-header")).containsText(category);
    assertThat(page.find("#main")).not().containsText("ISSUED");
    page.visitor().look("codes-" + locale);

    AdminPage.open(
        page.visitor(), "/coupons/" + only(COUPONS).path("id").asText() + "/redemptions");
    assertThat(page.find(".page-header")).containsText(category);
  }

  @Test
  void aCopyHasItsOwnExclusionsAndAGroupGoesWithItsPromotion() {
    JsonNode small = offer("Small", 10, null);
    JsonNode large = offer("Large", 20, null);
    Visitor staff = staff("en");
    AdminPage page =
        edit(staff, "offers", small).pick("notWith", "Large " + category).press("exclude");
    assertThat(page.part("shut-out")).hasCount(1);

    page.press("duplicate").check("isActive", "true").press("save");
    assertThat(page.part("shut-out")).hasText("Large " + category);
    Assertions.assertThat(totalOfAMug()).isEqualTo(80);
    staff.look("copy");
    letCombine(page);
    Assertions.assertThat(totalOfAMug()).as("the copy stacks, and the original not").isEqualTo(72);
    page.press("delete").press("confirm-delete");

    edit(staff, "offers", large).press("delete").press("confirm-delete");
    Assertions.assertThat(only(GROUPS).path("notWith")).isEmpty();
    Assertions.assertThat(totalOfAMug()).isEqualTo(90);
    edit(staff, "offers", small).press("delete").press("confirm-delete");
    Assertions.assertThat(all(GROUPS)).isEmpty();
  }

  @Test
  void whatAnEarlierConsoleLeftSharedOrBehindIsSortedOut() {
    JsonNode small = offer("Small", 10, null);
    JsonNode gone = offer("Gone", 5, null);
    offer("Large", 20, null);
    Visitor staff = staff("en");
    AdminPage page =
        edit(staff, "offers", small).pick("notWith", "Gone " + category).press("exclude");
    assertThat(page.part("shut-out")).hasCount(1);
    merchant.delete(OFFERS + "/" + gone.path("id").asText()).data();

    edit(staff, "offers", small).pick("notWith", "Large " + category).press("exclude");
    assertThat(page.part("shut-out")).hasText(new String[] {"Large " + category});

    letCombine(edit(staff, "offers", offer("Copy", 10, "only-" + small.path("id").asText())));
    Assertions.assertThat(totalOfAMug()).isEqualTo(72);
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void aFlashSaleOfFiveUnitsReducesFiveOfTwenty(String locale) {
    AdminPage form =
        goal(staff(locale), "flash-sale")
            .type("percentOff", "40")
            .pick("categoryIds", category)
            .type("endAt", "2099-01-01")
            .type("unitsInAll", "0")
            .press("save");
    assertThat(form.errorOf("unitsInAll")).isVisible();
    form.type("unitsInAll", "5").assertShows("sample-total", "60.00");
    form.visitor().look("flash-" + locale);
    form.press("save");
    String cart = "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 20}]}";

    Assertions.assertThat(total("/checkout/cod", cart, mug)).isEqualTo(1_800);
    Assertions.assertThat(totalOfAMug()).isEqualTo(100);
  }

  @Test
  void aSalePromisesProductPagesOnlyWhereItReachesThem() {
    AdminPage form =
        goal(staff("en"), "sale").type("percentOff", "30").pick("categoryIds", category);
    assertThat(form.part("product-pages")).hasText("Product pages show the lower price.");

    form.unfold().check("once", "true");

    assertThat(form.part("product-pages")).containsText("Product pages do not show it");
    assertThat(form.find(".page-header")).not().containsText("product pages");
    form.visitor().look("sale-once");
  }

  @ParameterizedTest
  @CsvSource({"en, A higher tier gives less", "he, מדרגה גבוהה"})
  void tiersThatFallOrExceedTheirSpendAreWarnedOf(String locale, String falls) {
    AdminPage form = tiers(staff(locale)).type("amountTiers[0].value", "250");
    assertThat(form.part("term-warning")).hasCount(2);
    assertThat(form.part("term-warning").last()).containsText(falls);
    form.visitor().look("tier-warnings-" + locale);

    assertThat(form.press("save").part("save-warning")).hasCount(2);
    assertThat(form.part("save-warning").last()).containsText(falls);
  }

  @ParameterizedTest
  @CsvSource({"en, Tu, Tuesday", "ar, ث, الثلاثاء", "he, ג׳, יום שלישי"})
  void theCalendarNamesWeekdays(String locale, String brief, String whole) {
    offer("Always", 5, null);

    AdminPage page = AdminPage.open(staff(locale), "/calendar?month=2030-01");

    assertThat(page.part("weekday")).hasCount(31);
    assertThat(page.part("weekday").first()).hasText(brief);
    assertThat(page.part("weekday").first().locator("..")).hasAttribute("title", whole);
    page.visitor().look("calendar-" + locale);
  }

  private AdminPage stampCard(Visitor staff) {
    return goal(staff, "stamp-card")
        .pick("categoryIds", category)
        .select("type", "gift")
        .pick("giftProductId", mug)
        .type("stock", "3")
        .type("name", category)
        .press("save");
  }

  private AdminPage tiers(Visitor staff) {
    return goal(staff, "tiers")
        .type("amountTiers[0].minSpend", "200")
        .type("amountTiers[0].value", "20")
        .type("amountTiers[1].minSpend", "400")
        .type("amountTiers[1].value", "60")
        .type("freeShippingFrom", "200")
        .pick("categoryIds", category);
  }

  private static AdminPage goal(Visitor staff, String slug) {
    return AdminPage.open(staff, "/create/" + slug);
  }

  private static AdminPage edit(Visitor staff, String slug, JsonNode stored) {
    return AdminPage.open(staff, "/manage/" + slug + "/edit/" + stored.path("id").asText());
  }

  /** By the switch of the one row that the list has for it. */
  private void turn(Visitor staff, boolean on) {
    Locator toggle = AdminPage.open(staff, "/promotions?q=" + category).find("[role=switch]");
    assertThat(toggle).hasCount(1);
    toggle.click();
    assertThat(toggle).hasAttribute("aria-checked", Boolean.toString(on));
  }

  private static void letCombine(AdminPage page) {
    page.unfold().part("shut-out").locator("button").click();
    assertThat(page.notice()).containsText("Saved");
    assertThat(page.part("exclude")).isVisible();
    assertThat(page.part("shut-out")).hasCount(0);
  }

  private static Locator named(Locator rows, String text) {
    return rows.filter(new Locator.FilterOptions().setHasText(text));
  }

  private JsonNode offer(String name, int percent, String group) {
    return merchant
        .post(
            OFFERS,
            "{name: ?, type: 'PERCENT_OFF', value: ?, categoryIds: [?], group: ?}",
            name + " " + category,
            percent,
            category,
            group)
        .data();
  }

  private JsonNode all(String path) {
    return merchant.get(path + "?q=" + category).data();
  }

  private JsonNode only(String path) {
    JsonNode found = all(path);
    Assertions.assertThat(found).as(path).hasSize(1);
    return found.get(0);
  }

  private int totalOfAMug() {
    return total(
        "/checkout/quote",
        "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}",
        mug);
  }

  private int total(String path, String cart, Object... values) {
    SANDBOX.settleDefinitions();
    return SANDBOX.customer(customer).post(path, cart, values).data().findValue("total").asInt();
  }
}
