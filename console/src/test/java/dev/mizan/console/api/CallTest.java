package dev.mizan.console.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CallTest {
  record Priced(BigDecimal total) {}

  private HttpServer server;

  @AfterEach
  void stop() {
    if (server != null) {
      server.stop(0);
    }
  }

  @Test
  void anAmountKeepsEveryDigit() throws IOException {
    Call call = answering(200, "{\"data\": {\"total\": 92233720368547758.07, \"added\": 1}}");

    assertThat(call.as(Priced.class).orThrow().total())
        .isEqualByComparingTo("92233720368547758.07");
  }

  @Test
  void aRefusalIsAValueWithItsProblems() throws IOException {
    Call call =
        answering(
            400,
            """
            {"error": {"code": "VALIDATION_ERROR", "details": [{"field": "qty", "message": "must be at least 1", "code": "AT_LEAST", "arguments": ["1"]}]}}
            """);

    assertThat(call.as(Priced.class).refusal().orElseThrow().problems())
        .containsExactly(
            new Failure.Problem("qty", "must be at least 1", "AT_LEAST", List.of("1")));
  }

  @Test
  void aProxysErrorPageCountsAsTheApiBeingDown() throws IOException {
    assertThat(answering(502, "<h1>Bad Gateway</h1>").as(Priced.class).refusal())
        .contains(Failure.unavailable());
  }

  @Test
  void soDoesAServerThatHasStopped() throws IOException {
    Call call = answering(200, "{}");
    server.stop(0);

    assertThat(call.as(Priced.class).refusal()).contains(Failure.unavailable());
  }

  @Test
  void anIdStaysOneSegmentOfThePath() {
    assertThat(Api.fill("/cart/items/{}", "a b/../$1?{}"))
        .isEqualTo("/cart/items/a%20b%2F..%2F%241%3F%7B%7D");
    assertThatThrownBy(() -> Api.fill("/cart/items/{}", "..")).isInstanceOf(Refused.class);
  }

  private Call answering(int status, String body) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(status, 0);
          exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    server.start();
    return new Call(
        HttpClient.newHttpClient(), "GET", "http://localhost:" + server.getAddress().getPort());
  }
}
