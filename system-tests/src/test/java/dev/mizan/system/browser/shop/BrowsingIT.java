package dev.mizan.system.browser.shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import dev.mizan.testkit.http.Api;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BrowsingIT extends StorefrontTest {
  @Test
  void aGuestSeesReducedPricesAndKeepsTheirCartThroughSignIn() {
    create(
        "/admin/promotions/rules",
        "{conditions: {productId: ?}, effects: {percentOff: 15, badge: 'Sale'}}",
        lamp);
    Visitor guest = visitor("ar-EG");

    CataloguePage catalogue = CataloguePage.search(guest, lamp);
    assertThat(catalogue.part("price")).containsText("٨٥٫٠٠");
    catalogue.assertShows("old-price", "100.00");
    assertThat(catalogue.part("badge")).hasText("Sale");

    CartPage cart = catalogue.add(lamp).add(lamp).openCart();
    cart.assertShows("total", "170.00");
    cart.typeQuantity(lamp, "many");
    assertThat(cart.errorOf("quantity")).isVisible();
    cart.typeQuantity(lamp, "٣");
    cart.assertShows("total", "255.00");

    CheckoutPage checkout = cart.checkOut();
    guest.chooseAccount(customer);
    checkout.assertShows("subtotal", "255.00");
    assertThat(shopper.get("/cart").data().at("/items/0/quantity").asInt()).isEqualTo(3);
  }

  @Test
  void aGuestEntersSeveralCodesInTheCartAndKeepsThemThroughSignIn() {
    int most = merchant.get("/admin/settings").data().path("maxCodes").asInt();
    afterThisTest(() -> merchant.patch("/admin/settings", "{maxCodes: ?}", most).data());
    merchant.patch("/admin/settings", "{maxCodes: 2}").data();
    create("/admin/campaigns", "{type: 'fixed', value: 20, productIds: [?]}", lamp);
    List<String> codes = List.of(coupon(50, null), coupon(10, null), coupon(5, null));
    Visitor guest = visitor("en");
    CartPage cart = CataloguePage.search(guest, lamp).add(lamp).openCart();
    cart.assertShows("total", "80.00");

    assertThat(cart.enterCode(unique("NONE")).errorOf("couponCode")).containsText("do not know");
    cart.enterCode(codes.get(0)).assertShows("total", "40.00");
    cart.enterCode(codes.get(1)).assertShows("total", "36.00");
    assertThat(cart.enterCode(codes.get(2)).errorOf("couponCode")).containsText("Remove one first");

    CheckoutPage checkout = cart.checkOut();
    guest.chooseAccount(customer);
    checkout.collectFromStore().assertShows("total", "36.00");
    checkout.part("remove-coupon").first().click();
    checkout.assertShows("total", "72.00");
    checkout.pay().assertShows("order-total", "72.00");
  }

  @Test
  void pointsBuyAReward() {
    String name = unique("Credit");
    create("/admin/loyalty/rewards", "{name: ?, points: 100, gives: {credit: 12}}", name);
    givePoints(150, "Goodwill");
    PageObject rewards = new PageObject(visitor("he").signIn(customer));
    rewards.visitor().open("/shop/rewards");

    rewards
        .part("reward")
        .filter(new Locator.FilterOptions().setHasText(name))
        .getByTestId("redeem")
        .click();
    rewards.assertShows("credit", "12.00");
    rewards.assertShows("balance", "50");
  }

  @Test
  void aProductThatLeftTheShopMustBeRemovedBeforeCheckout() {
    String gone = product(unique("product"), "Vase", 30);
    shopper
        .put("/cart", "{items: [{variantId: ?, qty: 1}, {variantId: ?, qty: 1}]}", lamp, gone)
        .data();
    merchant.delete("/admin/products/" + gone).data();
    SANDBOX.settleDefinitions();

    CartPage cart = CartPage.open(visitor("en").signIn(customer));
    cart.assertShows("total", "100.00");
    assertThat(cart.part("checkout")).hasCount(0);

    cart.part("unavailable").locator("button").click();
    cart.checkOut().assertShows("subtotal", "100.00");
  }

  @Test
  void markupInAnyTextIsShownAsTextOnEveryPage() {
    product(lamp, MARKUP, 100);
    String rule =
        create(
            "/admin/promotions/rules",
            "{conditions: {productId: ?}, effects: {badge: ?}}",
            lamp,
            "\"><img src=x>");
    create("/admin/banners", "{title: ?, ruleId: ?}", MARKUP, rule);
    create(
        "/admin/campaigns",
        "{name: ?, type: 'fixed', value: 1, appliesTo: 'products', productIds: [?]}",
        MARKUP,
        lamp);
    String area = create("/admin/delivery-areas", "{name: ?, fee: 10}", MARKUP);
    giftWithTheLamp(MARKUP, 2, 1);
    givePoints(10, MARKUP);
    Visitor visitor = visitor("he").signIn(customer);

    for (String path :
        List.of(
            "/shop", "/shop?q=" + Api.encode(MARKUP), "/shop/product?id=" + lamp, "/shop/wallet")) {
      visitor.open(path);
      assertShownAsText(visitor.page());
    }
    CartPage cart = CataloguePage.search(visitor, lamp).add(lamp).openCart();
    assertShownAsText(visitor.page());

    CheckoutPage checkout = cart.checkOut().deliverTo(area);
    checkout.field("address.fullName").fill(MARKUP);
    checkout.assertShows("total", "109.00");
    checkout.submit();
    assertThat(checkout.errorOf("address.city")).isVisible();
    assertThat(checkout.field("address.fullName")).hasValue(MARKUP);
    assertShownAsText(visitor.page());

    Stream.of("phone", "city", "street")
        .forEach(name -> checkout.field("address." + name).fill("0501234567"));
    assertThat(checkout.pay().part("delivery")).containsText(MARKUP);
    assertShownAsText(visitor.page());
  }

  @Test
  void anOrderCanBePlacedByKeyboardAlone() {
    Visitor visitor = visitor("en").signIn(customer);
    CataloguePage catalogue = CataloguePage.search(visitor, lamp);
    Page page = visitor.page();

    press(page, page.locator(".skip-link"), "Enter");
    press(page, catalogue.part("add"), "Enter");
    catalogue.assertShows("cart-count", "1");
    press(page, catalogue.notice().locator("a"), "Enter");
    press(page, catalogue.part("more"), "Space");
    catalogue.assertShows("total", "200.00");
    assertThat(catalogue.part("more")).isFocused();
    press(page, catalogue.part("checkout"), "Enter");
    tabTo(page, page.locator("[name=shippingMode]:checked"));
    while (!page.isChecked("#shippingMode-STORE_PICKUP")) {
      page.keyboard().press("ArrowDown");
    }
    assertThat(catalogue.part("shipping")).hasText("Free");
    press(page, new CheckoutPage(visitor).quoted().part("pay"), "Enter");

    assertThat(catalogue.part("thanks")).isVisible();
  }

  private static void press(Page page, Locator target, String key) {
    tabTo(page, target);
    page.keyboard().press(key);
  }

  private static void tabTo(Page page, Locator target) {
    target.waitFor();
    page.waitForLoadState();
    Locator focused = target.and(page.locator(":focus"));
    for (int presses = 0; presses < 40 && focused.count() == 0; presses++) {
      page.keyboard().press("Tab");
    }
    assertThat(target).isFocused();
  }

  private static void assertShownAsText(Page page) {
    assertThat(page.locator("main")).containsText(MARKUP);
    assertThat(page.locator("body script, img[src=x]")).hasCount(0);
  }
}
