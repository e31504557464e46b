package dev.mizan.system.upgrade;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.audit.BookReader;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Receiver;
import java.time.Duration;
import org.awaitility.core.ThrowingRunnable;

/** Finishes what a fixture's shop left open, and goes on using what it made. */
record OpenWork(Sandbox sandbox, Notes notes, Api merchant, Api server) {
  private static final String ORDERS = "/integration/orders/";
  private static final String BOTTLES =
      "lines: [{id: 'l1', variantId: 'RED', unitPrice: 120, quantity: 3, categoryIds: ['red']}]";

  OpenWork(Sandbox sandbox, Notes notes) {
    this(sandbox, notes, sandbox.merchant(), sandbox.server());
  }

  void finishStorefrontOrders() {
    merchant.post("/order/confirm", "{orderId: ?}", notes.id("unpaid")).data();
    merchant.post("/order/cancel", "{orderId: ?}", notes.id("abandoned")).data();
    merchant.post("/order/deliver", "{orderId: ?}", notes.id("paid")).data();
    merchant.post("/order/refund", "{orderId: ?}", notes.id("refunded")).data();

    JsonNode refunded = merchant.get("/admin/orders/" + notes.id("refunded")).data();
    assertHas(
        refunded,
        "{status: 'REFUNDED', refunded: {cash: ?, points: 200}}",
        refunded.get("amountDue"));
    assertHas(sandbox.customer("omar").get("/cart").data(), "{items: []}");
    eventually(
        () -> {
          assertHas(
              merchant.get(notes.id("lateCoupon")).data(), "{usedCount: 1, reservedCount: 0}");
          assertThat(merchant.get(notes.id("coupon") + "/codes").data().findValuesAsText("state"))
              .containsExactly("used", "used", "available");
          assertHas(
              sandbox.customer("omar").get("/customer/points").data(), "{held: 0, used: 100}");
          assertThat(
                  sandbox
                      .customer("dana")
                      .get("/customer/points/history")
                      .data()
                      .findValuesAsText("type"))
              .contains("TAKE_BACK", "CASHBACK");
        });
  }

  void finishIntegrationOrders() {
    // Of two refunds, one was unread on Kafka and the other unsent in its outbox.
    awaitBalance("lateCardCode", 35);
    awaitBalance("heldCardCode", 0);
    server.post(ORDERS + "1002/cancel", "{}").data();
    awaitBalance("heldCardCode", 60);
    server.post(ORDERS + "1001/refund", "{refundId: 'r2'}").data();
    awaitBalance("spentCardCode", 60);
    server
        .put(ORDERS + "2000", "{couponCode: 'NEWS', " + BOTTLES + "}")
        .error(400, "COUPON_NOT_FOUND");

    assertHas(
        server
            .put(
                ORDERS + "2001",
                "{customer: {id: 'lina'}, couponCodes: ['THREE', 'NEWS-B', ?], giftCards: ['123456789012'], confirmed: true, "
                    + BOTTLES
                    + "}",
                notes.id("personalCode"))
            .data(201),
        // Three for two, 2 and 4 off, and then the tenth that is for a VIP.
        "{pricing: {total: 210.6}, giftCardsValue: 30}");
    eventually(
        () ->
            assertHas(merchant.get(notes.id("unlock")).data(), "{usedCount: 2, reservedCount: 0}"));
  }

  /** Its secret is the one that the release gave. */
  void resumeWebhookAndAwaitRefundsOf(String... orders) {
    try (Receiver receiver = new Receiver()) {
      receiver.trust(notes.id("webhookSecret"));
      merchant.patch(notes.id("webhook"), "{url: ?, isActive: true}", receiver.url()).data();
      sandbox.settleDefinitions();
      server.post(ORDERS + "2001/refund", "{refundId: 'r1', amount: 1}").data();
      eventually(
          () ->
              assertThat(receiver.events())
                  .extracting(event -> event.at("/data/externalId").asText())
                  .contains(orders));
    }
  }

  void awaitBalancedBooks() {
    eventually(() -> assertThat(BookReader.of(sandbox).read().mismatches()).isEmpty());
  }

  private void awaitBalance(String code, int balance) {
    eventually(
        () ->
            assertHas(
                sandbox.anonymous().post("/gift-cards/balance", "{code: ?}", notes.id(code)).data(),
                "{balance: ?}",
                balance));
  }

  private static void eventually(ThrowingRunnable check) {
    await().atMost(Duration.ofSeconds(60)).untilAsserted(check);
  }
}
