package dev.mizan.system.integration;

import static dev.mizan.testkit.http.Fields.assertHas;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class ReplacingIT extends ServerTest {

  @Test
  void aQuoteThatReplacesAnUnpaidOrderHasItsFirstOrderDiscountPointsAndCardAgain() {
    promotion(
        "campaigns", "type: 'fixed', value: 10, when: {fact: 'customer.orderCount', in: [0]}");
    merchant
        .post(
            "/admin/loyalty/adjustments",
            "{customerId: ?, points: 100, reason: 'Test'}",
            customerId)
        .data();
    ObjectNode cart = customersCart(2).put("points", 100);
    cart.putArray("giftCards")
        .add(merchant.post("/admin/gift-cards", "{amount: 30}").data().get("code").asText());
    String first = server.put(order, cart).id();
    cart.withObject("/lines/0").put("quantity", 3);
    assertHas(quote(cart), "{total: 300, amountDue: 300}");

    cart.put("replaces", first);

    assertHas(quote(cart), "{total: 290, points: {used: 100}, amountDue: 250}");
    cart.put("expectedTotalMinor", 29_000).put("expectedAmountDueMinor", 25_000);
    assertHas(server.put(order, cart).data(201), "{total: 290, amountDue: 250}");
  }
}
