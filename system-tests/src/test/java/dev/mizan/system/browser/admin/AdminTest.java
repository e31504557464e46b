package dev.mizan.system.browser.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.browser.BrowserTest;
import dev.mizan.system.browser.Visitor;

/** A merchant's browser, and products that no other test has. */
abstract class AdminTest extends BrowserTest {
  Visitor staff(String locale) {
    return visitor(locale).signIn("demo-merchant");
  }

  /** Returns the id, which is the product's and its one variant's. */
  String product(String title, int price) {
    return product(title, price, null);
  }

  /** Returns its id, which its name holds too. */
  String category() {
    String id = unique("category");
    merchant.put("/admin/categories/" + id, "{name: ?}", "Shelf " + id).data();
    afterThisTest(() -> merchant.delete("/admin/categories/" + id));
    return id;
  }

  String product(String title, int price, String category) {
    String id = unique("product");
    merchant
        .put(
            "/admin/products/" + id,
            "{title: ?, categoryId: ?, variants: [{id: ?, prices: [{amount: ?}]}]}",
            title,
            category,
            id,
            price)
        .data();
    afterThisTest(() -> merchant.delete("/admin/products/" + id));
    SANDBOX.settleDefinitions();
    return id;
  }

  /** What a form has created, as the API holds it. It is deleted after the test. */
  JsonNode saved(String collection, String name) {
    SANDBOX.settleDefinitions();
    JsonNode found = merchant.get(collection + "?q=" + name).data();
    found.forEach(
        each -> afterThisTest(() -> merchant.delete(collection + "/" + each.path("id").asText())));
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  static String placeOrder(String customer, String method, String variantId) {
    return SANDBOX
        .customer(customer)
        .post(
            "/checkout/" + method,
            "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}",
            variantId)
        .id();
  }
}
