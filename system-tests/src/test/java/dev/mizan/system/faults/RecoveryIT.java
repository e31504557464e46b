package dev.mizan.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.Extra;
import dev.mizan.system.SpareIssuer;
import dev.mizan.system.Stall;
import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Part;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A service waits for whatever is down, says 503 meanwhile, and needs no restart afterwards. */
class RecoveryIT extends SystemTest {
  /**
   * Of the tests that kill or freeze the embedded store, which a run on MongoDB leaves to the next.
   */
  private static final String EMBEDDED = "embedded-store";

  private final Stall stall = new Stall(SANDBOX, unique("recovery"));
  private final String ruleId = createForThisTest("/admin/promotions/rules", stall.rule());
  private final Api customer = SANDBOX.newCustomer();

  @Test
  @Tag(EMBEDDED)
  void servicesStartWithoutTheStoreKafkaOrAnotherServiceAndRecoverByThemselves() {
    Part store = embeddedStore();
    Part kafka = SANDBOX.part("kafka");
    Part gifts = SANDBOX.part("gift-inventory-service");
    Part pricing = SANDBOX.part("pricing-service");
    Part promotions = SANDBOX.part("promotions-service");
    afterThisTest(SANDBOX::awaitReady);
    for (Part part : List.of(gifts, kafka, store)) {
      afterThisTest(part::bringBack);
      part.killAndKeepDown();
    }
    assertStoreIsMissed();

    AtOnce.forEach(List.of(pricing, promotions), Part::kill);
    for (Part part : List.of(pricing, promotions)) {
      awaitAlive(part.url());
      assertThat(anonymous.at(part.url()).get("/q/health/ready").status()).isEqualTo(503);
    }
    List<Long> started = List.of(pricing.pid(), promotions.pid());
    Api buyer = pricing.direct(customer);
    buyer.post("/checkout/quote", stall.cart()).error(503, "SERVICE_UNAVAILABLE");

    store.bringBack();
    List.of(pricing, promotions).forEach(Part::awaitReady);
    buyer.post("/checkout/quote", stall.cart()).error(503, "SERVICE_UNAVAILABLE");
    awaitDiscountedQuote(buyer, stall.cart().put("declineGifts", true));
    buyer.post("/checkout/cod", stall.cart().put("declineGifts", true)).data(201);

    AtOnce.forEach(List.of(gifts, kafka), Part::bringBack);
    awaitDiscountedQuote(buyer, stall.cart());
    Wait.until(
        "the order is counted",
        () ->
            merchant.get("/admin/promotions/rules/" + ruleId).data().path("usedCount").asInt()
                == 1);
    new Kafka(SANDBOX).awaitConsumed("mizan.orders", List.of("promotions-service"));
    assertThat(List.of(pricing.pid(), promotions.pid())).isEqualTo(started);
  }

  @Test
  @Tag(EMBEDDED)
  void aFrozenStoreGivesA503OnEveryService() {
    Part store = embeddedStore();
    store.freeze();
    try {
      assertStoreIsMissed();
    } finally {
      store.resume();
    }
    for (Part replica : SANDBOX.replicas("pricing-service")) {
      awaitDiscountedQuote(replica.direct(customer), stall.cart());
    }
  }

  @Test
  @Tag(EMBEDDED)
  void aCheckoutThatMeetsAFrozenStoreIsToldSoAndPlacesNothingAfterwards() {
    Part store = embeddedStore();
    Api buyer = SANDBOX.part("pricing-service").direct(customer);
    awaitDiscountedQuote(buyer, stall.cart());
    store.freeze();
    try {
      buyer
          .withHeader("Idempotency-Key", "k")
          .post("/checkout/cod", stall.cart())
          .error(503, "SERVICE_UNAVAILABLE");
    } finally {
      store.resume();
    }
    awaitDiscountedQuote(buyer, stall.cart());
    Wait.pause(Duration.ofSeconds(2));

    assertThat(buyer.get("/orders").data()).isEmpty();
    for (Part replica : SANDBOX.replicas("pricing-service")) {
      awaitDiscountedQuote(replica.direct(customer), stall.cart());
    }
  }

  @Test
  void aServiceStartsWithoutTheIssuerAndRecoversByItself() throws IOException {
    try (SpareIssuer issuer = new SpareIssuer(SANDBOX);
        Extra pricing = Extra.start(SANDBOX, "pricing-service", issuer.settings())) {
      Api buyer = pricing.direct(customer);
      awaitAlive(pricing.url());

      buyer.post("/checkout/quote", stall.cart()).error(503, "SERVICE_UNAVAILABLE");
      pricing
          .direct(anonymous)
          .get("/pricing/variant/" + stall.id())
          .error(503, "SERVICE_UNAVAILABLE");

      issuer.start();
      awaitDiscountedQuote(buyer, stall.cart());
    }
  }

  private void assertStoreIsMissed() {
    List<Supplier<Response>> calls =
        List.of(
            () -> customer.post("/checkout/cod", stall.cart()),
            () ->
                customer
                    .withHeader("Idempotency-Key", "k")
                    .post("/checkout/external", stall.cart()),
            () -> customer.put("/cart", stall.cart()),
            () -> customer.get("/orders"),
            () -> customer.get("/customer/points"),
            () -> merchant.post("/order/refund", "{orderId: 'any'}"),
            () -> merchant.get("/admin/promotions/rules/" + ruleId),
            () -> merchant.get("/admin/coupons/any/redemptions"),
            () -> merchant.get("/admin/gift-stock"),
            () -> merchant.get("/admin/loyalty/reports/summary"));
    AtOnce.forEach(calls, call -> call.get().error(503, "SERVICE_UNAVAILABLE"));
    customer.post("/checkout/quote", stall.cart()).error(503, "SERVICE_UNAVAILABLE");
  }

  private static Part embeddedStore() {
    assumeTrue(!SANDBOX.replicas("store").isEmpty(), "The store is not the sandbox's own");
    return SANDBOX.part("store");
  }

  private void awaitAlive(String url) {
    Wait.until(url + " is alive", () -> Extra.answers(SANDBOX, url, "/q/health/live"));
  }

  /** Until then, nothing but a 503 will do. */
  private static void awaitDiscountedQuote(Api buyer, JsonNode cart) {
    Wait.until(
        "the cart is quoted",
        () -> {
          Response answer = buyer.post("/checkout/quote", cart);
          if (answer.status() != 503) {
            assertThat(answer.data().path("totalMinor").asLong()).isEqualTo(9_000);
          }
          return answer.status() != 503;
        });
  }
}
