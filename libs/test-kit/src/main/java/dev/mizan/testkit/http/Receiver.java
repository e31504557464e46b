package dev.mizan.testkit.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;

/**
 * A shop's end of a webhook, on loopback. It takes only what the Standard Webhooks library
 * verifies.
 */
public final class Receiver implements AutoCloseable {
  /** As a status: gives no answer at all. */
  public static final int HANG = 0;

  private final HttpServer server;
  private final Map<String, JsonNode> taken = new ConcurrentHashMap<>();
  private final AtomicInteger requests = new AtomicInteger();
  private volatile String secret = "whsec_" + Base64.getEncoder().encodeToString(new byte[32]);
  private volatile IntUnaryOperator status = count -> 204;
  private volatile String retryAfter = "";

  public Receiver() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::receive);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/hooks?shop=1";
  }

  public void trust(String newSecret) {
    secret = newSecret;
  }

  /**
   * @param byCount gives the status for the first request, the second, and so on
   */
  public void answer(IntUnaryOperator byCount) {
    status = byCount;
  }

  /** Sends this header with every answer. */
  public void retryAfter(String value) {
    retryAfter = value;
  }

  public int requests() {
    return requests.get();
  }

  /** Those that it answered with a 2xx, each once. */
  public List<JsonNode> events() {
    return List.copyOf(taken.values());
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void receive(HttpExchange exchange) throws IOException {
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    int answer = status.applyAsInt(requests.incrementAndGet());
    try {
      new Webhook(secret)
          .verify(body, HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true));
    } catch (WebhookVerificationException | EmptyWebhookSecretException forged) {
      answer = 401;
    }
    if (answer / 100 == 2) {
      taken.put(exchange.getRequestHeaders().getFirst("webhook-id"), Json.MAPPER.readTree(body));
    }
    if (answer != HANG) {
      exchange.getResponseHeaders().add("Location", url());
      if (!retryAfter.isEmpty()) {
        exchange.getResponseHeaders().add("Retry-After", retryAfter);
      }
      exchange.sendResponseHeaders(answer, -1);
      exchange.close();
    }
  }
}
