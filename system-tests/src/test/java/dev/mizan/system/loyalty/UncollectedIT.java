package dev.mizan.system.loyalty;

import static com.mongodb.client.model.Updates.set;
import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Kafka;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Money that has not come, and events that have not. */
class UncollectedIT extends PointsTest {

  @Test
  void settlementShowsCashOnDeliveryApartUntilItIsDelivered() {
    String id = buy(cart(200));
    eventually(() -> assertHas(settlement(), "{payout: 200, uncollected: 200, payable: 0}"));

    move("deliver", id);

    eventually(() -> assertHas(settlement(), "{payout: 200, uncollected: 0, payable: 200}"));
  }

  @Test
  void settlementHasTheOrdersOfGuests() {
    Api server = SANDBOX.server();
    String lines = "confirmed: true, lines: [{id: 'l', sellerId: ?, quantity: 1, unitPrice: ?}]";
    server.put("/integration/orders/" + unique("INV"), "{" + lines + "}", sellerId, 100).id();
    server
        .put(
            "/integration/orders/" + unique("INV"),
            "{" + lines + ", customer: {id: ?}}",
            sellerId,
            70,
            customerId)
        .id();

    eventually(() -> assertHas(settlement(), "{gross: 170, payable: 170}"));
  }

  @Test
  void aCheckoutIsRefusedWhenPointsPayLessThanWasShown() {
    give(500);
    ObjectNode shown =
        cart(100, 500).put("expectedTotalMinor", 10_000).put("expectedAmountDueMinor", 5_000);
    set("{pointValue: 0.05}");

    assertHas(
        customer.post("/checkout/cod", shown).error(409, "PRICE_CHANGED"),
        "{details: {quote: {amountDue: 75}}}");
    buy(shown.put("expectedAmountDueMinor", 7_500));
  }

  @Test
  void aCheckoutThatWasNeverPaidBlocksNoReferralButAnOrderDoes() {
    JsonNode code = SANDBOX.newCustomer().get("/customer/points").data().get("referralCode");
    move("cancel", customer.post("/checkout/external", cart(100)).id());
    new Kafka(SANDBOX).awaitConsumed("mizan.orders", List.of("loyalty-service"));
    customer.post("/customer/referral", "{code: ?}", code).data();

    String late = unique("late");
    SANDBOX.customer(late).post("/checkout/cod", cart(100)).data(201);
    assertThat(
            merchant
                .post(
                    ACTIVITIES,
                    "{id: ?, type: 'REGISTERED', customerId: ?, referralCode: ?}",
                    late,
                    late,
                    code)
                .data()
                .path("referralRefused")
                .asText())
        .contains("before your first order");
  }

  @Test
  void aRangeOfOrdersIsPublishedAgainAPageAtATimeAndCountsOnce() {
    JsonNode first = move("deliver", buy(cart(100)));
    JsonNode last = customer.post("/checkout/cod", cart(200)).data();
    ObjectNode range =
        Json.object("{from: ?, to: ?, limit: 1}", first.get("createdAt"), last.get("createdAt"));

    range.set("cursor", merchant.post("/admin/orders/republish", range).data().get("next"));
    assertHas(merchant.post("/admin/orders/republish", range).data(), "{published: 1, next: null}");

    Kafka kafka = new Kafka(SANDBOX);
    eventually(
        () ->
            assertThat(kafka.read("mizan.orders"))
                .filteredOn(record -> first.get("id").asText().equals(record.key()))
                .map(
                    record ->
                        Json.of(record.value())
                            .get("type")
                            .asText()
                            .replace("dev.mizan.order.", ""))
                .containsExactly("placed", "confirmed", "delivered", "delivered"));
    kafka.awaitConsumed("mizan.orders", List.of("loyalty-service"));
    assertHas(settlement(), "{payout: 300}");
  }

  private JsonNode settlement() {
    return merchant
        .get("/admin/loyalty/reports/settlement")
        .data()
        .valueStream()
        .filter(row -> row.get("sellerId").asText().equals(sellerId))
        .findAny()
        .orElse(Json.of("{}"));
  }
}
