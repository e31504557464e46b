package dev.mizan.system.integration;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.SystemTest;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.time.Duration;

/**
 * A shop's server, with a category, a customer, a code and an order number that no other test has.
 */
abstract class ServerTest extends SystemTest {
  final Api server = SANDBOX.server();
  final String category = unique("mugs");
  final String customerId = unique("buyer");
  final String code = unique("CODE");
  final String order = "/integration/orders/" + Api.encode(unique("INV/2027/#1"));

  /** Mugs at 100, for a guest. */
  ObjectNode cart(int mugs) {
    return Json.object(
        "{lines: [{id: 'l1', variantId: 'MUG', unitPrice: 100, quantity: ?, categoryIds: [?]}]}",
        mugs,
        category);
  }

  ObjectNode customersCart(int mugs) {
    return cart(mugs).set("customer", Json.of("{id: ?}", customerId));
  }

  JsonNode quote(ObjectNode cart) {
    return server.post("/integration/quote", cart).data();
  }

  /** Returns its path. */
  String promotion(String kind, String fields, Object... values) {
    String id =
        createForThisTest(
            "/admin/" + kind,
            Json.object("{" + fields + "}", values).set("categoryIds", Json.of("[?]", category)));
    SANDBOX.settleDefinitions();
    return "/admin/" + kind + "/" + id;
  }

  String coupon(String fields) {
    return promotion("coupons", "code: ?, type: 'fixed', value: 10, " + fields, code);
  }

  void awaitShown(String path, String fields, Object... values) {
    await()
        .atMost(Duration.ofSeconds(45))
        .untilAsserted(() -> assertHas(merchant.get(path).data(), fields, values));
  }
}
