package dev.mizan.system.loyalty;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.SystemTest;
import dev.mizan.system.audit.BookReader;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.holds.AsyncApi;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** A customer and a seller of the test's own, who sells one thing at 50.00. */
abstract class PointsTest extends SystemTest {
  static final String SETTINGS = "/admin/loyalty/settings";
  static final String ACTIVITIES = "/admin/loyalty/activities";
  static final String ADJUSTMENTS = "/admin/loyalty/adjustments";
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  final String customerId = unique("customer");
  final Api customer = SANDBOX.customer(customerId);
  final String sellerId = unique("seller");
  final String product = unique("product");

  @BeforeEach
  void stockTheProduct() {
    merchant
        .put(
            "/admin/products/" + product,
            "{title: 'Mug', sellerId: ?, variants: [{id: ?, prices: [{currency: 'ILS', amount: 50}]}]}",
            sellerId,
            product)
        .data();
    SANDBOX.settleDefinitions();
  }

  /** Changes settings until the test ends. */
  void set(String patch, Object... values) {
    setForThisTest(SETTINGS, patch, values);
  }

  void give(long points) {
    merchant
        .post(ADJUSTMENTS, "{customerId: ?, points: ?, reason: 'Goodwill'}", customerId, points)
        .data(201);
  }

  ObjectNode cart(int total) {
    return Json.object(
        "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: ?}]}",
        product,
        total / 50);
  }

  ObjectNode cart(int total, long points) {
    return cart(total).put("points", points);
  }

  String buy(ObjectNode cart) {
    return customer.post("/checkout/cod", cart).id();
  }

  JsonNode move(String action, String orderId) {
    return merchant.post("/order/" + action, "{orderId: ?}", orderId).data();
  }

  JsonNode wallet() {
    return customer.get("/customer/points").data();
  }

  void awaitWallet(String fields) {
    eventually(() -> assertHas(wallet(), fields));
  }

  /** Newest first, as "TYPE points". */
  /** Of all the customers whose ids begin with this one's. */
  void awaitBalanced() {
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(
                        BookReader.of(SANDBOX)
                            .read()
                            .only(id -> id.startsWith(customerId))
                            .mismatches())
                    .isEmpty());
  }

  /**
   * The key has such an event on the points topic, and all its events are as the AsyncAPI file
   * says.
   */
  static void assertPublished(String key, String type) {
    eventually(
        () -> {
          List<JsonNode> events = new Kafka(SANDBOX).events("mizan.points", key);
          assertThat(events).extracting(event -> event.get("type").asText()).contains(type);
          events.forEach(new AsyncApi()::assertDescribes);
        });
  }

  static List<String> history(Api owner) {
    return owner
        .get("/customer/points/history")
        .data()
        .valueStream()
        .map(entry -> entry.get("type").asText() + " " + entry.get("points"))
        .toList();
  }

  static void eventually(Runnable assertion) {
    await().atMost(PATIENCE).pollInterval(Duration.ofMillis(50)).untilAsserted(assertion::run);
  }
}
