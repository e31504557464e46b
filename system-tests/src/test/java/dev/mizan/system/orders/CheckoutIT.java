package dev.mizan.system.orders;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Race;
import dev.mizan.testkit.http.Response;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckoutIT extends OrderTest {

  @Test
  void anOrderKeepsTheQuoteThatItWasPlacedAt() {
    coupon("type: 'percent', value: 10");
    ObjectNode body = deliveryOf(withCode(cart(mug, mug)));
    JsonNode quote = customer.post("/checkout/quote", body).data();

    JsonNode order = customer.post("/checkout/cod", body).data(201);
    merchant.delete("/admin/products/" + mug).data();

    assertHas(
        order,
        """
        {customerId: ?, status: 'CONFIRMED', cancelReason: null, expiresAt: null, total: 205,
         amountDue: 205, amountDueMinor: 20500, pointsUsed: 0, refunds: [], refunded: {amount: 0},
         payment: {method: 'cod', status: 'UNPAID'},
         shipping: {mode: 'DELIVERY', name: 'Haifa', fee: 25, address: {fullName: 'דנה'}}}
        """,
        customerId);
    assertThat(order.get("pricing")).isEqualTo(quote);
    assertThat(order.get("items")).isEqualTo(quote.get("items"));
    assertThat(order(order.get("id").asText())).isEqualTo(order);
  }

  @Test
  void anOrderWithNothingToPayIsConfirmedAtOnceOnEveryRoute() {
    coupon("type: 'fixed', value: 20");
    ObjectNode body = withCode(cart(product("4.35")));

    for (String route : List.of("cod", "stripe", "external")) {
      assertHas(
          customer.post("/checkout/" + route, body).data(201),
          "{status: 'CONFIRMED', total: 0, payment: {status: 'PAID', checkoutUrl: null}}");
    }
  }

  @Test
  void aCodeThatIsNotLiveIsRefusedAndOneBelowItsMinimumIsPassedOver() {
    ObjectNode body = withCode(cart(mug));
    customer.post("/checkout/cod", body).error(400, "COUPON_NOT_FOUND");
    String path = "/admin/coupons/" + coupon("type: 'percent', value: 10, minOrderTotal: 500");
    Consumer<String> patch =
        fields -> {
          merchant.patch(path, fields).data();
          SANDBOX.settleDefinitions();
        };

    assertHas(order(place("external", body)), "{total: 100}");
    assertHas(merchant.get(path).data(), "{usedCount: 0, reservedCount: 0}");
    patch.accept("{startAt: '2999-01-01'}");
    customer.post("/checkout/cod", body).error(400, "COUPON_INACTIVE");
    patch.accept("{startAt: null, endAt: '2001-01-01'}");
    customer.post("/checkout/cod", body).error(400, "COUPON_EXPIRED");
    assertThat(statuses()).hasSize(1);
  }

  @Test
  void aGiftOutOfStockRefusesTheCheckoutUnlessGiftsAreDeclined() {
    String pen = product("5");
    createForThisTest("/admin/gifts", "{giftProductId: ?, requiredProductId: ?}", pen, mug);

    assertHas(
        customer.post("/checkout/cod", cart(mug)).error(400, "GIFT_OUT_OF_STOCK"),
        """
        {message: 'One or more gift items are out of stock',
         details: [{type: 'GIFT_OUT_OF_STOCK', productId: ?, requestedQty: 1, grantedQty: 0}]}
        """,
        pen);
    assertHas(order(place("cod", cart(mug).put("declineGifts", true))), "{gifts: []}");
  }

  @Test
  void racersShareTheLastGiftsAndEachOrderShowsWhatItGot() {
    String pen = product("5");
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 4}", pen).data();
    createForThisTest("/admin/gifts", "{giftProductId: ?, qty: 3, requiredProductId: ?}", pen, mug);

    List<Response> answers = Race.of(8, racer -> customer.post("/checkout/cod", cart(mug)));

    assertThat(Race.outcomes(answers)).isEqualTo(Map.of("ok", 2L, "GIFT_OUT_OF_STOCK", 6L));
    for (Response answer : answers) {
      if (answer.status() == 400) {
        assertHas(answer.json(), "{error: {details: [{requestedQty: 3, grantedQty: 0}]}}");
      } else if (answer.data().at("/gifts/0/qty").asInt() != 3) {
        assertHas(
            order(answer.id()),
            """
            {gifts: [{qty: 1}], pricing: {gifts: [{qty: 1}],
             meta: {giftWarnings: [{type: 'GIFT_PARTIAL_STOCK', requestedQty: 3, grantedQty: 1}]}}}
            """);
      }
    }
    assertThat(customer.get("/orders").data().valueStream().map(o -> o.at("/gifts/0/qty").asInt()))
        .containsExactlyInAnyOrder(3, 1);
  }

  @Test
  void anotherTotalThanTheOneExpectedIsRefusedWithTheNewQuote() {
    Response refused = customer.post("/checkout/cod", cart(mug).put("expectedTotalMinor", 9_000));

    assertHas(refused.error(409, "PRICE_CHANGED"), "{details: {quote: {totalMinor: 10000}}}");
    place("cod", cart(mug).put("expectedTotalMinor", 10_000));
    assertThat(statuses()).containsExactly("CONFIRMED");
  }

  @Test
  void aKeyMakesOneOrderHoweverOftenItIsSent() {
    Api keyed = customer.withHeader("Idempotency-Key", "k1");
    keyed.post("/checkout/cod", cart("unknown")).error(400, "ITEM_UNAVAILABLE");

    List<Response> twins = Race.of(6, racer -> keyed.post("/checkout/cod", cart(mug)));

    assertThat(Race.outcomes(twins).keySet())
        .contains("ok")
        .isSubsetOf("ok", "IDEMPOTENCY_IN_FLIGHT");
    JsonNode repeated = keyed.post("/checkout/cod", cart(mug)).data(201);
    assertThat(customer.get("/orders").data()).containsExactly(repeated);
    keyed.post("/checkout/cod", cart(mug, mug)).error(422, "IDEMPOTENCY_MISMATCH");
  }

  @Test
  void aCustomerHasTenUnpaidOrdersAtMostHoweverTheyRace() {
    String coupon = coupon("type: 'percent', value: 10");
    ObjectNode body = withCode(cart(mug));

    List<Response> answers = Race.of(24, racer -> customer.post("/checkout/external", body));

    assertThat(Race.outcomes(answers)).isEqualTo(Map.of("ok", 10L, "TOO_MANY_OPEN_ORDERS", 14L));
    assertHas(uses(coupon), "{reservedCount: 10}");
    customer.post("/checkout/cod", body).error(429, "TOO_MANY_OPEN_ORDERS");
    move(customer, "cancel", customer.get("/orders").data().at("/0/id").asText()).data();
    place("external", body);
  }

  @Test
  void aDoubleClickOnTheStoredCartMakesOneLiveOrder() {
    fillCart(1);
    assertThat(Race.outcomes(Race.of(6, racer -> customer.post("/checkout/cod", PICKUP))))
        .isEqualTo(Map.of("ok", 1L, "CART_EMPTY", 5L));

    fillCart(2);
    Race.of(6, racer -> customer.post("/checkout/external", PICKUP));

    assertThat(statuses())
        .filteredOn(status -> !status.equals("CANCELLED"))
        .containsExactly("PENDING_PAYMENT", "CONFIRMED");
  }

  @Test
  void aCustomerWhoComesBackReplacesTheUnpaidOrderAndKeepsItsCoupon() {
    String coupon = singleUseCoupon();
    ObjectNode body = withCode(Json.object(PICKUP));
    fillCart(1);
    String first = place("external", body);
    assertHas(
        customer.post("/checkout/quote", body).data(),
        "{meta: {couponAvailability: {available: true}}, replaces: {id: ?, paymentMethod: 'external'}}",
        first);
    customer
        .post("/checkout/cod", body.deepCopy().put("expectedTotalMinor", 1))
        .error(409, "PRICE_CHANGED");
    assertHas(order(first), "{status: 'PENDING_PAYMENT'}");

    String second = place("external", body);

    assertHas(order(first), "{status: 'CANCELLED', cancelReason: 'replaced'}");
    assertHas(uses(coupon), "{reservedCount: 1}");
    assertHas(customer.get("/cart").data(), "{items: [{quantity: 1}]}");
    move(merchant, "confirm", second).data();
    assertHas(customer.get("/cart").data(), "{items: []}");
  }

  @Test
  void aPaidOrdersGoodsLeaveTheCartAndWhatWasAddedStays() {
    String bowl = product("30");
    fillCart(1);
    String order = place("external", PICKUP);
    fillCart(3);
    customer.put("/cart/items/" + bowl, "{quantity: 1}").data();
    assertHas(customer.post("/checkout/quote", PICKUP).data(), "{replaces: {id: ?}}", order);

    move(merchant, "confirm", order).data();
    place("cod", cart(mug));

    assertHas(
        customer.get("/cart").data(),
        "{items: [{variantId: ?, quantity: 2}, {variantId: ?, quantity: 1}]}",
        mug,
        bowl);
    assertThat(customer.post("/checkout/quote", PICKUP).data().has("replaces")).isFalse();
  }

  @Test
  void aWaitingTransferOutlivesACheckoutOfOtherGoodsAndKeepsItsCoupon() {
    singleUseCoupon();
    ObjectNode withCode = withCode(Json.object(PICKUP));
    fillCart(2);
    String transfer = place("external", withCode);
    fillCart(1);
    assertThat(customer.post("/checkout/quote", PICKUP).data().has("replaces")).isFalse();
    customer.put("/cart", "{items: [{variantId: ?, quantity: 1}]}", product("30")).data();
    assertHas(
        customer.post("/checkout/quote", withCode).data(),
        "{meta: {couponAvailability: {available: false}}}");

    place("cod", PICKUP);

    assertHas(move(merchant, "confirm", transfer).data(), "{status: 'CONFIRMED', total: 180}");
  }

  @Test
  void anOrderOfTwoThousandLinesIsPlacedAnnouncedAndRefunded() {
    String coupon = coupon("type: 'percent', value: 10");
    String[] variants =
        IntStream.range(0, 2_000).mapToObj(i -> mug + "-" + i).toArray(String[]::new);
    for (int part = 0; part < 4; part++) {
      ObjectNode product = Json.object("{title: 'Beads', sellerId: ?}", "s".repeat(100));
      ArrayNode list = product.putArray("variants");
      for (String id : Arrays.copyOfRange(variants, part * 500, part * 500 + 500)) {
        list.add(Json.of("{id: ?, prices: [{currency: 'ILS', amount: 1.5}]}", id));
      }
      String path = "/admin/products/" + mug + "-beads-" + part;
      merchant.put(path, product).data();
      afterThisTest(() -> merchant.delete(path));
      SANDBOX.settleDefinitions();
    }

    String id = place("cod", withCode(cart(variants)));

    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(() -> assertHas(uses(coupon), "{usedCount: 1}"));
    assertHas(
        refund(id, "{items: [{variantId: ?, quantity: 1}]}", variants[1_999]).data(),
        "{amount: 1.35}");
    assertHas(refund(id, "{}").data(), "{amount: 2698.65}");
    assertThat(order(id).get("items")).hasSize(2_000);
  }
}
