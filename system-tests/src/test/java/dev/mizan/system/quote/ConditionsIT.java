package dev.mizan.system.quote;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Facts that come from a profile, from past orders, from another service or from the token. */
class ConditionsIT extends ShopTest {
  private final String mug = product(100);
  private final String buyerId = unique("buyer");
  private final Api buyer = SANDBOX.customer(buyerId);

  @Test
  void aSegmentOpensEveryKindAndAShopperIsNeverShownIt() {
    String segment = unique("secret");
    String code = unique("CODE");
    JsonNode when = Json.of("{fact: 'customer.segments', in: [?]}", segment);
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 5}", mug).data();
    createForThisTest(
        RULES, "{conditions: {productId: ?}, effects: {amountOff: 1}, when: ?}", mug, when);
    createForThisTest("/admin/campaigns", "{type: 'fixed', value: 2, when: ?}", when);
    createForThisTest("/admin/coupons", "{code: ?, type: 'fixed', value: 4, when: ?}", code, when);
    createForThisTest("/admin/offers", "{type: 'FIXED_OFF', value: 8, when: ?}", when);
    createForThisTest("/admin/gifts", "{giftProductId: ?, when: ?}", mug, when);
    SANDBOX.settleDefinitions();
    ObjectNode cart = pickup(mug, 1).put("couponCode", code);
    Response outside = buyer.post("/checkout/quote", cart);

    merchant.put("/admin/customers/" + buyerId, "{segments: ['other', ?]}", segment).data();
    Response inside = buyer.post("/checkout/quote", cart);

    assertHas(outside.data(), "{total: 100, gifts: []}");
    assertHas(inside.data(), "{total: 85, gifts: [{qty: 1}]}");
    assertThat(outside.text() + inside.text()).doesNotContain(segment);
    assertHas(anonymous.get("/pricing/variant/" + mug).data(), "{finalPrice: 100}");
  }

  @Test
  void aHistoryAddsEarlierOrdersAndIsNetOfRefundsAndCancellations() {
    merchant.put("/admin/customers/" + buyerId, "{earlierOrders: {count: 3, spend: 1000}}").data();
    merchant
        .post(
            "/order/refund",
            "{orderId: ?, amount: 30}",
            buyer.post("/checkout/cod", pickup(mug, 1)).id())
        .data();
    merchant
        .post("/order/cancel", "{orderId: ?}", buyer.post("/checkout/cod", pickup(mug, 1)).id())
        .data();
    buyer.post("/checkout/external", pickup(mug, 1)).data(201);

    assertThat(
            Stream.of("customer.orderCount", "customer.spend", "customer.daysSinceLastOrder")
                .map(this::seen))
        .containsExactly("4", "1070", "0");
  }

  @Test
  void earlierOrdersEndAFirstOrderCoupon() {
    String code = unique("CODE");
    createForThisTest(
        "/admin/coupons", "{code: ?, type: 'fixed', value: 4, firstOrderOnly: true}", code);
    merchant.put("/admin/customers/" + buyerId, "{earlierOrders: {count: 1}}").data();
    SANDBOX.settleDefinitions();

    assertHas(
        buyer.post("/checkout/quote", pickup(mug, 1).put("couponCode", code)).data(),
        "{total: 100}");
  }

  @Test
  void theTierComesFromTheLoyaltyService() {
    setForThisTest(
        "/admin/loyalty/settings", "{tiers: [{name: 'Gold', minSpend: 50, cashbackPercent: 3}]}");
    discountWhen(
        "{all: [{fact: 'customer.tier', in: ['Gold']}, {fact: 'customer.referred', in: [false]}]}");
    JsonNode order = buyer.post("/checkout/cod", pickup(mug, 1)).data();
    assertHas(order, "{total: 100}");

    merchant.post("/order/deliver", "{orderId: ?}", order.get("id")).data();

    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () -> assertHas(buyer.post("/checkout/quote", pickup(mug, 1)).data(), "{total: 90}"));
  }

  @Test
  void theChannelIsTheTokensAndNeverTheShoppersSay() {
    discountWhen("{fact: 'order.channel', in: ['app']}");

    assertHas(
        SANDBOX.signedIn("{sub: 'a', azp: 'app'}").post("/checkout/quote", pickup(mug, 1)).data(),
        "{total: 90}");
    assertHas(
        buyer.post("/checkout/quote", pickup(mug, 1).put("channel", "app")).data(), "{total: 100}");
  }

  @Test
  void aCheckoutsRouteIsItsPaymentMethod() {
    discountWhen("{fact: 'order.paymentMethod', in: ['external']}");
    ObjectNode cart = pickup(mug, 1).put("paymentMethod", "external");

    assertHas(buyer.post("/checkout/quote", cart).data(), "{total: 90}");
    assertHas(buyer.post("/checkout/cod", cart).data(), "{total: 100}");
    assertHas(buyer.post("/checkout/external", pickup(mug, 1)).data(), "{total: 90}");
  }

  @Test
  void aGroupHoldsAcrossItsOwnersAndASimulationSaysWhoWon() {
    String group = unique("group");
    String code = unique("CODE");
    merchant.put("/admin/promotion-groups/" + group, "{name: 'One', max: 1}").data();
    afterThisTest(() -> merchant.delete("/admin/promotion-groups/" + group));
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 5}", mug).data();
    String coupon =
        createForThisTest(
            "/admin/coupons", "{code: ?, type: 'fixed', value: 4, group: ?}", code, group);
    String gift =
        createForThisTest(
            "/admin/gifts", "{giftProductId: ?, requiredProductId: ?, group: ?}", mug, mug, group);
    SANDBOX.settleDefinitions();
    ObjectNode cart = pickup(mug, 1).put("couponCode", code);

    assertHas(buyer.post("/checkout/cod", cart).data(), "{total: 100, gifts: [{qty: 1}]}");
    assertHas(verdictOn(coupon, cart), "{reason: 'not_combinable', by: ?}", gift);
    assertHas(merchant.get("/admin/coupons/" + coupon).data(), "{usedCount: 0, reservedCount: 0}");
  }

  @Test
  void aMisspeltOrDeletedGroupStopsItsMembers() {
    String group = unique("group");
    String code = unique("CODE");
    String path = "/admin/promotion-groups/" + group;
    merchant.put(path, "{max: 1}").data();
    afterThisTest(() -> merchant.delete(path));
    createForThisTest(
        "/admin/offers", "{type: 'PERCENT_OFF', value: 40, productIds: [?], group: ?}", mug, group);
    String coupon =
        "/admin/coupons/"
            + createForThisTest("/admin/coupons", "{code: ?, type: 'percent', value: 30}", code);
    ObjectNode cart = pickup(mug, 1).put("couponCode", code);

    assertHas(
        merchant.patch(coupon, "{group: ?}", group + "x").json(),
        "{warnings: [{code: 'PROMOTION_STOPPED', field: 'group'}]}");
    assertTotal(cart, 60);

    merchant.patch(coupon, "{group: null}").data();
    merchant.patch(path, "{notWith: ['nowhere']}").data();
    assertTotal(cart, 70);

    merchant.patch(coupon, "{group: ?}", group).data();
    assertHas(merchant.delete(path).json(), "{warnings: [{code: 'PROMOTION_STOPPED'}]}");
    assertTotal(cart, 100);
  }

  @Test
  void anOfferStopsWhenItsUnlockCouponIsRenamedSwitchedOffOrDeleted() {
    String code = unique("CODE");
    String coupon =
        "/admin/coupons/"
            + createForThisTest("/admin/coupons", "{code: ?, type: 'unlock', usageLimit: 1}", code);
    String offer = "{type: 'PERCENT_OFF', value: ?, productIds: [?], couponCode: ?}";
    createForThisTest("/admin/offers", offer, 40, mug, code);
    ObjectNode cart = pickup(mug, 1).put("couponCode", code);
    assertTotal(cart, 60);

    merchant.patch(coupon, "{code: ?}", unique("OTHER")).data();
    assertTotal(cart, 100);
    merchant.patch(coupon, "{code: ?, isActive: false}", code).data();
    assertTotal(cart, 100);
    merchant.patch(coupon, "{isActive: true}").data();
    assertTotal(cart, 60);
    merchant.delete(coupon).data();
    assertTotal(cart, 100);
    buyer.post("/checkout/cod", cart).error(400, "COUPON_NOT_FOUND");

    createForThisTest("/admin/offers", offer, 10, mug, code);
    assertTotal(cart, 90);
  }

  private void assertTotal(ObjectNode cart, int total) {
    SANDBOX.settleDefinitions();
    assertHas(buyer.post("/checkout/quote", cart).data(), "{total: ?}", total);
  }

  @Test
  void aBacktestCountsADraftsUnitsOverTheOrdersOfItsSegment() {
    Instant from = Instant.now();
    merchant.put("/admin/customers/" + buyerId, "{segments: ['vip']}").data();
    for (Api who : List.of(buyer, customer, buyer, buyer)) {
      who.post("/checkout/cod", pickup(mug, 2)).data(201);
    }

    JsonNode result =
        Job.of(
                merchant,
                merchant.post(
                    "/admin/backtests",
                    "{from: ?, to: ?, drafts: {offers: [{type: 'DEAL', productIds: [?], get: [{qty: 1}], effect: {amountOff: 10}, when: {fact: 'customer.segments', in: ['vip']}, limits: [{counts: 'units', max: 5}]}]}}",
                    from.toString(),
                    Instant.now().toString(),
                    mug))
            .result();

    assertHas(result, "{ordersSeen: 4, ordersAffected: 3, extraDiscount: 50}");
  }

  private void discountWhen(String when) {
    createForThisTest(
        "/admin/campaigns",
        "{type: 'percent', value: 10, productIds: [?], when: ?}",
        mug,
        Json.of(when));
    SANDBOX.settleDefinitions();
  }

  /** A test that fails tells what it saw. */
  private String seen(String fact) {
    ObjectNode request =
        pickup(mug, 1)
            .put("customerId", buyerId)
            .set(
                "drafts",
                Json.of("{campaigns: [{type: 'fixed', value: 1, when: {fact: ?, lt: 0}}]}", fact));
    JsonNode verdict = verdictOn("draft-campaign-1", request);
    assertHas(verdict, "{reason: 'condition_not_met', path: 'when'}");
    return verdict.get("value").asText();
  }

  private JsonNode verdictOn(String id, ObjectNode request) {
    return merchant
        .post("/admin/simulate", request)
        .data()
        .at("/meta/explanation")
        .valueStream()
        .filter(verdict -> verdict.get("id").asText().equals(id))
        .findAny()
        .orElseThrow();
  }
}
