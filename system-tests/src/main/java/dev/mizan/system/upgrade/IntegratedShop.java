package dev.mizan.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Receiver;
import dev.mizan.testkit.http.Wait;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of a {@link ReleasedShop} that a shop's own server uses: conditional promotions, several
 * codes on one order, cards, rewards and a webhook.
 */
final class IntegratedShop {
  private static final String ORDERS = "/integration/orders/";
  private static final String CARDS = "/admin/gift-cards";
  private static final String BOTTLES =
      "lines: [{id: 'l1', variantId: 'RED', unitPrice: 120, quantity: 3, categoryIds: ['red']}]";

  private final Recorder recorder;
  private final Sandbox sandbox;
  private final Api merchant;
  private final Api server;

  IntegratedShop(Recorder recorder) {
    this.recorder = recorder;
    this.sandbox = recorder.sandbox();
    this.merchant = sandbox.merchant();
    this.server = sandbox.server();
  }

  void build() {
    definePromotions();
    defineLoyalty();
    sandbox.settleDefinitions();
    sell();
    leaveADeliveryWaiting();
  }

  private void definePromotions() {
    merchant.patch("/admin/settings", "{maxCodes: 3}").data();
    merchant.put("/admin/categories/drinks", "{name: 'Drinks'}").data();
    merchant
        .put("/admin/categories/red", "{name: 'Red', nameHe: 'אדום', parentId: 'drinks'}")
        .data();
    merchant
        .put(
            "/admin/customers/lina",
            "{name: 'لينا', email: 'lina@example.com', segments: ['vip'], attributes: {club: 7}}")
        .data();
    merchant.put("/admin/promotion-groups/one", "{name: 'One of these', max: 1}").data();
    recorder.create(
        "conditional",
        "/admin/offers",
        "{type: 'PERCENT_OFF', value: 5, group: 'one', target: {fact: 'line.categories', in: ['drinks']}, when: {fact: 'customer.segments', in: ['staff']}}");
    merchant
        .patch(
            recorder.id("conditional"),
            "{value: 10, when: {in: ['vip']}, limits: [{counts: 'orders', max: 4, perCustomer: true}]}")
        .data();
    recorder.create(
        "deal",
        "/admin/offers",
        "{type: 'DEAL', categoryIds: ['drinks'], buy: [{qty: 2}], get: [{qty: 1}], effect: {percentOff: 100}, couponCode: 'THREE', limits: [{counts: 'units', max: 10}]}");
    recorder.create("unlock", "/admin/coupons", "{code: 'THREE', type: 'unlock', usageLimit: 5}");
    recorder.create(
        "tiered",
        "/admin/coupons",
        "{code: 'TIERS', type: 'fixed', categoryIds: ['drinks'], tiers: [{minSpend: 50, value: 5}, {minSpend: 500, value: 80}]}");
    recorder.create("newsletter", "/admin/coupons", "{code: 'NEWS', type: 'fixed', value: 2}");
    Job.ofCsv(
            merchant,
            recorder.id("newsletter") + "/codes",
            BodyPublishers.ofString("code\nNEWS-A\nNEWS-B"))
        .result();
  }

  private void defineLoyalty() {
    String prize =
        recorder
            .create("prize", "/admin/coupons", "{code: 'PRIZE', type: 'fixed', value: 4}")
            .get("id")
            .asText();
    recorder.create(
        "reward",
        "/admin/loyalty/rewards",
        "{name: 'Four off', points: 100, stock: 5, gives: {couponId: ?}}",
        prize);
    recorder.create(
        "challenge",
        "/admin/loyalty/challenges",
        "{name: 'Bottles', counts: 'units', of: {fact: 'line.categories', in: ['drinks']}, goal: 3, rewardAt: 'delivered', gives: {credit: 6}}");
    for (String name : List.of("spentCard", "heldCard", "lateCard")) {
      JsonNode card = recorder.create(name, CARDS, "{amount: 60, note: ?}", name);
      recorder.remember(name + "Code", card.get("code").asText());
    }
    recorder.create(
        "ownCard",
        CARDS,
        "{amount: 25, code: '1234 5678 9012', customerId: 'lina', note: 'ownCard'}");
    recorder.keyed(
        "merchant",
        "/admin/loyalty/adjustments",
        "{customerId: 'lina', points: 500, reason: 'Welcome'}");
  }

  private void sell() {
    String redeem = recorder.id("reward").replace("/admin/loyalty", "/customer") + "/redeem";
    recorder.remember("personalCode", recorder.keyed("lina", redeem, "{}").get("code").asText());
    server
        .put(
            ORDERS + "1001",
            "{customer: {id: 'lina'}, couponCodes: ['THREE', 'TIERS', 'NEWS-A'], points: 50, giftCards: [?], storeId: 'haifa', confirmed: true, "
                + BOTTLES
                + "}",
            recorder.id("spentCardCode"))
        .data();
    server.post(ORDERS + "1001/deliver", "{}").data();
    Wait.until(
        "the challenge has given its credit",
        () -> !sandbox.customer("lina").get("/customer/credit").data().isEmpty());
    server
        .put(
            ORDERS + "1002",
            "{customer: {id: 'yael'}, couponCodes: ['THREE', 'TIERS'], giftCards: [?], "
                + BOTTLES
                + "}",
            recorder.id("heldCardCode"))
        .data();
    server
        .put(
            ORDERS + "1003",
            "{giftCards: [?], confirmed: true, " + BOTTLES + "}",
            recorder.id("lateCardCode"))
        .data();
    server.post(ORDERS + "1003/deliver", "{}").data();
  }

  /** The webhook is left switched off, so that nothing is sent to its address later. */
  private void leaveADeliveryWaiting() {
    try (Receiver receiver = new Receiver()) {
      receiver.answer(count -> 500);
      JsonNode webhook =
          recorder.create(
              "webhook",
              "/admin/webhooks",
              "{url: ?, events: ['dev.mizan.order.refunded']}",
              receiver.url());
      recorder.remember("webhookSecret", webhook.get("secret").asText());
      receiver.trust(recorder.id("webhookSecret"));
      server.post(ORDERS + "1001/refund", "{refundId: 'r1', amount: 10}").data();
      Wait.until("the receiver has refused the refund", () -> receiver.requests() > 0);
      merchant.patch(recorder.id("webhook"), "{isActive: false}").data();
    }
  }

  /** Kills the loyalty service first, so that Kafka has a card's refund which it has not read. */
  void leaveARecordUnread() {
    sandbox.part("loyalty-service").killAndKeepDown();
    server.post(ORDERS + "1003/refund", "{refundId: 'r1', amount: 20}").data();
    String id = server.get(ORDERS + "1003").id();
    Wait.until(
        "Kafka has the refund",
        () -> new Kafka(sandbox).events("mizan.orders", id).toString().contains("order.refunded"));
  }

  /** While Kafka is down. */
  void leaveEventsUnsent() {
    server.post(ORDERS + "1003/refund", "{refundId: 'r2', amount: 15}").data();
    merchant.post(recorder.id("ownCard") + "/adjust", "{delta: 5, reason: 'Sorry'}").data();
  }

  void read() {
    Stream.of(
            "conditional",
            "deal",
            "unlock",
            "tiered",
            "newsletter",
            "prize",
            "reward",
            "challenge",
            "webhook",
            "spentCard",
            "heldCard",
            "ownCard")
        .map(recorder::id)
        .forEach(path -> recorder.read("merchant", path, path + "/history"));
    recorder.read(
        "merchant",
        "/admin/categories",
        "/admin/promotion-groups",
        "/admin/customers/lina",
        recorder.id("newsletter") + "/codes",
        recorder.id("tiered") + "/redemptions");
    recorder.read("server", ORDERS + "1001", ORDERS + "1002", ORDERS + "1003");
    recorder.read(
        "lina",
        "/customer/points",
        "/customer/points/history",
        "/customer/credit",
        "/customer/codes",
        "/customer/rewards",
        "/customer/rewards/history",
        "/customer/challenges");
  }
}
