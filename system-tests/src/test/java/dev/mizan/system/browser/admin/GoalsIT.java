package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import dev.mizan.system.browser.shop.CartPage;
import dev.mizan.system.browser.shop.CataloguePage;
import dev.mizan.system.browser.shop.CheckoutPage;
import dev.mizan.testkit.http.Api;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each promotion is made from its goal, and then met in the storefront. */
class GoalsIT extends AdminTest {
  private final String category = category();
  private final String mug = product("Mug", 100, category);
  private final String customer = unique("shopper");
  private final Api shopper = SANDBOX.customer(customer);

  @ParameterizedTest
  @CsvSource({"en, Buy 2 and get 1 free", "ar, اشترِ 2 واحصل على 1 مجانًا"})
  void threeForTwoOnACategory(String locale, String sentence) {
    String spoon = product("Spoon", 30, category);
    AdminPage form = goal(locale, "buy-get").pick("categoryIds", category);
    assertThat(form.part("sentence")).containsText(category);
    assertThat(form.part("sentence")).containsText(sentence);
    assertThat(form.part("sample-discount")).isVisible();
    create(form);

    CataloguePage catalogue = CataloguePage.search(visitor(locale), mug);
    assertThat(catalogue.part("deal")).containsText(sentence);
    CartPage cart = catalogue.add(mug).add(mug).openCart();
    assertThat(cart.part("hint")).containsText(sentence);
    cart = CataloguePage.search(cart.visitor(), spoon).add(spoon).openCart();
    cart.assertShows("total", "200.00");
    assertThat(cart.line(spoon).getByTestId("deal")).isVisible();
    cart.visitor().assertAccessible();
  }

  @ParameterizedTest
  @CsvSource({"en, 200, '1,000'", "ar, ٢٠٠, ١٠٠٠"})
  void spendTiersWithFreeShipping(String locale, String low, String high) {
    String locker = locker();
    create(
        goal(locale, "tiers")
            .type("amountTiers[0].minSpend", low)
            .type("amountTiers[0].value", "20")
            .type("amountTiers[1].minSpend", high)
            .type("amountTiers[1].value", "150")
            .type("freeShippingFrom", low)
            .pick("categoryIds", category));
    Visitor visitor = visitor(locale).signIn(customer);

    checkout(visitor, 1).collectFrom(locker).assertShows("total", "110.00");
    for (Map.Entry<Integer, String> cart : Map.of(2, "180.00", 10, "850.00").entrySet()) {
      CheckoutPage checkout = checkout(visitor, cart.getKey()).collectFrom(locker);
      checkout.assertShows("shipping", "10.00");
      checkout.assertShows("total", cart.getValue());
    }
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void aFreeShippingCode(String locale) {
    String locker = locker();
    String code = unique("SHIP");
    create(goal(locale, "free-shipping").type("code", code));

    CheckoutPage checkout = checkout(visitor(locale).signIn(customer), 1).collectFrom(locker);
    checkout.assertShows("total", "110.00");
    checkout.enterCoupon(code).assertShows("total", "100.00");
    checkout.pay().assertShows("order-total", "100.00");
  }

  @ParameterizedTest
  @CsvSource({"en, 500", "ar, ٥٠٠"})
  void singleUseCodesWhoseParentCodeDoesNotWork(String locale, String count) throws IOException {
    AdminPage form =
        create(
            goal(locale, "single-use-codes")
                .type("count", count)
                .type("percentOff", "10")
                .pick("categoryIds", category));
    PageObject.assertShows(form.part("done").locator("p"), "500");
    Assertions.assertThat(form.download(form.part("export")).lines()).hasSize(501);
    String code = form.part("row").first().locator("code").innerText();
    String parent = merchant.get("/admin/coupons?q=" + category).data().at("/0/code").asText();

    CheckoutPage checkout =
        checkout(visitor(locale).signIn(customer), 1).collectFromStore().enterCoupon(parent);
    assertThat(checkout.errorOf("couponCode")).isVisible();
    checkout.assertShows("total", "100.00");
    checkout.enterCoupon(code).assertShows("total", "90.00");
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void aVipDiscount(String locale) {
    String segment = unique("vip");
    AdminPage form =
        goal(locale, "vip")
            .pick("segments", segment)
            .type("percentOff", "20")
            .pick("categoryIds", category);
    form.assertShows("sample-total", "80.00");
    create(form);
    Visitor visitor = visitor(locale).signIn(customer);

    checkout(visitor, 1).collectFromStore().assertShows("total", "100.00");
    merchant.put("/admin/customers/" + customer, "{segments: [?]}", segment).data();
    CheckoutPage checkout = checkout(visitor, 1).collectFromStore();
    checkout.assertShows("total", "80.00");
    assertThat(checkout.part("discount")).not().containsText(segment);
  }

  @ParameterizedTest
  @CsvSource({"en", "ar"})
  void aStampCard(String locale) {
    create(
        goal(locale, "stamp-card")
            .type("goal", "2")
            .pick("categoryIds", category)
            .select("type", "fixed")
            .type("amountOff", "25"));
    for (int i = 0; i < 3; i++) {
      merchant.post("/order/deliver", "{orderId: ?}", placeOrder(customer, "cod", mug)).data();
    }
    await()
        .untilAsserted(
            () -> Assertions.assertThat(shopper.get("/customer/codes").data()).hasSize(1));
    await()
        .untilAsserted(
            () ->
                Assertions.assertThat(
                        shopper.get("/customer/challenges").data().findValuesAsText("progress"))
                    .contains("1"));
    shopper.put("/cart/items/" + mug, "{quantity: 1}").data();

    PageObject rewards = new PageObject(visitor(locale).signIn(customer));
    rewards.visitor().open("/shop/rewards");
    assertThat(rewards.part("challenge").locator(".stamped")).hasCount(1);
    rewards.visitor().assertAccessible();
    rewards.part("use-code").click();
    rewards.assertShows("total", "75.00");
    assertThat(rewards.part("challenge-step")).isVisible();
  }

  @Test
  void theOtherGoalsGiveWhatTheirSamplesShow() {
    String bag = product("Bag", 20, category());
    Visitor staff = staff("en");

    gives(goal(staff, "sale").type("percentOff", "30").pick("categoryIds", category), 1, "70.00");
    gives(
        goal(staff, "flash-sale")
            .select("type", "fixed")
            .type("amountOff", "40")
            .pick("productIds", mug)
            .type("endAt", "2099-01-01"),
        1,
        "60.00");
    gives(
        goal(staff, "any-for-a-price").type("effect.setPrice", "250").pick("categoryIds", category),
        3,
        "250.00");
    merchant
        .put("/admin/customers/" + customer, "{birthday: ?}", today().withYear(2000).toString())
        .data();
    gives(goal(staff, "birthday").type("percentOff", "15").type("minTotal", "70"), 1, null);
    gives(goal(staff, "welcome").type("percentOff", "15").type("minOrderTotal", "70"), 1, null);

    AdminPage bundle =
        goal(staff, "bundle").pick("get", mug).pick("get", bag).type("effect.setPrice", "105");
    bundle.assertShows("sample-total", "105.00");
    create(
        goal(staff, "gift")
            .pick("giftProductId", bag)
            .type("stock", "3")
            .pick("requiredCategoryId", category));
    assertThat(bundle.part("save-warning")).hasCount(0);
    placeOrder(customer, "cod", mug);
    bundle.reloadUntil("cost-worth", "20.00");
  }

  @Test
  void aRefusedPartLeavesNothingBehind() {
    AdminPage form =
        goal("en", "single-use-codes")
            .type("count", "0")
            .type("percentOff", "10")
            .pick("categoryIds", category)
            .press("save");

    assertThat(form.errorOf("count")).isVisible();
    Assertions.assertThat(merchant.get("/admin/coupons?q=" + category).data()).isEmpty();
  }

  /**
   * @param total null for 15% off, of a sample that is not the test's own product
   */
  private void gives(AdminPage form, int mugs, String total) {
    assertThat(form.part("sample-discount")).isVisible();
    if (total != null) {
      form.assertShows("sample-total", total);
    }
    create(form);
    Assertions.assertThat(
            shopper
                .post(
                    "/checkout/quote",
                    "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: ?}]}",
                    mug,
                    mugs)
                .data()
                .path("total")
                .decimalValue())
        .isEqualByComparingTo(total == null ? "85" : total);
    form.press("delete").press("confirm-delete");
    assertThat(form.notice()).containsText("Deleted");
    SANDBOX.settleDefinitions();
  }

  private AdminPage goal(String locale, String slug) {
    return goal(staff(locale), slug);
  }

  private static AdminPage goal(Visitor staff, String slug) {
    return AdminPage.open(staff, "/create/" + slug);
  }

  /** Whatever it makes is deleted after the test. */
  private AdminPage create(AdminPage form) {
    Set<String> before = everything();
    Assertions.assertThat(form.inputs()).isLessThan(10);
    assertThat(form.press("save").notice()).isVisible();
    everything().stream()
        .filter(path -> !before.contains(path))
        .forEach(path -> afterThisTest(() -> merchant.delete(path)));
    SANDBOX.settleDefinitions();
    return form;
  }

  private Set<String> everything() {
    return Stream.of(
            "/admin/promotions/rules",
            "/admin/offers",
            "/admin/coupons",
            "/admin/gifts",
            "/admin/loyalty/challenges")
        .flatMap(
            path ->
                merchant
                    .get(path + "?limit=50")
                    .data()
                    .valueStream()
                    .map(each -> path + "/" + each.path("id").asText()))
        .collect(Collectors.toSet());
  }

  private String locker() {
    return createForThisTest("/admin/pickup-points", "{name: 'Locker', fee: 10}");
  }

  private CheckoutPage checkout(Visitor visitor, int mugs) {
    shopper.put("/cart/items/" + mug, "{quantity: ?}", mugs).data();
    return CheckoutPage.open(visitor);
  }
}
