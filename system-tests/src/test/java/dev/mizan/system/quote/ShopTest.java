package dev.mizan.system.quote;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Json;
import dev.mizan.system.client.Part;

/** What the tests of prices have in common: products of their own, and replicas that agree. */
abstract class ShopTest extends SystemTest {
  static final String RULES = "/admin/promotions/rules";
  static final String ADDRESS = "{fullName: 'Demo', phone: '050', city: 'Haifa', street: 'Herzl'}";

  final Api customer = SANDBOX.newCustomer();

  /** A product of one variant, both with the id that is returned, in a category of the same id. */
  String product(Object amount) {
    return product(unique("p"), "{currency: 'ILS', amount: " + amount + "}");
  }

  String product(String id, String prices) {
    merchant
        .put(
            "/admin/products/" + Api.encode(id),
            "{title: 'Mug', categoryId: ?, variants: [{id: ?, sku: ?, prices: [?]}]}",
            id,
            id,
            id,
            Json.of(prices))
        .data(200);
    settle();
    return id;
  }

  String ruleOn(String productId, String effects) {
    return createForThisTest(
        RULES,
        "{name: 'Sale', conditions: {productId: ?}, effects: ?}",
        productId,
        Json.of(effects));
  }

  void changeSettings(JsonNode patch) {
    ObjectNode before = (ObjectNode) merchant.get("/admin/settings").data();
    merchant.patch("/admin/settings", patch).data(200);
    afterThisTest(
        () -> {
          merchant.patch("/admin/settings", before).data(200);
          settle();
        });
    settle();
  }

  /** Returns once every replica has every write so far, which reading an admin list ensures. */
  void settle() {
    for (Part replica : SANDBOX.replicas("pricing-service")) {
      replica.direct(merchant).get("/admin/settings").data();
    }
    for (Part replica : SANDBOX.replicas("coupon-service")) {
      replica.direct(merchant).get("/admin/coupons?limit=1").data();
    }
  }

  static ObjectNode pickup(String variantId, int quantity) {
    return Json.object(
        "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: ?}]}",
        variantId,
        quantity);
  }

  /** The answer holds these fields, and may hold others; an array must match in length too. */
  static void assertHolds(JsonNode actual, String expected, Object... values) {
    JsonNode wanted = Json.of(expected, values);
    assertThat(narrow(actual, wanted)).isEqualTo(wanted);
  }

  private static JsonNode narrow(JsonNode actual, JsonNode like) {
    if (actual.isObject() && like.isObject()) {
      ObjectNode kept = Json.MAPPER.createObjectNode();
      like.properties().stream()
          .filter(field -> actual.has(field.getKey()))
          .forEach(it -> kept.set(it.getKey(), narrow(actual.get(it.getKey()), it.getValue())));
      return kept;
    }
    if (actual.isArray()) {
      ArrayNode kept = Json.MAPPER.createArrayNode();
      actual.forEach(element -> kept.add(narrow(element, like.path(kept.size()))));
      return kept;
    }
    return actual;
  }
}
