package dev.mizan.system.integration;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.Stall;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Contracts;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Race;
import dev.mizan.testkit.http.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegrationIT extends ServerTest {

  @Test
  void theSandboxGivesAShopsServerATokenThatEditsNoPromotion() {
    String token =
        SANDBOX
            .gateway()
            .raw(
                "POST",
                "/dev/oidc/token",
                "application/x-www-form-urlencoded",
                "grant_type=client_credentials&client_id=shop-server&client_secret=sandbox")
            .json()
            .required("access_token")
            .asText();
    Api shop = anonymous.withToken(token);
    List<String> open = new ArrayList<>();

    for (Contracts.Route route : new Contracts().routes()) {
      String path = route.path().substring(Sandbox.API.length());
      if (!route.operation().at("/security/0/bearer").isEmpty()
          && shop.call(route.method(), path.replaceAll("\\{\\w+}", "nobody"), "{unknown: 1}")
                  .status()
              != 403) {
        open.add(path);
      }
    }

    assertThat(open)
        .contains("/integration/quote", "/admin/customers/{id}", "/admin/loyalty/activities")
        .allMatch(
            path -> path.matches("/integration/.*|/admin/customers.*|/admin/loyalty/activities"));
  }

  @Test
  void aShopperCanSetNoPriceChannelOrSegment() {
    Stall stall = new Stall(SANDBOX, unique("stall"));
    createForThisTest(
        "/admin/campaigns",
        "{type: 'percent', value: 50, productIds: [?], when: {any: [{fact: 'order.channel', in: ['app']}, {fact: 'order.storeId', in: ['s']}, {fact: 'customer.segments', in: ['vip']}]}}",
        stall.id());
    SANDBOX.settleDefinitions();
    ObjectNode body =
        stall
            .cart()
            .setAll(
                Json.object(
                    "{channel: 'app', storeId: 's', customer: {id: 'x', segments: ['vip']}, manualDiscount: {percentOff: 90, reason: 'x'}}"));
    ((ObjectNode) body.at("/items/0")).put("unitPrice", 1);
    Api shopper = SANDBOX.customer(customerId);

    for (String route : List.of("/pricing/quote", "/checkout/quote", "/checkout/cod")) {
      assertHas(shopper.post(route, body).data(), "{total: 100}");
    }
    shopper.post("/integration/quote", cart(1)).error(403, "FORBIDDEN");
    shopper.put("/admin/customers/" + customerId, "{segments: ['vip']}").error(403, "FORBIDDEN");
  }

  @Test
  void whatARequestSaysOfACustomerStandsInForThatRequestAlone() {
    promotion(
        "campaigns",
        "type: 'percent', value: 10, when: {all: [{fact: 'customer.segments', in: ['vip']}, {fact: 'customer.attributes.plan', in: ['gold']}, {fact: 'order.shippingMode', in: ['drone']}]}");
    server
        .put("/admin/customers/" + customerId, "{segments: ['staff'], attributes: {plan: 'gold'}}")
        .data();
    ObjectNode cart = customersCart(1).set("shipping", Json.of("{fee: 0, mode: 'drone'}"));

    assertHas(
        quote(cart.deepCopy().set("customer", Json.of("{id: ?, segments: ['vip']}", customerId))),
        "{total: 90}");
    assertHas(quote(cart), "{total: 100}");
    assertHas(
        quote(cart.set("customer", Json.of("{segments: ['vip'], attributes: {plan: 'gold'}}"))),
        "{total: 100}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "usagePerUser: 1",
        "firstOrderOnly: true",
        "limits: [{counts: 'orders', max: 1, perCustomer: true}]"
      })
  void aGuestGetsNothingThatIsLimitedForEachCustomer(String limit) {
    coupon(limit);
    merchant
        .put(
            "/admin/products/" + category,
            "{title: 'Mug', categoryId: ?, variants: [{id: ?, prices: [{amount: 100}]}]}",
            category,
            category)
        .data();
    SANDBOX.settleDefinitions();
    String refused = "{total: 100, meta: {couponAvailability: {reason: 'not_applicable'}}}";

    assertHas(quote(customersCart(1).put("couponCode", code)), "{total: 90}");
    assertHas(quote(cart(1).put("couponCode", code)), refused);
    assertHas(
        anonymous
            .post(
                "/pricing/quote",
                "{couponCode: ?, items: [{variantId: ?, quantity: 1}]}",
                code,
                category)
            .data(),
        refused);
  }

  @Test
  void aGuestsOrderTakesItsHoldsIsAnnouncedWithItsNumberAndMakesNoWallet() {
    String coupon = coupon("usageLimit: 5");
    JsonNode placed =
        server.put(order, cart(2).put("couponCode", code).put("confirmed", true)).data(201);
    Kafka kafka = new Kafka(SANDBOX);
    String id = placed.get("id").asText();

    awaitShown(coupon, "{usedCount: 1, spent: 10}");
    kafka.awaitConsumed("mizan.orders", List.of("loyalty-service"));
    assertThat(kafka.events("mizan.orders", id))
        .isNotEmpty()
        .allSatisfy(
            event ->
                assertHas(
                    event.get("data"),
                    "{guest: true, customerId: ?, externalId: ?}",
                    "guest:" + id,
                    placed.get("externalId")));
    assertHas(server.get("/integration/customers/guest:" + id + "/points").data(), "{pending: 0}");
  }

  @Test
  void aCustomerPaysWithPointsThatTheServerCanRead() {
    merchant
        .post(
            "/admin/loyalty/adjustments",
            "{customerId: ?, points: 300, reason: 'Test'}",
            customerId)
        .data();
    String wallet = "/integration/customers/" + customerId + "/points";
    String first = server.put(order, customersCart(2).put("points", 300)).id();

    assertHas(
        server.put(order, customersCart(3).put("points", 300).put("replaces", first)).data(201),
        "{amountDue: 270}");
    assertHas(server.get(wallet).data(), "{available: 0, held: 300}");
    server.post(order + "/cancel", "{}").data();
    assertThat(server.get(wallet + "/history").data().findValuesAsText("points"))
        .containsExactly("300", "-300", "300", "-300", "300");
  }

  @Test
  void twinsThatRaceForTheLastUseMakeOneOrderAndRivalsReplaceItOnce() {
    String coupon = coupon("usageLimit: 1");
    ObjectNode cart = cart(1).put("couponCode", code);

    List<Response> twins = Race.of(30, racer -> server.put(order, cart));
    assertThat(twins).filteredOn(answer -> answer.status() == 201).hasSize(1);
    assertThat(twins.stream().map(Response::id).distinct()).hasSize(1);

    List<Response> rivals =
        Race.of(
            30,
            racer ->
                server.put(
                    order,
                    cart(2 + racer).put("couponCode", code).put("replaces", twins.get(0).id())));
    assertThat(Race.outcomes(rivals)).isEqualTo(Map.of("ok", 1L, "CONFLICT", 29L));
    server.post(order + "/confirm", "{}").data();
    awaitShown(coupon, "{usedCount: 1, reservedCount: 0}");
  }

  @Test
  void aPaymentThatRacesAReplacementLeavesOneLiveOrder() {
    for (int round = 0; round < 15; round++) {
      String path = order + round;
      JsonNode first = server.put(path, cart(1)).data();

      Race.of(
          2,
          racer ->
              racer == 0
                  ? server.put(path, cart(2).set("replaces", first.get("id")))
                  : server.post(path + "/confirm", "{expectedTotalMinor: 10000}"));

      assertThat(
              merchant
                  .get("/admin/orders?externalId=" + Api.encode(first.get("externalId").asText()))
                  .data()
                  .valueStream()
                  .map(each -> each.get("status").asText() + " " + each.get("total"))
                  .toList())
          .isIn(List.of("CONFIRMED 100"), List.of("PENDING_PAYMENT 200", "CANCELLED 100"));
    }
  }

  @Test
  void aTillsOrderGetsThePromotionsAndCountsInThePeriodAndTheReportOfItsDay() {
    LocalDate day = LocalDate.now(ZoneId.of("Asia/Jerusalem")).minusDays(40);
    String campaign =
        promotion(
            "campaigns",
            "type: 'percent', value: 10, startAt: ?, endAt: ?, limits: [{counts: 'orders', max: 1, every: 'day'}]",
            day.toString(),
            day.plusDays(1).toString());
    Function<LocalDate, ObjectNode> on =
        date -> cart(1).put("confirmed", true).put("placedAt", date + "T10:00:00Z");

    assertThat(
            Stream.of(
                    server.put(order + 1, on.apply(day)),
                    server.put(order + 2, on.apply(day)),
                    server.put(order + 3, on.apply(day.plusDays(1))),
                    server.put(order + 4, cart(1)))
                .map(answer -> answer.data().get("total").asInt()))
        .containsExactly(90, 100, 90, 100);
    assertThat(
            merchant
                .get("/admin/reports/promotions?from=" + day + "&to=" + day)
                .data()
                .get("promotions"))
        .filteredOn(row -> campaign.endsWith(row.get("id").asText()))
        .singleElement()
        .satisfies(row -> assertHas(row, "{orders: 1, discount: 10}"));
  }

  @Test
  void aBacktestSeesTheCategoriesThatTheLinesWereSentWith() {
    Instant from = Instant.now();
    server.put(order, cart(3).put("confirmed", true)).data(201);

    assertHas(
        Job.of(
                merchant,
                merchant.post(
                    "/admin/backtests",
                    "{from: ?, to: ?, drafts: {campaigns: [{type: 'percent', value: 10, categoryIds: [?]}]}}",
                    from.toString(),
                    Instant.now().toString(),
                    category))
            .result(),
        "{extraDiscount: 30}");
  }

  @Test
  void guessesCountAgainstTheShopperAndTheCustomerAndLeaveOtherGuestsAlone() {
    coupon("name: 'Good'");
    for (int i = 0; i < 20; i++) {
      quote(customersCart(1).put("couponCode", code + "-" + i).put("shopperKey", code));
      quote(cart(1).put("couponCode", code + "+" + i));
    }

    server
        .post("/integration/quote", cart(1).put("couponCode", code).put("shopperKey", code))
        .error(429, "RATE_LIMITED");
    server.put(order, customersCart(1).put("couponCode", code)).error(429, "RATE_LIMITED");
    assertHas(quote(cart(1).put("couponCode", code)), "{total: 90}");
  }

  @Test
  void guestsWithoutAKeyShareAWiderCountThatBlocksThemAlone() {
    coupon("name: 'Good'");
    Api shop =
        anonymous.withToken(
            SANDBOX.token("{sub: '" + unique("shop") + "', roles: ['INTEGRATION']}"));
    String path = "/integration/quote";
    // A cart may name five cards, and each unknown one counts.
    for (int i = 0; i < 39; i++) {
      ObjectNode guess = cart(1);
      for (int card = 0; card < 5; card++) {
        guess.withArrayProperty("giftCards").add(unique("NOSUCHCARD"));
      }
      shop.post(path, guess).data();
    }
    for (int i = 0; i < 5; i++) {
      shop.post(path, cart(1).put("couponCode", code + "-" + i)).data();
    }

    ObjectNode good = cart(1).put("couponCode", code);
    shop.post(path, good).error(429, "RATE_LIMITED");
    shop.put(order, good).error(429, "RATE_LIMITED");
    shop.post("/gift-cards/balance", "{code: ?}", unique("NOSUCHCARD")).error(429, "RATE_LIMITED");
    assertHas(shop.post(path, cart(1)).data(), "{total: 100}");
    assertHas(shop.post(path, customersCart(1).put("couponCode", code)).data(), "{total: 90}");
    assertHas(quote(good), "{total: 90}");
    assertHas(shop.post(path, good.put("shopperKey", code)).data(), "{total: 90}");
  }
}
