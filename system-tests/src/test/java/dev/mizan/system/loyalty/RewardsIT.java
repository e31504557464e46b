package dev.mizan.system.loyalty;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Part;
import dev.mizan.system.holds.AsyncApi;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Race;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RewardsIT extends PointsTest {
  private static final String REWARDS = "/admin/loyalty/rewards";

  private final String code = unique("PRIZE");
  private final String coupon =
      createForThisTest(
          "/admin/coupons", "{code: ?, type: 'fixed', value: 10, issuedOnly: true}", code);

  @Test
  void aPersonalCodeWorksOnceAndForItsOwnerAlone() {
    Api keyed = merchant.withHeader("Idempotency-Key", unique("key"));
    JsonNode first = issue(keyed);
    assertThat(issue(keyed)).isEqualTo(first);
    JsonNode second = issue(merchant);
    SANDBOX.settleDefinitions();
    ObjectNode cart = cart(50).set("couponCode", first.get("code"));
    String notFound = "{total: 50, meta: {couponAvailability: {reason: 'not_found'}}}";
    assertHas(
        SANDBOX.newCustomer().post("/checkout/quote", cart).data(),
        "{total: 50, meta: {couponAvailability: {reason: 'not_applicable'}}}");
    assertHas(customer.post("/checkout/quote", cart(50).put("couponCode", code)).data(), notFound);

    assertThat(Race.outcomes(Race.of(10, racer -> customer.post("/checkout/cod", cart))))
        .containsEntry("ok", 1L);
    assertHas(
        customer.post("/checkout/cod", cart.set("couponCode", second.get("code"))).data(),
        "{total: 40}");

    eventually(
        () ->
            assertHas(
                customer.get("/customer/codes").data(),
                "[{state: 'used', terms: {value: 10}}, {state: 'used'}]"));
    SANDBOX.newCustomer().get("/customer/codes?customerId=" + customerId).error(403, "FORBIDDEN");
    awaitBalanced();
    assertThat(new Kafka(SANDBOX).events("mizan.coupons", first.get("id").asText()))
        .singleElement()
        .satisfies(new AsyncApi()::assertDescribes);
  }

  @Test
  void racingRedemptionsPassNeitherTheStockNorABalance() {
    String scarce = reward("stock: 7, gives: {couponId: '" + coupon + "'}");
    IntStream.range(0, 30).forEach(racer -> grant(customerId + racer, 100));
    assertThat(
            Race.outcomes(
                Race.of(30, racer -> redeem(SANDBOX.customer(customerId + racer), scarce))))
        .isEqualTo(Map.of("ok", 7L, "REWARD_UNAVAILABLE", 23L));
    assertHas(merchant.get(REWARDS + "/" + scarce).data(), "{redeemedCount: 7}");

    String plenty = reward("gives: {credit: 5}");
    give(350);
    assertThat(Race.outcomes(Race.of(20, racer -> redeem(customer, plenty))))
        .isEqualTo(Map.of("ok", 3L, "POINTS_INSUFFICIENT", 17L));

    assertHas(wallet(), "{available: 50, used: 300}");
    assertHas(customer.get("/customer/credit").data(), "[{balance: 15}]");
    assertThat(customer.get("/customer/rewards").data())
        .filteredOn(each -> each.get("id").asText().equals(plenty))
        .singleElement()
        .satisfies(each -> assertHas(each, "{missingPoints: 50}"));
    awaitBalanced();
    assertPublished(customerId, "dev.mizan.reward.given");
  }

  @Test
  void aRewardIsRefusedWhereItCannotBeHad() {
    give(500);
    merchant.post(REWARDS, "{points: 1, gives: {points: 2}}").error(400, "VALIDATION_ERROR");
    redeem(customer, reward("tiers: ['none'], gives: {credit: 1}"))
        .error(400, "REWARD_UNAVAILABLE");
    String once = reward("perCustomerLimit: 1, gives: {credit: 1}");
    redeem(customer, once).data(201);
    redeem(customer, once).error(400, "REWARD_UNAVAILABLE");
    merchant.patch("/admin/coupons/" + coupon, "{isActive: false}").data();
    redeem(customer, reward("gives: {couponId: '" + coupon + "'}"))
        .error(400, "REWARD_UNAVAILABLE");
    assertHas(wallet(), "{available: 400}");
  }

  @Test
  void aPrizesCouponIsNotFreeToAllBeforeItsFirstRedemption() {
    Map.of(
            REWARDS,
            "points: 100",
            "/admin/loyalty/challenges",
            "counts: 'orders', goal: 9",
            "/admin/loyalty/campaigns",
            "trigger: 'NEVER_SENT'")
        .forEach(
            (kind, fields) -> {
              String open =
                  createForThisTest(
                      "/admin/coupons", "{code: ?, type: 'fixed', value: 10}", unique("EARLY"));
              createForThisTest(kind, "{" + fields + ", gives: {couponId: ?}}", open);
              assertHas(merchant.get("/admin/coupons/" + open).data(), "{issuedOnly: true}");
            });
  }

  @Test
  void pointsBuyNoCodeThatUnlocksNothing() {
    give(500);
    String unlock = unique("CUP");
    String reward =
        reward(
            "gives: {couponId: '"
                + createForThisTest("/admin/coupons", "{code: ?, type: 'unlock'}", unlock)
                + "'}");
    String offer =
        createForThisTest("/admin/offers", "{type: 'FREE_SHIPPING', couponCode: ?}", unlock);
    redeem(customer, reward).data(201);

    merchant.delete("/admin/offers/" + offer).data();

    assertThat(customer.get("/customer/rewards").data().findValuesAsText("id"))
        .doesNotContain(reward);
    redeem(customer, reward).error(400, "REWARD_UNAVAILABLE");
    assertHas(wallet(), "{available: 400}");
  }

  @Test
  void aRewardAndAChallengeWhoseCouponIsGoneAreNotOnOffer() {
    String reward = reward("gives: {couponId: '" + coupon + "'}");
    String challenge =
        createForThisTest(
            "/admin/loyalty/challenges",
            "{name: 'Ten', counts: 'orders', goal: 10, gives: {couponId: ?}}",
            coupon);
    SANDBOX.settleDefinitions();
    assertThat(customer.get("/customer/rewards").data().findValuesAsText("id")).contains(reward);
    assertThat(customer.get("/customer/challenges").data().findValuesAsText("id"))
        .contains(challenge);

    merchant.delete("/admin/coupons/" + coupon).data();

    assertThat(customer.get("/customer/rewards").data().findValuesAsText("id"))
        .doesNotContain(reward);
    assertThat(customer.get("/customer/challenges").data().findValuesAsText("id"))
        .doesNotContain(challenge);
    eventually(
        () ->
            assertThat(customer.post("/checkout/quote", cart(50)).text())
                .doesNotContain(challenge));
  }

  @ParameterizedTest
  @ValueSource(strings = {"loyalty-service", "coupon-service"})
  void afterAKillEveryCustomerHasThePointsOrTheReward(String service) {
    String reward = reward("gives: {couponId: '" + coupon + "'}");
    List<Api> customers =
        IntStream.range(0, 12).mapToObj(racer -> SANDBOX.customer(customerId + racer)).toList();
    IntStream.range(0, 12).forEach(racer -> grant(customerId + racer, 100_000));
    List<Part> replicas = SANDBOX.replicas(service);
    AtomicInteger given = new AtomicInteger();
    AtomicBoolean dead = new AtomicBoolean();
    CompletableFuture<List<Response>> redeeming =
        CompletableFuture.supplyAsync(
            () ->
                Race.of(
                    12,
                    racer -> {
                      Response answer;
                      int tries = 0;
                      do {
                        answer = redeem(customers.get(racer), reward);
                        given.incrementAndGet();
                      } while (answer.status() == 201 && !dead.get() && ++tries < 900);
                      return answer;
                    }));
    try {
      Wait.until("redemptions are under way", () -> given.get() > 24);
      replicas.forEach(Part::killAndKeepDown);
    } finally {
      dead.set(true);
      replicas.forEach(Part::bringBack);
    }

    assertThat(redeeming.join())
        .extracting(Response::status)
        .isSubsetOf(201, 202, 503)
        .containsAnyOf(202, 503);
    await()
        .atMost(Duration.ofSeconds(90))
        .untilAsserted(
            () -> {
              long codes = 0;
              for (Api each : customers) {
                int theirs = each.get("/customer/codes?limit=1000").data().size();
                assertThat(each.get("/customer/points").data().get("available").asLong())
                    .isEqualTo(100_000 - 100L * theirs);
                codes += theirs;
              }
              assertHas(merchant.get(REWARDS + "/" + reward).data(), "{redeemedCount: ?}", codes);
            });
    awaitBalanced();
  }

  @Test
  void aChallengeCountsUnitsLessRefundsAndGivesOnDelivery() {
    String id =
        createForThisTest(
            "/admin/loyalty/challenges",
            "{name: 'Mugs', counts: 'units', of: {fact: 'line.productId', in: [?]}, goal: 4, repeats: true, rewardAt: 'delivered', gives: {couponId: ?}}",
            product,
            coupon);
    SANDBOX.settleDefinitions();
    assertHas(
        customer.post("/checkout/quote", cart(150)).data(),
        "{challenges: [{id: ?, adds: 3, goal: 4}]}",
        id);
    move("cancel", buy(cart(400)));
    String order = buy(cart(500));
    awaitChallenge("{progress: 2, pending: 2, completed: 0}");
    merchant
        .post("/order/refund", "{orderId: ?, items: [{variantId: ?, quantity: 3}]}", order, product)
        .data();
    awaitChallenge("{progress: 3, pending: 1, completed: 0}");

    move("deliver", order);

    awaitChallenge("{progress: 3, pending: 0, completed: 1}");
    eventually(
        () ->
            assertHas(
                customer.get("/customer/codes").data(), "[{cause: 'Mugs', state: 'available'}]"));
    assertPublished(customerId, "dev.mizan.challenge.completed");

    String earned = customer.get("/customer/codes").data().at("/0/code").asText();
    merchant.post("/order/refund", "{orderId: ?}", order).data();

    eventually(
        () ->
            assertHas(customer.get("/customer/rewards/history").data(), "[{state: 'taken_back'}]"));
    awaitChallenge("{progress: 0, pending: 0, completed: 0}");
    assertHas(
        customer.post("/checkout/quote", cart(50).put("couponCode", earned)).data(), "{total: 50}");
    assertPublished(customerId, "dev.mizan.reward.taken-back");
  }

  @Test
  void ofThreeMugsWithOneFreeTwoEarnAStamp() {
    String unlock = unique("FREE");
    String free =
        createForThisTest("/admin/coupons", "{code: ?, type: 'unlock', issuedOnly: true}", unlock);
    createForThisTest(
        "/admin/offers",
        "{type: 'DEAL', couponCode: ?, productIds: [?], get: [{qty: 1}], maxSets: 1, effect: {percentOff: 100}}",
        unlock,
        product);
    createForThisTest(
        "/admin/loyalty/challenges",
        "{counts: 'units', of: {fact: 'line.productId', in: [?]}, goal: 9, gives: {couponId: ?}}",
        product,
        free);
    SANDBOX.settleDefinitions();
    JsonNode reward =
        merchant.post("/admin/coupons/" + free + "/issue", "{customerId: ?}", customerId).data(201);
    ObjectNode cart = cart(150).set("couponCode", reward.get("code"));

    assertHas(
        customer.post("/checkout/quote", cart).data(), "{total: 100, challenges: [{adds: 2}]}");
    buy(cart);

    awaitChallenge("{progress: 2}");
  }

  @Test
  void aMultiplierOnSomeGoodsFallsWithTheirRefundAlone() {
    String tea = unique("tea");
    merchant
        .put(
            "/admin/products/" + tea,
            "{title: 'Tea', variants: [{id: ?, prices: [{amount: 100}]}]}",
            tea)
        .data();
    createForThisTest(
        "/admin/loyalty/campaigns",
        "{trigger: 'ORDER', multiplier: 3, target: {fact: 'line.productId', in: [?]}}",
        tea);
    SANDBOX.settleDefinitions();
    ObjectNode cart = cart(50);
    cart.withArray("items").add(Json.of("{variantId: ?, quantity: 2}", tea));
    assertHas(customer.post("/checkout/quote", cart).data(), "{points: {willEarn: 130}}");
    String order = buy(cart);
    awaitWallet("{pending: 130}");
    merchant
        .post("/order/refund", "{orderId: ?, items: [{variantId: ?, quantity: 1}]}", order, product)
        .data();
    awaitWallet("{pending: 120}");
    merchant
        .post("/order/refund", "{orderId: ?, items: [{variantId: ?, quantity: 1}]}", order, tea)
        .data();
    awaitWallet("{pending: 60}");
  }

  @Test
  void aBirthdayGivesOnceAYearHoweverTheProfileIsEdited() {
    String today = today().withYear(2000).toString();
    createForThisTest("/admin/loyalty/campaigns", "{trigger: 'BIRTHDAY', gives: {credit: 20}}");
    merchant.put("/admin/customers/" + customerId, "{birthday: ?}", today).data();
    eventually(() -> assertHas(customer.get("/customer/credit").data(), "[{balance: 20}]"));

    merchant.delete("/admin/customers/" + customerId).data();
    merchant.put("/admin/customers/" + customerId, "{birthday: ?}", today).data();
    merchant.put("/admin/customers/" + customerId + "z", "{birthday: ?}", today).data();

    eventually(
        () ->
            assertHas(
                SANDBOX.customer(customerId + "z").get("/customer/credit").data(),
                "[{balance: 20}]"));
    assertHas(
        customer.get("/customer/rewards/history").data(), "[{source: 'campaign', state: 'given'}]");
  }

  @Test
  void aCustomerGetsOneOpeningBalanceEver() {
    String path = "/admin/loyalty/import";
    BodyPublisher file =
        BodyPublishers.ofString("customer,points,expiry\n" + customerId + ",520,2040-01-31\n");
    assertHas(
        merchant.raw("POST", path + "?dryRun=true", "text/csv", file).data(),
        "{credited: 1, points: 520}");
    assertHas(wallet(), "{available: 0}");
    assertHas(Job.ofCsv(merchant, path, file).result(), "{credited: 1, passedOver: 0}");
    assertHas(
        Job.ofCsv(merchant, path, file).result(),
        "{credited: 0, passedOverCustomers: [?]}",
        customerId);
    assertHas(wallet(), "{available: 520}");
  }

  private void awaitChallenge(String fields) {
    eventually(() -> assertHas(customer.get("/customer/challenges").data(), "[" + fields + "]"));
  }

  private JsonNode issue(Api caller) {
    return caller
        .post("/admin/coupons/" + coupon + "/issue", "{customerId: ?, validity: 'P1D'}", customerId)
        .data(201);
  }

  private String reward(String fields) {
    String id = createForThisTest(REWARDS, "{points: 100, " + fields + "}");
    SANDBOX.settleDefinitions();
    return id;
  }

  private void grant(String to, long points) {
    merchant
        .post(ADJUSTMENTS, "{customerId: ?, points: ?, reason: 'Goodwill'}", to, points)
        .data(201);
  }

  private static Response redeem(Api who, String reward) {
    return who.post("/customer/rewards/" + reward + "/redeem", "{}");
  }
}
