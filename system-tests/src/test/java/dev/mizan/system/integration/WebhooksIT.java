package dev.mizan.system.integration;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Part;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Receiver;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class WebhooksIT extends ServerTest {
  private static final int ORDERS = 12;

  @Test
  void everyEventArrivesThroughTheReceiversFailuresAndTheSendersDeath() {
    coupon("name: 'Any'");
    merchant
        .post(
            "/admin/loyalty/adjustments",
            "{customerId: ?, points: 1000, reason: 'Test'}",
            customerId)
        .data();
    Receiver receiver = receiver("dev.mizan.");
    receiver.answer(count -> count % 4 == 0 ? Receiver.HANG : 500);
    List<String> orderIds =
        IntStream.range(0, ORDERS)
            .mapToObj(
                i ->
                    server
                        .put(
                            order + i,
                            customersCart(2)
                                .put("couponCode", code)
                                .put("points", 50)
                                .put("confirmed", true))
                        .id())
            .toList();
    await().until(() -> receiver.requests() >= ORDERS);

    SANDBOX.replicas("pricing-service").forEach(Part::kill);
    receiver.answer(count -> count % 10 == 0 ? 503 : 200);
    SANDBOX.replicas("pricing-service").forEach(Part::awaitReady);

    Kafka kafka = new Kafka(SANDBOX);
    await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofSeconds(1))
        .untilAsserted(
            () -> {
              List<JsonNode> published =
                  Stream.of("mizan.orders", "mizan.coupons", "mizan.points")
                      .flatMap(topic -> kafka.read(topic).stream())
                      .map(ConsumerRecord::value)
                      .filter(value -> orderIds.stream().anyMatch(value::contains))
                      .distinct()
                      .map(Json::of)
                      .toList();
              assertThat(published).hasSize(4 * ORDERS);
              assertThat(receiver.events()).containsAll(published);
            });
  }

  @Test
  void oneThatHangsDelaysNoOtherAndIsTriedAgain() {
    Receiver stuck = receiver("dev.mizan.order.");
    stuck.answer(count -> Receiver.HANG);
    Receiver quick = receiver("dev.mizan.order.confirmed");

    for (int i = 0; i < 3 * ORDERS; i++) {
      server.put(order + i, customersCart(1).put("confirmed", true)).data(201);
    }

    // Two replicas with eight senders each would need most of a minute to time all of its events
    // out.
    await()
        .atMost(Duration.ofSeconds(30))
        .until(
            () ->
                quick.events().stream()
                        .filter(event -> event.at("/data/customerId").asText().equals(customerId))
                        .count()
                    == 3 * ORDERS);
    assertThat(stuck.requests()).isBetween(1, 6 * ORDERS - 1);
    assertThat(quick.events())
        .allMatch(event -> event.get("type").asText().equals("dev.mizan.order.confirmed"));
    String log =
        "/admin/webhooks/"
            + merchant
                .get("/admin/webhooks?q=" + Api.encode(stuck.url()))
                .data()
                .at("/0/id")
                .asText()
            + "/deliveries?limit=100";
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () ->
                assertThat(merchant.get(log).data())
                    .anySatisfy(
                        delivery ->
                            assertHas(
                                delivery,
                                "{status: 'PENDING', attempts: [{statusCode: null, error: 'No answer within 10 s'}]}")));
  }

  @Test
  void cardsRewardsAndPersonalCodesAreAnnouncedToo() {
    Receiver receiver = receiver("dev.mizan.");
    String coupon = createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 1}", code);
    String reward =
        createForThisTest("/admin/loyalty/rewards", "{points: 5, gives: {couponId: ?}}", coupon);
    merchant
        .post(
            "/admin/loyalty/adjustments", "{customerId: ?, points: 5, reason: 'Test'}", customerId)
        .data();

    merchant.post("/admin/gift-cards", "{amount: 5, customerId: ?}", customerId).data();
    server
        .post("/integration/customers/" + customerId + "/rewards/" + reward + "/redeem", "{}")
        .data(201);

    await()
        .atMost(Duration.ofSeconds(45))
        .untilAsserted(
            () ->
                assertThat(receiver.events())
                    .filteredOn(event -> event.at("/data/customerId").asText().equals(customerId))
                    .extracting(event -> event.get("type").asText())
                    .contains(
                        "dev.mizan.gift-card.entry",
                        "dev.mizan.reward.given",
                        "dev.mizan.coupon.issued"));
  }

  private Receiver receiver(String events) {
    Receiver receiver = new Receiver();
    afterThisTest(receiver::close);
    JsonNode made =
        merchant.post("/admin/webhooks", "{url: ?, events: [?]}", receiver.url(), events).data(201);
    afterThisTest(() -> merchant.delete("/admin/webhooks/" + made.get("id").asText()).data());
    receiver.trust(made.get("secret").asText());
    return receiver;
  }
}
