package dev.mizan.system.integration;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import dev.mizan.system.Extra;
import dev.mizan.system.audit.BookReader;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Part;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.bson.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ErasureIT extends ServerTest {
  private static final String FORFEIT = "{forfeit: true}";

  private final String erase = "/admin/customers/" + customerId + "/erase";
  private final Api customer = SANDBOX.customer(customerId);
  private final String street = unique("street");
  private final List<String> orderIds = new ArrayList<>();
  private String coupon;

  @BeforeEach
  void shop() {
    merchant
        .put(
            "/admin/products/" + category,
            "{title: 'Mug', categoryId: ?, variants: [{id: ?, prices: [{amount: 100}]}]}",
            category,
            category)
        .data();
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 9}", category).data();
    String each = "limits: [{counts: 'orders', max: 9, perCustomer: true}]";
    createForThisTest(
        "/admin/gifts",
        "{giftProductId: ?, requiredCategoryId: ?, " + each + "}",
        category,
        category);
    promotion(
        "campaigns",
        "type: 'fixed', value: 1, when: {fact: 'customer.orderCount', lt: 9}, " + each);
    String area = createForThisTest("/admin/delivery-areas", "{name: 'North', fee: 0}");
    coupon = coupon("usagePerUser: 5");
    merchant.put("/admin/customers/" + customerId, "{name: ?}", street).data();
    merchant
        .post(
            "/admin/loyalty/adjustments",
            "{customerId: ?, points: 500, reason: 'Test'}",
            customerId)
        .data();
    customer.get("/customer/points").data();
    merchant.post(coupon + "/issue", "{customerId: ?, keepOwnCode: true}", customerId).data();
    merchant.post("/admin/gift-cards", "{amount: 5, customerId: ?}", customerId).data();
    createForThisTest("/admin/loyalty/campaigns", "{trigger: 'JOINED_CLUB', gives: {credit: 3}}");
    SANDBOX.settleDefinitions();
    merchant
        .post(
            "/admin/loyalty/activities",
            "{id: ?, type: 'JOINED_CLUB', customerId: ?}",
            unique("a"),
            customerId)
        .data();
    ObjectNode cart =
        Json.object(
            "{shippingMode: 'DELIVERY', deliveryAreaId: ?, address: {fullName: 'Dana', phone: '050', city: 'Haifa', street: ?}, couponCode: ?, points: 100, items: [{variantId: ?, quantity: 2}]}",
            area,
            street,
            code,
            category);
    Stream.of("cod", "cod", "external")
        .forEach(route -> orderIds.add(customer.post("/checkout/" + route, cart).id()));
    customer.put("/cart", "{items: [{variantId: ?, quantity: 1}]}", category).data();
  }

  @Test
  void nothingNamesTheCustomerAndTheirOpenOrdersStillEndExactly() {
    assertHas(server.post(erase, FORFEIT).data(), "{erased: true}");

    assertErased();
    Kafka kafka = new Kafka(SANDBOX);
    kafka.send(
        kafka.read("mizan.orders").stream()
            .filter(record -> orderIds.contains(record.key()))
            .map(record -> new ProducerRecord<>("mizan.orders", record.key(), record.value()))
            .toList());
    kafka.awaitConsumed("mizan.orders", List.of("loyalty-service"));
    assertThat(traces()).isEmpty();
    server.post(erase, "{}").data();
    assertHas(server.put(order, customersCart(1).put("couponCode", code)).data(201), "{total: 89}");
  }

  @Test
  void oneThatACrashCutsShortIsFinishedAndLetsNoOrderInMeanwhile() {
    Part gifts = SANDBOX.part("gift-inventory-service");
    afterThisTest(gifts::bringBack);
    gifts.killAndKeepDown();

    server.post(erase, FORFEIT).error(503, "SERVICE_UNAVAILABLE");
    server.put(order, customersCart(1).put("declineGifts", true)).error(409, "CONFLICT");
    SANDBOX.replicas("pricing-service").forEach(Part::kill);
    gifts.bringBack();
    SANDBOX.awaitReady();

    assertErased();
  }

  @Test
  void aBalanceStopsTheErasureUntilItIsPaidOut() {
    String cards = "/admin/gift-cards?customerId=" + customerId;
    await().atMost(Duration.ofSeconds(30)).until(() -> merchant.get(cards).data().size() == 2);

    assertHas(
        server.post(erase, "{}").error(409, "BALANCE_REMAINS"),
        "{details: [{currency: 'ILS', amount: 8}]}");
    assertThat(customer.get("/orders").data()).hasSize(3);

    for (JsonNode card : merchant.get(cards).data()) {
      merchant
          .post(
              "/admin/gift-cards/" + card.get("id").asText() + "/adjust",
              "{delta: ?, reason: 'Paid out'}",
              card.get("balance").decimalValue().negate())
          .data();
    }
    server.post(erase, "{}").data();
    assertErased();
  }

  @Test
  void theSameIdGetsNoSecondFirstOrderAndNoMoreUsesOfACoupon() {
    merchant.patch(coupon, "{usagePerUser: 3}").data();
    String welcome = unique("WELCOME");
    promotion("coupons", "code: ?, type: 'fixed', value: 20, firstOrderOnly: true", welcome);
    promotion(
        "offers", "type: 'PERCENT_OFF', value: 50, when: {fact: 'customer.orderCount', in: [0]}");

    server.post(erase, FORFEIT).data();

    assertHas(quote(customersCart(1).put("couponCode", welcome)), "{total: 99}");
    server
        .put(order, customersCart(1).put("couponCode", code))
        .error(400, "COUPON_USER_LIMIT_REACHED");
    String friendsCode =
        SANDBOX
            .customer(unique("friend"))
            .get("/customer/points")
            .data()
            .get("referralCode")
            .asText();
    customer.post("/customer/referral", "{code: ?}", friendsCode).error(400, "REFERRAL_INVALID");
  }

  @Test
  void aPersonalCouponLosesTheIdAndStaysClosedToOthers() {
    merchant.patch(coupon, "{customerIds: [?]}", customerId).data();

    server.post(erase, FORFEIT).data();

    assertThat(merchant.get(coupon).text()).doesNotContain(customerId);
    SANDBOX.settleDefinitions();
    assertHas(
        quote(customersCart(1).put("couponCode", code)),
        "{meta: {couponAvailability: {reason: 'not_applicable'}}}");
  }

  private void assertErased() {
    await()
        .atMost(Duration.ofSeconds(90))
        .pollInterval(Duration.ofSeconds(1))
        .untilAsserted(() -> assertThat(traces()).isEmpty());
    String alias =
        merchant.get("/admin/orders/" + orderIds.get(0)).data().get("customerId").asText();
    merchant.post("/order/cancel", "{orderId: ?}", orderIds.get(1)).data();
    merchant.post("/order/confirm", "{orderId: ?}", orderIds.get(2)).data();
    merchant.post("/order/refund", "{orderId: ?}", orderIds.get(0)).data();

    awaitShown("/admin/loyalty/customers/" + alias, "{available: 400, held: 0}");
    awaitShown(coupon, "{usedCount: 2, reservedCount: 0}");
    assertThat(
            merchant
                .get("/admin/gift-cards?customerId=" + alias)
                .data()
                .findValuesAsText("balanceMinor"))
        .containsExactly("0", "0");
    await()
        .atMost(Duration.ofSeconds(45))
        .untilAsserted(
            () ->
                assertThat(BookReader.of(SANDBOX).read().only(alias::equals).mismatches())
                    .isEmpty());
    assertThat(customer.get("/orders").data()).isEmpty();
  }

  /**
   * The collections of all five databases in which a document names the customer or their address.
   */
  private List<String> traces() {
    List<String> found = new ArrayList<>();
    try (MongoClient store = MongoClients.create(Extra.storeUrl(SANDBOX))) {
      for (String service : ProjectFiles.services()) {
        MongoDatabase database =
            store.getDatabase(SANDBOX.setting("MIZAN_MONGODB_DATABASE_PREFIX") + "-" + service);
        assertThat(database.listCollectionNames()).isNotEmpty();
        for (String name : database.listCollectionNames()) {
          database
              .getCollection(name)
              .find()
              .map(Document::toJson)
              .forEach(
                  stored -> {
                    if (stored.contains(customerId) || stored.contains(street)) {
                      found.add(service + " " + name);
                    }
                  });
        }
      }
    }
    return found;
  }
}
