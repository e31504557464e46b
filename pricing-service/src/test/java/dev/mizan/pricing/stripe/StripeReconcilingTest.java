package dev.mizan.pricing.stripe;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static com.github.tomakehurst.wiremock.core.WireMockConfiguration.options;
import static dev.mizan.pricing.order.TestOrder.EXPIRY;
import static dev.mizan.pricing.order.TestOrder.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.MappingBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.junit5.WireMockExtension;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Refund;
import dev.mizan.pricing.order.model.RefundTo;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OrderTask;
import dev.mizan.pricing.order.store.StoredOrders;
import dev.mizan.pricing.refund.Refunds;
import dev.mizan.pricing.stripe.SessionNews.Outcome;
import dev.mizan.web.api.ApiError;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What takes half an hour or a day to happen, on a clock that moves. */
class StripeReconcilingTest {
  private static final String SESSION = "/v1/checkout/sessions/cs_1";
  private static final String REFUNDS = "/v1/refunds";
  private static final SessionNews PAID =
      new SessionNews("cs_1", Outcome.PAID, 5_000, "ils", "pi_1");

  @RegisterExtension
  static final WireMockExtension STRIPE =
      WireMockExtension.newInstance()
          .options(options().bindAddress("127.0.0.1").dynamicPort())
          .build();

  @RegisterExtension final StoredOrders store = new StoredOrders();
  private final SimpleMeterRegistry metrics = new SimpleMeterRegistry();
  private final StripeApi api = api(Optional.of("sk_test_mock"));
  private final StripeRefunds refunds = new StripeRefunds(api, store.orders, store.clock, metrics);
  private final StripeSessions sessions = sessions(api);
  private final StripeReturns returns = new StripeReturns(api, sessions, refunds, store.orders);
  private final Order order = store.add(TestOrder.of(5_000).waitingForStripe());

  private record Settings(
      Optional<String> secretKey,
      Optional<String> apiBase,
      Optional<String> webhookSecret,
      Optional<String> successUrl,
      Optional<String> cancelUrl)
      implements StripeConfig {}

  @Test
  void anOrderIsCancelledAtItsExpiryOnlyOnceItsSessionHasExpired() {
    answer(post(SESSION + "/expire"), 503, "{'error': {'type': 'api_error'}}");
    assertThat(sweptAt(EXPIRY.minusSeconds(1)).stage()).isEqualTo(Stage.PENDING_PAYMENT);
    assertThatThrownBy(() -> sweptAt(EXPIRY)).hasMessageContaining("Stripe did not answer");
    assertThat(store.orders.require(order.id()).stage()).isEqualTo(Stage.PENDING_PAYMENT);

    answer(post(SESSION + "/expire"), 200, session("expired", "unpaid"));

    assertThat(sweptAt(EXPIRY.plusSeconds(5)).state().progress().cancelReason())
        .isEqualTo(CancelReason.EXPIRED);
  }

  @Test
  void aPaymentWhoseEventWasLostConfirmsTheOrderAtItsExpiry() {
    answer(post(SESSION + "/expire"), 400, "{'error': {'type': 'invalid_request_error'}}");
    answer(get(SESSION), 200, session("complete", "paid"));

    assertThat(sweptAt(EXPIRY).stage()).isEqualTo(Stage.CONFIRMED);
  }

  @Test
  void aSlowPaymentOutlivesTheExpiryUntilItIsFoundToHaveFailed() {
    sessions.apply(order, PAID.as(Outcome.PROCESSING));
    answer(get(SESSION), 200, session("complete", "unpaid"));
    answer(get("/v1/payment_intents/pi_1"), 200, intent("processing"));
    assertThat(sweptAt(EXPIRY.plus(Duration.ofDays(2))).stage()).isEqualTo(Stage.PENDING_PAYMENT);

    answer(get("/v1/payment_intents/pi_1"), 200, intent("requires_payment_method"));

    assertThat(sweptAt(EXPIRY.plus(Duration.ofDays(3))).state().progress().cancelReason())
        .isEqualTo(CancelReason.PAYMENT_FAILED);
  }

  @Test
  void aRefundWhoseKeyStripeMayHaveForgottenIsLookedForAndNotPaidTwice() {
    unsentRefund();
    String label = "{'orderId': '" + order.id() + "', 'refundId': 'r', 'attempt': '1'}";
    answer(get(urlPathEqualTo(REFUNDS)), 200, list(refund("succeeded", label)));

    assertThat(statusOfRefund(sweptAt(NOW.plus(Duration.ofDays(2))))).isEqualTo(Refund.Status.DONE);
    STRIPE.verify(0, postRequestedFor(urlPathEqualTo(REFUNDS)));
  }

  @Test
  void aRefundThatNeverReachedStripeIsSentLateAndFollowedToItsEnd() {
    unsentRefund();
    answer(get(urlPathEqualTo(REFUNDS)), 200, list(refund("succeeded", "{}")));
    answer(post(REFUNDS), 200, refund("pending", "{}"));
    answer(get(REFUNDS + "/re_1"), 200, refund("succeeded", "{}"));

    assertThat(statusOfRefund(sweptAt(NOW.plus(Duration.ofDays(2)))))
        .isEqualTo(Refund.Status.PENDING);
    assertThat(statusOfRefund(sweptAt(NOW.plus(Duration.ofDays(3))))).isEqualTo(Refund.Status.DONE);
    STRIPE.verify(1, postRequestedFor(urlPathEqualTo(REFUNDS)));

    returns.onRefund(new RefundNews("re_1", Refund.Status.FAILED, "declined", null, "pi_1", 1_000));
    assertThat(statusOfRefund(store.orders.require(order.id()))).isEqualTo(Refund.Status.FAILED);
  }

  @Test
  void anEventThatOvertakesTheAnswerFindsItsRefundByTheLabel() {
    unsentRefund();

    returns.onRefund(
        new RefundNews(
            "re_0",
            Refund.Status.FAILED,
            "declined",
            new RefundLabel(order.id(), "r", "0"),
            "pi_1",
            1_000));
    returns.onRefund(
        new RefundNews(
            "re_1",
            Refund.Status.DONE,
            null,
            new RefundLabel(order.id(), "r", "1"),
            "pi_1",
            1_000));

    assertThat(statusOfRefund(store.orders.require(order.id()))).isEqualTo(Refund.Status.DONE);
  }

  @Test
  void aRefundThatStripeTurnsDownFails() {
    unsentRefund();
    answer(
        post(REFUNDS),
        400,
        "{'error': {'type': 'invalid_request_error', 'code': 'charge_disputed'}}");

    assertThat(statusOfRefund(sweptAt(NOW.plusSeconds(5)))).isEqualTo(Refund.Status.FAILED);
  }

  @Test
  void nothingIsChargedWithoutAKeyOrInAUnitThatStripeCannotMove() {
    Money dinars = new Money(5_124, Currency.getInstance("KWD"));

    assertThatThrownBy(() -> sessions(api(Optional.empty())).requireChargeable(dinars))
        .isInstanceOfSatisfying(
            ApiError.class, e -> assertThat(e.code()).isEqualTo("PAYMENT_UNAVAILABLE"));
    assertThatThrownBy(() -> sessions.requireChargeable(dinars))
        .hasMessage("Stripe charges only multiples of 0.01 KWD");
  }

  @Test
  void aSlowPaymentIsAskedAboutFourTimesADay() {
    sessions.apply(order, PAID.as(Outcome.PROCESSING));
    answer(get(SESSION), 200, session("complete", "unpaid"));
    answer(get("/v1/payment_intents/pi_1"), 200, intent("processing"));

    for (int minutes = 0; minutes <= 24 * 60; minutes += 5) {
      sweptAt(NOW.plus(Duration.ofMinutes(minutes)));
    }

    STRIPE.verify(4, getRequestedFor(urlPathEqualTo(SESSION)));
  }

  @Test
  void anErrorThatStripeReplaysGetsANewKeyOnceTheRefundIsKnownNotToExist() {
    unsentRefund();
    answer(post(REFUNDS), 200, refund("succeeded", "{}"));
    answer(
        post(REFUNDS).withHeader("Idempotency-Key", WireMock.equalTo("mizan-refund-r-1")),
        500,
        "{'error': {'type': 'api_error'}}");
    answer(get(urlPathEqualTo(REFUNDS)), 503, "{'error': {'type': 'api_error'}}");
    assertThat(statusOfRefund(sweptAt(NOW.plusSeconds(20)))).isEqualTo(Refund.Status.PENDING);

    answer(get(urlPathEqualTo(REFUNDS)), 200, list(""));

    assertThat(statusOfRefund(sweptAt(NOW.plusSeconds(60)))).isEqualTo(Refund.Status.DONE);
    STRIPE.verify(
        1,
        postRequestedFor(urlPathEqualTo(REFUNDS))
            .withHeader("Idempotency-Key", WireMock.equalTo("mizan-refund-r-2")));
    assertThat(metrics.counter("mizan.stripe.refund.errors").count()).isEqualTo(2);
  }

  @Test
  void aRefundThatStripeMadeInSpiteOfItsErrorIsNotMadeAgain() {
    unsentRefund();
    answer(post(REFUNDS), 500, "{'error': {'type': 'api_error'}}");
    answer(
        get(urlPathEqualTo(REFUNDS)),
        200,
        list(
            refund(
                "succeeded",
                "{'orderId': '" + order.id() + "', 'refundId': 'r', 'attempt': '1'}")));

    assertThat(sweptAt(NOW.plusSeconds(60)).refund("r").orElseThrow().payout())
        .extracting(Refund.Payout::status, Refund.Payout::attempt)
        .containsExactly(Refund.Status.DONE, 1);
  }

  @Test
  void aRefundByHandSettlesTheFailedOneThatOwedIt() {
    unsentRefund();
    answer(post(REFUNDS), 400, "{'error': {'type': 'invalid_request_error'}}");
    sweptAt(NOW.plusSeconds(5));

    returns.onRefund(new RefundNews("re_9", Refund.Status.DONE, null, null, "pi_1", 1_000));

    Order settled = store.orders.require(order.id());
    assertThat(statusOfRefund(settled)).isEqualTo(Refund.Status.DONE);
    assertThat(settled.state().refunded().cash()).isEqualTo(1_000);
  }

  @Test
  void aLateEventOfARefundThatHasFailedSinceRecordsNothing() {
    sessions.apply(order, PAID);
    answer(get(REFUNDS + "/re_1"), 200, refund("failed", "{}"));

    returns.onRefund(new RefundNews("re_1", Refund.Status.DONE, null, null, "pi_1", 1_000));

    assertThat(store.orders.require(order.id()).state().refunds()).isEmpty();
  }

  @Test
  void aRefundThatOvertakesItsPaymentsEventIsFoundThroughStripe() {
    answer(
        get("/v1/payment_intents/pi_1"),
        200,
        "{'id': 'pi_1', 'object': 'payment_intent', 'metadata': {'orderId': '"
            + order.id()
            + "'}}");
    answer(get(SESSION), 200, session("complete", "paid"));

    returns.onRefund(new RefundNews("re_9", Refund.Status.DONE, null, null, "pi_1", 5_000));

    assertThat(store.orders.require(order.id()).stage()).isEqualTo(Stage.REFUNDED);
  }

  @Test
  void aKeyWithoutASuccessUrlIsReportedAtStart() {
    Optional<String> set = Optional.of("set");
    assertThat(
            new StripeSetup(new Settings(set, set, set, Optional.empty(), set))
                .call()
                .getData()
                .orElseThrow()
                .get("faults")
                .toString())
        .contains("STRIPE_SUCCESS_URL");
    assertThat(
            new StripeSetup(new Settings(set, set, set, set, Optional.empty())).call().getStatus())
        .isEqualTo(HealthCheckResponse.Status.UP);
  }

  @Test
  void aRefundToCreditFindsADisputeWhoseEventsWereLostAndTheReconcilerFindsItsEnd() {
    Order paid = sessions.apply(order, PAID);
    Refunds merchant = new Refunds(store.orders, refunds, store.clock);
    ThrowingCallable toCredit =
        () -> merchant.carryOut(paid, TestOrder.amount(5_000), RefundTo.CREDIT, "r");
    answer(get(urlPathEqualTo("/v1/disputes")), 503, "{'error': {'type': 'api_error'}}");
    assertThatThrownBy(toCredit).hasMessageContaining("Stripe did not answer");

    answer(get(urlPathEqualTo("/v1/disputes")), 200, list(dispute("needs_response")));
    assertThatThrownBy(toCredit).hasMessageContaining("is disputed");

    answer(get(urlPathEqualTo("/v1/disputes")), 200, list(dispute("lost")));
    Order lost = sweptAt(NOW.plus(Duration.ofDays(1)));
    assertThat(lost.stage()).isEqualTo(Stage.REFUNDED);
    assertThat(lost.state().refunded().cash()).isEqualTo(5_000);
    assertThat(lost.state().refunded().credit()).isZero();
  }

  private static String dispute(String status) {
    return "{'id': 'dp_1', 'object': 'dispute', 'amount': 5000, 'status': '" + status + "'}";
  }

  private void unsentRefund() {
    store.orders.change(
        sessions.apply(order, PAID),
        (paid, now) -> Lifecycle.refund(paid, TestOrder.amount(1_000), RefundTo.AS_PAID, "r", now));
  }

  private Order sweptAt(Instant time) {
    store.clock.set(time);
    store.orders.forEachDue(OrderTask.STRIPE, sessions::reconcile);
    return store.orders.require(order.id());
  }

  private StripeSessions sessions(StripeApi stripe) {
    return new StripeSessions(stripe, refunds, store.orders, store.followUps, store.clock);
  }

  private static StripeApi api(Optional<String> key) {
    Optional<String> base = Optional.of("http://127.0.0.1:" + STRIPE.getPort());
    return new StripeApi(
        new Settings(key, base, Optional.empty(), Optional.empty(), Optional.empty()));
  }

  private static Refund.Status statusOfRefund(Order refunded) {
    return refunded.state().refunds().get(0).payout().status();
  }

  private static void answer(MappingBuilder request, int status, String json) {
    STRIPE.stubFor(request.willReturn(jsonResponse(json.replace('\'', '"'), status)));
  }

  private static String session(String status, String paymentStatus) {
    return """
        {'id': 'cs_1', 'object': 'checkout.session', 'amount_total': 5000, 'currency': 'ils',
         'payment_intent': 'pi_1', 'status': '%s', 'payment_status': '%s'}
        """
        .formatted(status, paymentStatus);
  }

  private static String intent(String status) {
    return "{'id': 'pi_1', 'object': 'payment_intent', 'status': '" + status + "'}";
  }

  private static String refund(String status, String metadata) {
    return "{'id': 're_1', 'object': 'refund', 'status': '%s', 'metadata': %s}"
        .formatted(status, metadata);
  }

  private static String list(String item) {
    return "{'object': 'list', 'url': '/v1/refunds', 'has_more': false, 'data': [" + item + "]}";
  }
}
