package dev.mizan.pricing.integration;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs no promotion. IntegrationIT has the rest. */
@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class ShopRoutesTest extends ServiceTest {
  private static final String QUOTE = "/integration/quote";
  private static final String TWO_MUGS =
      "{lines: [{id: 'b', variantId: 'MUG', unitPrice: 40, quantity: 3}, {id: 'a', variantId: 'MUG', unitPrice: 10, quantity: 1, vatRate: 0, floorPrice: 9.5}], shipping: {fee: 20, vatRate: 0.1}}";

  private final Api server = callers.server();
  private final String number = unique("INV/2027/#1 é");
  private final String order = "/integration/orders/" + Api.encode(number);

  @ParameterizedTest
  @CsvSource({
    "POST,/quote",
    "PUT,/orders/1",
    "GET,/orders/1",
    "POST,/orders/1/confirm",
    "POST,/orders/1/deliver",
    "POST,/orders/1/cancel",
    "POST,/orders/1/refund"
  })
  void everyRouteNeedsItsRole(String method, String path) {
    assertNeedsRole("INTEGRATION", method, "/integration" + path);
  }

  @ParameterizedTest
  @CsvSource({"included,150,20.13", "added,173.6,23.6", "none,150,0"})
  void linesAreNeverMergedAndTaxIsAsTheShopSays(String tax, BigDecimal total, BigDecimal vat) {
    assertHas(
        server.post(QUOTE, cart().put("tax", tax)).data(),
        "{total: ?, vatAmount: ?, points: null, items: [{id: 'b', productId: 'MUG', qty: 3}, {id: 'a', qty: 1}]}",
        total,
        vat);
  }

  @Test
  void aManualDiscountStopsAtAFloorAndItsOrderKeepsTheReason() {
    ObjectNode body = cart().set("manualDiscount", Json.of("{percentOff: 10, reason: 'Chipped'}"));

    server.put(order, body).data(201);

    assertHas(
        server.get(order).data(),
        "{total: 137.5, items: [{total: 108}, {total: 9.5}], pricing: {meta: {appliedOffers: [{type: 'MANUAL', discount: 12.5, reason: 'Chipped'}]}}}");
  }

  @Test
  void everyBadFieldIsNamed() {
    assertThat(
            server
                .post(
                    QUOTE,
                    "{lines: [{id: 'a', quantity: 1, unitPrice: 1.005}, {id: 'a', quantity: 1, brandId: 'b'}, {id: 'c', qty: 1, unitPrice: -1}], shipping: {fee: 1, vatRate: 18}, manualDiscount: {reason: 'x'}, points: 5, coupon: 'A'}")
                .invalidFields())
        .containsExactlyInAnyOrder(
            "lines[0].unitPrice",
            "lines[1].id",
            "lines[1].brandId",
            "lines[2].qty",
            "lines[2].quantity",
            "lines[2].unitPrice",
            "shipping.vatRate",
            "manualDiscount",
            "points",
            "coupon");
    assertHas(
        server
            .post(
                QUOTE,
                "{lines: [{id: 'a', quantity: 1, unitPrice: 1}, {id: 'unknown', quantity: 1}]}")
            .error(400, "ITEM_UNAVAILABLE"),
        "{details: [{field: 'lines[1]', reason: 'unknown'}]}");
    server.post(QUOTE, "{lines: []}").error(400, "CART_EMPTY");
    assertThat(server.put("/integration/orders/" + "x".repeat(101), cart()).invalidFields())
        .containsExactly("externalId");
  }

  @Test
  void theSameBodyIsTheSameOrderAndNothingUnconfirmsIt() {
    String id = server.put(order, cart()).data(201).get("id").asText();

    assertHas(
        server.put(order, cart()).data(200),
        "{id: ?, externalId: ?, status: 'PENDING_PAYMENT', guest: true, customerId: ?}",
        id,
        number,
        "guest:" + id);
    server.put(order, cart().put("channel", "app")).error(409, "CONFLICT");
    server.post(order + "/confirm", "{expectedTotalMinor: 1}").error(409, "PRICE_CHANGED");
    assertHas(server.put(order, cart().put("confirmed", true)).data(200), "{status: 'CONFIRMED'}");
    assertHas(server.put(order, cart().put("confirmed", false)).data(200), "{status: 'CONFIRMED'}");
    server.put(order, cart().put("replaces", id)).error(409, "ORDER_STATE");
    assertHas(
        merchant.get("/admin/orders?externalId=" + Api.encode(number)).data(), "[{id: ?}]", id);
  }

  @Test
  void aLateRetryNeverUndoesANewerCartAndARefusedOneLeavesTheOld() {
    server.put(order, cart().put("replaces", "none")).error(409, "CONFLICT");
    String first = server.put(order, cart()).id();
    ObjectNode second = cart().put("channel", "app").put("replaces", first);

    server.put(order, second.deepCopy().put("expectedTotalMinor", 1)).error(409, "PRICE_CHANGED");
    assertHas(server.get(order).data(), "{id: ?, status: 'PENDING_PAYMENT'}", first);
    String replaced = server.put(order, second).data(201).get("id").asText();
    server.put(order, cart()).error(409, "CONFLICT");
    assertHas(server.put(order, second).data(200), "{id: ?}", replaced);
    assertHas(
        merchant.get("/admin/orders/" + first).data(),
        "{status: 'CANCELLED', cancelReason: 'replaced'}");
  }

  @Test
  void aQuoteReplacesOnlyWhatThePutCould() {
    server.post(QUOTE, cart().put("replaces", "none")).error(409, "CONFLICT");
    ObjectNode again = cart().put("replaces", server.put(order, cart()).id());
    assertHas(server.post(QUOTE, again).data(), "{total: 150}");

    server.post(order + "/confirm", "{}").data();

    server.post(QUOTE, again).error(409, "ORDER_STATE");
  }

  @Test
  void aRefundGoesByItsLineAndIsMadeOnceUnderItsId() {
    String id = server.put(order, cart().put("confirmed", true)).id();
    String refund = "{refundId: 'r1', lines: [{id: ?, quantity: 1}]}";

    assertHas(server.post(order + "/refund", refund, "a").data(), "{id: 'r1', amount: 10}");
    assertHas(server.post(order + "/refund", refund, "a").data(), "{id: 'r1', amount: 10}");
    server.post(order + "/refund", refund, "b").error(422, "IDEMPOTENCY_MISMATCH");
    assertThat(server.post(order + "/refund", "{lines: null}").invalidFields())
        .containsExactlyInAnyOrder("refundId", "lines");
    assertThat(server.post(order + "/cancel", "{amount: 5}").invalidFields())
        .containsExactly("amount");
    assertThat(
            merchant
                .post("/order/refund", "{orderId: ?, items: [{variantId: 'MUG', quantity: 1}]}", id)
                .invalidFields())
        .containsExactly("items");
    merchant
        .post("/order/refund", "{orderId: ?, items: [{variantId: 'b', quantity: 1}]}", id)
        .error(400, "REFUND_EXCEEDS_ORDER");
    assertHas(
        server.raw("POST", order + "/deliver", "application/json", "").data(),
        "{status: 'DELIVERED', refunded: {amount: 10, items: [{id: 'a', variantId: 'MUG'}]}}");
  }

  @Test
  void aTillsOrderIsDatedWhenItWasPlaced() {
    Instant then = Instant.now().minus(Duration.ofDays(89)).truncatedTo(ChronoUnit.SECONDS);
    ObjectNode body = cart().put("placedAt", then.toString());

    assertThat(server.put(order, body).invalidFields()).containsExactly("placedAt");
    assertThat(
            server
                .put(
                    order,
                    cart()
                        .put("confirmed", true)
                        .put("placedAt", then.minus(Duration.ofDays(2)).toString()))
                .invalidFields())
        .containsExactly("placedAt");
    assertHas(
        server.put(order, body.put("confirmed", true)).data(201),
        "{createdAt: ?, confirmedAt: ?}",
        then.toString(),
        then.toString());
  }

  @Test
  void aServerMayHaveAnyNumberOfUnpaidOrdersForOneCustomer() {
    ObjectNode body =
        cart().put("paymentMethod", "stripe").set("customer", Json.of("{id: ?}", number));
    for (int i = 0; i < 11; i++) {
      assertHas(
          server.put(order + i, body).data(201),
          "{guest: false, payment: {method: 'stripe', checkoutUrl: null}}");
    }
  }

  private static ObjectNode cart() {
    return Json.object(TWO_MUGS);
  }
}
