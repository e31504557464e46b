package dev.mizan.system.browser.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.RequestOptions;
import dev.mizan.system.browser.BrowserTest;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;

/** A shop with one product of its own at 100, and a new customer. */
abstract class StorefrontTest extends BrowserTest {
  final String customer = unique("shopper");
  final Api shopper = SANDBOX.customer(customer);
  final String lamp = product(unique("product"), "Lamp", 100);

  /** The id is the product's and its one variant's. */
  final String product(String id, String title, int price) {
    merchant
        .put(
            "/admin/products/" + id,
            "{title: ?, variants: [{id: ?, prices: [{currency: 'ILS', amount: ?}]}]}",
            title,
            id,
            price)
        .data();
    SANDBOX.settleDefinitions();
    return id;
  }

  String create(String collection, String body, Object... values) {
    String id = createForThisTest(collection, body, values);
    SANDBOX.settleDefinitions();
    return id;
  }

  String coupon(int percent, Integer usageLimit) {
    String code = unique("CODE");
    create(
        "/admin/coupons",
        "{code: ?, type: 'percent', value: ?, usageLimit: ?}",
        code,
        percent,
        usageLimit);
    return code;
  }

  void giftWithTheLamp(String title, int earned, int inStock) {
    String gift = product(unique("gift"), title, 5);
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: ?}", gift, inStock).data();
    create("/admin/gifts", "{giftProductId: ?, qty: ?, requiredProductId: ?}", gift, earned, lamp);
  }

  void givePoints(int points, String reason) {
    Response given =
        merchant.post(
            "/admin/loyalty/adjustments",
            "{customerId: ?, points: ?, reason: ?}",
            customer,
            points,
            reason);
    assertThat(given.status()).isBetween(200, 201);
  }

  void offerBankTransfer() {
    setForThisTest(
        "/admin/settings",
        "{transferInstructions: 'Example Bank\\nIBAN IL00 0000 1234', transferInstructionsAr: 'بنك المثال\\nIL00 0000 1234'}");
  }

  /** The checkout of a cart of lamps, to be collected from the store. */
  CheckoutPage checkout(String locale, int lamps) {
    shopper.put("/cart/items/" + lamp, "{quantity: ?}", lamps).data();
    return CheckoutPage.open(visitor(locale).signIn(customer)).collectFromStore();
  }

  /** Orders a lamp through the API, and returns the order's id. */
  String place(String method) {
    return shopper
        .post(
            "/checkout/" + method,
            "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, qty: 1}]}",
            lamp)
        .data(201)
        .get("id")
        .asText();
  }

  static APIResponse resend(Page page, String path, String form) {
    return page.request()
        .post(
            path,
            RequestOptions.create()
                .setHeader("Content-Type", "application/x-www-form-urlencoded")
                .setData(form));
  }

  JsonNode orders() {
    return shopper.get("/orders").data();
  }
}
