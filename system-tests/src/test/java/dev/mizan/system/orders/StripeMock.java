package dev.mizan.system.orders;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.jsonResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.request;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Stands in for Stripe on loopback, with objects of the shapes in Stripe's API reference. */
public final class StripeMock implements AutoCloseable {
  public static final String SESSIONS = "/v1/checkout/sessions";
  public static final String REFUNDS = "/v1/refunds";

  /** A POST that the service sent. */
  record Sent(String key, Map<String, String> form) {}

  private final Sandbox sandbox;
  private final WireMockServer server;

  public StripeMock(Sandbox sandbox) {
    this.sandbox = sandbox;
    int port = URI.create(sandbox.setting("STRIPE_API_BASE")).getPort();
    server =
        new WireMockServer(WireMockConfiguration.options().bindAddress("127.0.0.1").port(port));
    server.start();
  }

  void reset() {
    server.resetAll();
  }

  public void answers(String method, String path, JsonNode object) {
    answers(method, path, jsonResponse(Json.write(object), 200));
  }

  void answersSlowly(String path, JsonNode object) {
    answers("POST", path, jsonResponse(Json.write(object), 200).withFixedDelay(4_000));
  }

  public void refuses(String path, String code, String message) {
    JsonNode error =
        Json.of("{error: {type: 'invalid_request_error', code: ?, message: ?}}", code, message);
    answers("POST", path, jsonResponse(Json.write(error), 400));
  }

  /** Fails under this key alone, as Stripe does for as long as it knows the key. */
  void failsUnder(String keyPattern, String path) {
    server.stubFor(
        request("POST", urlPathEqualTo(path))
            .withHeader("Idempotency-Key", WireMock.matching(keyPattern))
            .willReturn(jsonResponse("{\"error\": {\"type\": \"api_error\"}}", 500)));
  }

  /** Takes the request, and hangs up. */
  void losesTheAnswer(String path) {
    answers("POST", path, aResponse().withFault(Fault.EMPTY_RESPONSE));
  }

  List<Sent> sent(String path) {
    return server.findAll(postRequestedFor(urlPathEqualTo(path))).stream()
        .map(StripeMock::read)
        .toList();
  }

  public static ObjectNode session(String id, String status, String paymentStatus, long amount) {
    return Json.object(
        """
        {id: ?, object: 'checkout.session', amount_subtotal: ?, amount_total: ?, currency: 'ils',
         client_reference_id: null, created: 1781082000, expires_at: 1781083860, livemode: false,
         metadata: {}, mode: 'payment', payment_intent: ?, payment_method_types: ['card'],
         payment_status: ?, status: ?, ui_mode: 'hosted', url: ?}
        """,
        id,
        amount,
        amount,
        status.equals("complete") ? "pi_" + id : null,
        paymentStatus,
        status,
        status.equals("open") ? "https://checkout.stripe.example/c/pay/" + id : null);
  }

  static ObjectNode refund(String id, String status) {
    return Json.object(
        """
        {id: ?, object: 'refund', amount: 1000, balance_transaction: 'txn_1', charge: 'ch_1',
         created: 1781082000, currency: 'ils', metadata: {}, payment_intent: 'pi_1', reason: null,
         status: ?}
        """,
        id,
        status);
  }

  public Response announce(String type, JsonNode object) {
    String event = event(type, object);
    return deliver(event, signature(event, Instant.now()));
  }

  static String event(String type, JsonNode object) {
    return Json.of(
            """
            {id: 'evt_1', object: 'event', api_version: '2025-12-15.clover', created: 1781082000,
             data: {object: ?}, livemode: false, pending_webhooks: 1, type: ?}
            """,
            object,
            type)
        .toPrettyString();
  }

  Response deliver(String event, String signature) {
    return sandbox
        .anonymous()
        .withHeader("Stripe-Signature", signature)
        .raw("POST", "/webhooks/stripe", "application/json; charset=utf-8", event);
  }

  String signature(String event, Instant at) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      byte[] secret = sandbox.setting("STRIPE_WEBHOOK_SECRET").getBytes(StandardCharsets.UTF_8);
      mac.init(new SecretKeySpec(secret, mac.getAlgorithm()));
      byte[] signed = (at.getEpochSecond() + "." + event).getBytes(StandardCharsets.UTF_8);
      return "t=" + at.getEpochSecond() + ",v1=" + HexFormat.of().formatHex(mac.doFinal(signed));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    server.stop();
  }

  private void answers(String method, String path, ResponseDefinitionBuilder answer) {
    server.stubFor(request(method, urlPathEqualTo(path)).willReturn(answer));
  }

  private static Sent read(LoggedRequest request) {
    Map<String, String> form = new HashMap<>();
    for (String pair : request.getBodyAsString().split("&")) {
      String[] parts = URLDecoder.decode(pair, StandardCharsets.UTF_8).split("=", 2);
      form.put(parts[0], parts[parts.length - 1]);
    }
    return new Sent(request.getHeader("Idempotency-Key"), form);
  }
}
