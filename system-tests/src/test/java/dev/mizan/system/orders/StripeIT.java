package dev.mizan.system.orders;

import static dev.mizan.system.orders.StripeMock.REFUNDS;
import static dev.mizan.system.orders.StripeMock.SESSIONS;
import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Part;
import dev.mizan.system.orders.StripeMock.Sent;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StripeIT extends OrderTest {
  private static final String COMPLETED = "checkout.session.completed";
  private static StripeMock stripe;

  private final String sessionId = unique("cs");
  private final String sessionPath = SESSIONS + "/" + sessionId;
  private final String expirePath = sessionPath + "/expire";
  private final String coupon = singleUseCoupon();
  private final ObjectNode body = withCode(cart(mug));

  @BeforeAll
  static void startStripe() {
    stripe = new StripeMock(SANDBOX);
  }

  @AfterAll
  static void stopStripe() {
    stripe.close();
  }

  @BeforeEach
  void openSessions() {
    stripe.reset();
    stripe.answers("POST", SESSIONS, session(null, "open", "unpaid"));
    stripe.answers("GET", sessionPath, session(null, "open", "unpaid"));
    stripe.answers("POST", expirePath, session(null, "expired", "unpaid"));
    stripe.answers("POST", REFUNDS, StripeMock.refund("re_1", "succeeded"));
  }

  @Test
  void theSessionChargesWhatIsDueAndOnlyItsPaymentConfirmsTheOrder() {
    JsonNode order = customer.post("/checkout/stripe", body).data(201);
    String id = order.get("id").asText();
    Instant expiresAt = Instant.parse(order.get("expiresAt").asText());

    assertThat(order.at("/payment/checkoutUrl").asText()).endsWith(sessionId);
    assertThat(expiresAt)
        .isAfter(Instant.parse(order.get("createdAt").asText()).plusSeconds(1_800));
    Sent sent = stripe.sent(SESSIONS).get(0);
    assertThat(sent.key()).contains(id);
    assertThat(sent.form())
        .containsEntry("client_reference_id", id)
        .containsEntry("line_items[0][price_data][unit_amount]", "9000")
        .containsEntry("line_items[0][price_data][currency]", "ils")
        .containsEntry("line_items[0][quantity]", "1")
        .containsEntry("expires_at", Long.toString(expiresAt.getEpochSecond()));

    move(merchant, "confirm", id).error(409, "ORDER_STATE");
    stripe.announce(COMPLETED, paid(id).put("amount_total", 8_999)).data();
    assertHas(order(id), "{status: 'PENDING_PAYMENT'}");

    stripe.announce(COMPLETED, paid(id)).data(200);
    stripe.announce(COMPLETED, paid(id)).data(200);
    stripe.announce("checkout.session.expired", session(id, "expired", "unpaid")).data();
    assertHas(
        order(id),
        "{status: 'CONFIRMED', refunds: [], payment: {status: 'PAID', checkoutUrl: null}}");
  }

  @Test
  void stripeChargesAndRefundsOnlyWhatNoCardOrCreditCovers() {
    String card = merchant.post("/admin/gift-cards", "{amount: 30}").data(201).get("code").asText();
    String id = place("stripe", body.set("giftCards", Json.of("[?]", card)));
    assertThat(stripe.sent(SESSIONS).get(0).form())
        .containsEntry("line_items[0][price_data][unit_amount]", "6000");
    stripe.announce(COMPLETED, paid(id).put("amount_total", 6_000)).data();

    assertHas(refund(id, "{amount: 20}").data(), "{giftCards: 20, cash: 0, status: 'DONE'}");
    assertHas(refund(id, "{amount: 25.01}").data(), "{giftCards: 10, cash: 15.01}");
    stripe.answers("GET", "/v1/disputes", Json.of("{object: 'list', has_more: false, data: []}"));
    assertHas(
        refund(id, "{amount: 4, toCredit: true}").data(), "{credit: 4, cash: 0, status: 'DONE'}");
    refund(id, "{}").data();

    awaitOrder(id, "{status: 'REFUNDED', refunded: {giftCards: 30, cash: 56, credit: 4}}");
    assertThat(stripe.sent(REFUNDS))
        .extracting(sent -> sent.form().get("amount"))
        .containsExactly("1501", "4099");
  }

  @Test
  void anEventCountsOnlyWithAFreshSignatureOfItsVeryBody() {
    String id = place("stripe", body);
    String event = StripeMock.event(COMPLETED, paid(id));

    for (String signature :
        List.of(
            "",
            "t",
            "t=x,v1=00",
            stripe.signature(event + " ", Instant.now()),
            stripe.signature(event, Instant.now().minusSeconds(600)))) {
      stripe.deliver(event, signature).error(400, "SIGNATURE_INVALID");
    }
    stripe.announce(COMPLETED, paid("of-another-shop")).data(200);
    stripe.announce("customer.created", Json.of("{id: 'cus_1'}")).data(200);
    stripe.announce(COMPLETED, paid(id).put("amount_total", "much")).error(400, "VALIDATION_ERROR");

    assertHas(order(id), "{status: 'PENDING_PAYMENT'}");
  }

  @Test
  void anAmountThatStripeWillNotChargeHoldsNothing() {
    customer
        .post("/checkout/stripe", withCode(cart(product("0.5"))))
        .error(400, "AMOUNT_TOO_SMALL");
    assertThat(stripe.sent(SESSIONS)).isEmpty();

    stripe.refuses(SESSIONS, "amount_too_small", "The total must convert to at least 50 cents.");
    customer.post("/checkout/stripe", body).error(400, "AMOUNT_TOO_SMALL");

    assertThat(statuses()).isEmpty();
    assertHas(uses(coupon), "{reservedCount: 0}");
  }

  @Test
  void cancellingExpiresTheSessionAndMoneyThatStillArrivesIsSentBackOnce() {
    String id = place("stripe", body);

    assertHas(
        move(customer, "cancel", id).data(), "{status: 'CANCELLED', cancelReason: 'customer'}");
    assertThat(stripe.sent(expirePath)).singleElement().matches(sent -> sent.key() != null);
    assertHas(uses(coupon), "{reservedCount: 0}");

    stripe.announce(COMPLETED, paid(id)).data();
    stripe.announce(COMPLETED, paid(id)).data();
    assertHas(order(id), "{status: 'CANCELLED', refunds: [{cash: 90, status: 'DONE'}]}");
    assertThat(stripe.sent(REFUNDS))
        .extracting(sent -> sent.form().get("amount"))
        .containsExactly("9000");
  }

  @Test
  void aCartWhoseSessionWasPaidMeanwhileIsConfirmedAndNotSoldTwice() {
    fillCart(1);
    String id = place("stripe", withCode(Json.object(PICKUP)));
    sessionHasEnded(paid(id));

    customer.post("/checkout/cod", PICKUP).error(400, "CART_EMPTY");

    assertThat(statuses()).containsExactly("CONFIRMED");
  }

  @Test
  void aSlowPaymentKeepsItsHoldsUntilItSucceedsOrFails() {
    String id = place("stripe", body);
    ObjectNode slow = session(id, "complete", "unpaid");
    sessionHasEnded(slow);
    stripe.answers(
        "GET",
        "/v1/payment_intents/pi_" + sessionId,
        Json.of("{id: 'pi_1', object: 'payment_intent', status: 'processing'}"));

    move(merchant, "cancel", id).error(409, "ORDER_STATE");
    assertHas(order(id), "{status: 'PENDING_PAYMENT', payment: {status: 'PROCESSING'}}");
    assertHas(uses(coupon), "{reservedCount: 1}");
    stripe.announce("checkout.session.async_payment_failed", slow).data();
    assertHas(order(id), "{status: 'CANCELLED', cancelReason: 'payment_failed'}");

    String next = place("stripe", body);
    stripe.announce("checkout.session.async_payment_succeeded", paid(next)).data();
    stripe.announce(COMPLETED, session(next, "complete", "unpaid")).data();
    assertHas(order(next), "{status: 'CONFIRMED', payment: {status: 'PAID'}}");
  }

  @Test
  void aRefundThatFailsStaysOwedAndIsSentAgainUnderANewKey() {
    String id = paidOrder();
    stripe.answers("POST", REFUNDS, StripeMock.refund("re_1", "pending"));
    JsonNode refund = refund(id, "{amount: 10}").data();
    assertHas(refund, "{status: 'PENDING'}");
    Map<String, String> form = stripe.sent(REFUNDS).get(0).form();
    assertThat(form)
        .containsEntry("payment_intent", "pi_" + sessionId)
        .containsEntry("amount", "1000");
    ObjectNode failure = StripeMock.refund("re_1", "failed").put("failure_reason", "declined");
    for (String name : List.of("orderId", "refundId", "attempt")) {
      failure.withObjectProperty("metadata").put(name, form.get("metadata[" + name + "]"));
    }

    stripe.announce("refund.failed", failure).data();
    assertHas(
        order(id),
        "{refunded: {cash: 10}, refunds: [{status: 'FAILED', failureReason: 'declined'}]}");

    stripe.answers("POST", REFUNDS, StripeMock.refund("re_2", "succeeded"));
    for (int click = 0; click < 2; click++) {
      merchant
          .post("/order/refund/retry", "{orderId: ?, refundId: ?}", id, refund.get("id"))
          .data();
    }
    stripe.announce("refund.failed", failure).data();
    assertHas(
        move(merchant, "cancel", id).data(),
        "{refunds: [{cash: 10, status: 'DONE'}, {cash: 80, status: 'DONE'}]}");
    assertThat(stripe.sent(REFUNDS)).extracting(Sent::key).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void theReconcilerSettlesEveryCallWhoseAnswerWasLost() {
    String refunded = paidOrder();
    String cancelled = place("stripe", cart(mug));
    List.of(SESSIONS, expirePath, REFUNDS).forEach(stripe::losesTheAnswer);

    assertHas(refund(refunded, "{}").data(), "{status: 'PENDING'}");
    move(customer, "cancel", cancelled).error(503, "PAYMENT_UNAVAILABLE");
    customer.post("/checkout/stripe", cart(mug)).error(503, "PAYMENT_UNAVAILABLE");
    assertThat(statuses()).containsExactly("PENDING_PAYMENT", "REFUNDED");

    String orphan = unique("cs");
    String expireOrphan = SESSIONS + "/" + orphan + "/expire";
    stripe.answers("POST", expireOrphan, StripeMock.session(orphan, "expired", "unpaid", 10_000));
    stripe.answers("POST", SESSIONS, StripeMock.session(orphan, "open", "unpaid", 10_000));
    sessionHasEnded(session(cancelled, "expired", "unpaid"));
    stripe.answers("POST", REFUNDS, StripeMock.refund("re_1", "succeeded"));

    awaitOrder(refunded, "{refunds: [{status: 'DONE'}]}");
    awaitOrder(cancelled, "{status: 'CANCELLED', cancelReason: 'customer'}");
    await().atMost(Duration.ofSeconds(30)).until(() -> !stripe.sent(expireOrphan).isEmpty());
    assertThat(Set.copyOf(stripe.sent(REFUNDS))).hasSize(1);
    assertThat(Set.copyOf(stripe.sent(SESSIONS))).hasSize(3);
  }

  /** Stripe's slow answer keeps both checkouts half way: they hold a use each, and are hidden. */
  @Test
  void aCheckoutWhoseServiceIsKilledIsUndoneAndItsKeyMakesOneOrderLater() {
    merchant.patch("/admin/coupons/" + coupon, "{usageLimit: 2}").data();
    SANDBOX.settleDefinitions();
    stripe.answersSlowly(SESSIONS, session(null, "open", "unpaid"));
    Part victim = SANDBOX.replicas("pricing-service").get(1);
    afterThisTest(victim::awaitReady);
    Api keyed = customer.withHeader("Idempotency-Key", "k1");
    ExecutorService threads = Executors.newFixedThreadPool(2);
    afterThisTest(threads::shutdown);
    for (Api caller : List.of(customer, keyed)) {
      threads.execute(
          () -> assertThatThrownBy(() -> victim.direct(caller).post("/checkout/stripe", body)));
    }
    await().until(() -> stripe.sent(SESSIONS).size() == 2);

    victim.kill();

    assertHas(uses(coupon), "{reservedCount: 2}");
    assertThat(statuses()).isEmpty();
    stripe.answers("POST", SESSIONS, session(null, "open", "unpaid"));
    await()
        .atMost(Duration.ofSeconds(60))
        .pollInterval(Duration.ofMillis(500))
        .untilAsserted(
            () -> {
              keyed.post("/checkout/stripe", body).data(201);
              assertHas(uses(coupon), "{usedCount: 0, reservedCount: 1}");
            });
    assertThat(statuses()).containsExactly("PENDING_PAYMENT");
  }

  @Test
  void aCartIsLetGoWhileItsSlowPaymentIsOnItsWay() {
    fillCart(1);
    String slow = place("stripe", withCode(Json.object(PICKUP)));
    stripe.announce(COMPLETED, session(slow, "complete", "unpaid")).data();
    assertHas(customer.get("/cart").data(), "{items: []}");

    fillCart(2);
    place("external", Json.object(PICKUP));
    fillCart(3);
    stripe.announce("checkout.session.async_payment_succeeded", paid(slow)).data();

    assertThat(statuses()).containsExactly("PENDING_PAYMENT", "CONFIRMED");
    assertHas(customer.get("/cart").data(), "{items: [{quantity: 3}]}");
  }

  @Test
  void aRefundInTheDashboardAndALostDisputeAreRefundsOfTheOrder() {
    String id = paidOrder();
    ObjectNode byHand =
        StripeMock.refund(unique("re"), "succeeded").put("payment_intent", "pi_" + sessionId);
    stripe.answers("GET", REFUNDS, Json.of("{object: 'list', has_more: false, data: [?]}", byHand));
    ObjectNode dispute =
        Json.object(
            "{id: ?, object: 'dispute', amount: 9000, payment_intent: ?, status: 'won'}",
            unique("dp"),
            "pi_" + sessionId);

    stripe.announce("refund.created", byHand).data();
    stripe
        .announce(
            "charge.refunded",
            Json.of("{id: 'ch_1', object: 'charge', payment_intent: ?}", "pi_" + sessionId))
        .data();
    stripe.announce("charge.dispute.closed", dispute).data();
    assertHas(order(id), "{status: 'CONFIRMED', refunds: [{cash: 10, status: 'DONE'}]}");

    stripe.announce("charge.dispute.closed", dispute.put("status", "lost")).data();
    stripe.announce("charge.dispute.closed", dispute).data();
    assertHas(order(id), "{status: 'REFUNDED', refunds: [{cash: 10}, {cash: 80, status: 'DONE'}]}");
    refund(id, "{}").error(400, "REFUND_EXCEEDS_ORDER");
    assertThat(stripe.sent(REFUNDS)).isEmpty();
  }

  @Test
  void anOrderWhosePaymentIsDisputedIsRefundedOnlyOnceTheDisputeIsWon() {
    String id = paidOrder();
    stripe.answers("GET", "/v1/disputes", Json.of("{object: 'list', has_more: false, data: []}"));
    ObjectNode opened =
        Json.object(
            "{id: ?, object: 'dispute', amount: 9000, payment_intent: ?, status: 'needs_response'}",
            unique("dp"),
            "pi_" + sessionId);

    stripe.announce("charge.dispute.created", opened).data();
    assertHas(order(id), "{status: 'CONFIRMED', payment: {dispute: 'OPEN'}}");
    refund(id, "{toCredit: true}").error(409, "ORDER_STATE");
    refund(id, "{amount: 10}").error(409, "ORDER_STATE");
    merchant.post("/order/cancel", "{orderId: ?}", id).error(409, "ORDER_STATE");

    stripe.announce("charge.dispute.closed", opened.deepCopy().put("status", "won")).data();
    stripe.announce("charge.dispute.created", opened).data();
    assertHas(refund(id, "{toCredit: true}").data(), "{credit: 90}");
  }

  @Test
  void aRetryGetsARefundPastAnErrorThatStripeReplays() {
    String id = paidOrder();
    stripe.answers("POST", REFUNDS, StripeMock.refund(unique("re"), "succeeded"));
    stripe.failsUnder(".*-1", REFUNDS);
    stripe.answers("GET", REFUNDS, Json.of("{object: 'list', has_more: false, data: []}"));
    JsonNode stuck = refund(id, "{amount: 10}").data();
    assertHas(stuck, "{status: 'PENDING'}");

    assertHas(
        merchant
            .post("/order/refund/retry", "{orderId: ?, refundId: ?}", id, stuck.get("id"))
            .data(),
        "{status: 'DONE'}");
  }

  @Test
  void anAmountAboveStripesMaximumIsTheCallersFault() {
    customer.post("/checkout/stripe", cart(product("10000000000"))).error(400, "AMOUNT_TOO_LARGE");
    assertThat(stripe.sent(SESSIONS)).isEmpty();

    stripe.refuses(SESSIONS, "amount_too_large", "The total is too large");
    customer.post("/checkout/stripe", cart(product("1000000"))).error(400, "AMOUNT_TOO_LARGE");
  }

  private String paidOrder() {
    String id = place("stripe", body);
    stripe.announce(COMPLETED, paid(id)).data();
    return id;
  }

  private void sessionHasEnded(JsonNode session) {
    stripe.answers("GET", sessionPath, session);
    stripe.refuses(expirePath, null, "Only a Checkout Session that is open can be expired.");
  }

  private ObjectNode paid(String orderId) {
    return session(orderId, "complete", "paid");
  }

  private ObjectNode session(String orderId, String status, String paymentStatus) {
    return StripeMock.session(sessionId, status, paymentStatus, 9_000)
        .put("client_reference_id", orderId);
  }
}
