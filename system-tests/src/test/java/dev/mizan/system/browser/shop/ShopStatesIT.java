package dev.mizan.system.browser.shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the storefront says of a price, an order, a code or a wallet is so. */
class ShopStatesIT extends StorefrontTest {

  @Test
  void aWholesalePriceWasNeverTheRetailOne() {
    String crate = unique("crate");
    merchant
        .put(
            "/admin/products/" + crate,
            "{title: 'Crate', variants: [{id: ?, prices: [{amount: 100, wholesaleAmount: 70}]}]}",
            crate)
        .data();
    SANDBOX.settleDefinitions();
    Visitor buyer = visitor("en").signIn("demo-wholesaler");
    afterThisTest(() -> SANDBOX.customer("demo-wholesaler").delete("/cart").data());

    CataloguePage catalogue = CataloguePage.search(buyer, crate);
    catalogue.assertShows("price", "70.00");
    assertThat(catalogue.part("old-price")).hasCount(0);
    assertThat(catalogue.add(crate).openCart().line(crate)).containsText("70.00");
    assertThat(buyer.page().locator("main s")).hasCount(0);

    create(
        "/admin/promotions/rules",
        "{conditions: {productId: ?}, effects: {percentOff: 10}}",
        crate);
    buyer.open("/shop/product?id=" + crate);
    catalogue.assertShows("price", "63.00");
    catalogue.assertShows("old-price", "70.00");
    buyer.look("product");
    buyer.switchTo("ar");
    assertThat(buyer.page().locator("html[lang=ar]")).isVisible();
    buyer.look("product");
  }

  @ParameterizedTest
  @CsvSource({"en, Nothing is to be paid", "ar, لا مبلغ"})
  void aCancelledOrderAsksForNothingAndHasUsedNoPoints(String locale, String nothing) {
    givePoints(300, "Goodwill");
    String id =
        shopper
            .post(
                "/checkout/external",
                "{shippingMode: 'STORE_PICKUP', points: 200, items: [{variantId: ?, qty: 1}]}",
                lamp)
            .data(201)
            .get("id")
            .asText();
    OrderPage order = OrderPage.open(visitor(locale).signIn(customer), id);
    order.assertShows("amount-paid", "80.00");

    order.cancel();

    assertThat(order.part("cancelled")).containsText(nothing);
    assertThat(order.part("amount-paid").or(order.part("points-used"))).hasCount(0);
    assertThat(order.visitor().page().locator("main")).not().containsText(id);
    order.visitor().look("cancelled-" + locale);
  }

  @Test
  void cashIsPaidOnlyOnDeliveryAndComesBackOnlyAfterIt() {
    String id = place("cod");
    merchant.post("/order/refund", "{orderId: ?, amount: 30}", id).data();
    Visitor visitor = visitor("en").signIn(customer);
    OrderPage order = OrderPage.open(visitor, id);
    Locator cash = order.part("amount-paid").locator("..");
    assertThat(cash).containsText("To pay on delivery");
    order.assertShows("amount-paid", "70.00");
    assertThat(order.part("refund-cash")).containsText("Taken off the amount to pay");

    merchant.post("/order/deliver", "{orderId: ?}", id).data();
    merchant.post("/order/refund", "{orderId: ?, amount: 20}", id).data();
    visitor.page().reload();
    assertThat(cash).containsText("Amount paid");
    order.assertShows("amount-paid", "70.00");
    assertThat(order.part("refund-cash"))
        .containsText(new String[] {"Taken off the amount to pay", "Money returned"});
    visitor.look("refunds-en");
    visitor.switchTo("he");
    assertThat(visitor.page().locator("html[lang=he]")).isVisible();
    visitor.look("refunds-he");

    id = place("cod");
    merchant.post("/order/cancel", "{orderId: ?}", id).data();
    order = OrderPage.open(visitor("en").signIn(customer), id);
    assertThat(order.part("amount-paid")).hasCount(0);
    assertThat(order.part("refund-cash")).not().containsText("Money returned");
  }

  @ParameterizedTest
  @CsvSource({"en, Spent on a reward, Credit", "ar, استُخدمت في مكافأة, رصيد"})
  void aRewardIsNoOrderInTheWallet(String locale, String label, String name) {
    String reward =
        create(
            "/admin/loyalty/rewards",
            "{name: ?, nameAr: 'رصيد', points: 100, gives: {credit: 12}}",
            unique("Credit"));
    givePoints(150, "شكرًا");
    shopper.post("/customer/rewards/" + reward + "/redeem", "{}").data(201);

    Visitor visitor = WalletPage.open(visitor(locale).signIn(customer)).visitor();

    Locator entry = visitor.page().locator("[data-type=REDEEM]");
    assertThat(entry).containsText(label);
    assertThat(entry).containsText(name);
    visitor.look("wallet-" + locale);
  }

  @Test
  void aSpentCodePromisesNothing() {
    String code = coupon(10, 1);
    shopper
        .post(
            "/checkout/cod",
            "{shippingMode: 'STORE_PICKUP', couponCode: ?, items: [{variantId: ?, qty: 1}]}",
            code,
            lamp)
        .data(201);

    CartPage cart = CataloguePage.search(visitor("en"), lamp).add(lamp).openCart().enterCode(code);

    assertThat(cart.part("coupon-warning").locator(".small").first())
        .hasText("This code has been used up. Remove it to go on.");
  }

  @Test
  void anArabicCartHasNoEnglishAndNoId() {
    product(lamp, "مصباح", 100);
    String gone = product(unique("product"), "Vase", 30);
    create("/admin/offers", "{type: 'FIXED_OFF', value: 3, productIds: [?]}", lamp);
    shopper
        .put("/cart", "{items: [{variantId: ?, qty: 1}, {variantId: ?, qty: 1}]}", lamp, gone)
        .data();
    merchant.delete("/admin/products/" + gone).data();
    SANDBOX.settleDefinitions();

    CartPage cart = CartPage.open(visitor("ar").signIn(customer));

    assertThat(cart.part("discount")).containsText("خصم");
    assertThat(cart.part("unavailable")).isVisible();
    assertThat(cart.visitor().page().locator("main").innerText()).doesNotContainPattern("[A-Za-z]");
    cart.visitor().look("unavailable-ar");
  }
}
