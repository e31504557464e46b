package dev.mizan.sandbox.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.mizan.sandbox.process.Ports;
import io.vertx.core.Vertx;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The gateway in front of stand-ins that misbehave on demand. */
class GatewayTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Ports ports = new Ports();
  private final int port = ports.take();
  private final List<HttpServer> servers = new ArrayList<>();
  private final List<String> seen = new CopyOnWriteArrayList<>();
  private Vertx gateway;

  @AfterEach
  void stop() {
    gateway.close();
    servers.forEach(server -> server.stop(0));
  }

  @Test
  void aCallerCannotChooseTheAddressThatServicesSee() throws Exception {
    start(
        replica(
            exchange -> {
              exchange.getRequestHeaders().forEach((name, values) -> seen.add(name + values));
              echo(exchange);
            }));

    send(
        to("/api/v1/me")
            .header("X-Forwarded-For", "203.0.113.9")
            .header("X-Forwarded-Host", "evil.example")
            .header("X-Forwarded-Proto", "https")
            .header("Forwarded", "for=203.0.113.9"));

    assertThat(seen)
        .filteredOn(header -> header.contains("orwarded"))
        .containsExactlyInAnyOrder(
            "X-forwarded-for[127.0.0.1]",
            "X-forwarded-host[localhost:" + port + "]",
            "X-forwarded-proto[http]");
  }

  @Test
  void aReplicaThatRefusesOrIsShuttingDownIsPassedOver() throws Exception {
    start(
        ports.take(), replica(exchange -> answerEmpty(exchange, 503)), replica(GatewayTest::echo));

    for (int turn = 0; turn < 3; turn++) {
      assertThat(post("/api/v1/checkout/cod", "order").body()).isEqualTo("order");
    }
  }

  @Test
  void aCheckoutIsNeverSentTwiceButAQuoteIs() throws Exception {
    HttpHandler dies =
        exchange -> {
          seen.add(exchange.getRequestURI().getPath());
          exchange.close();
        };
    start(replica(dies), replica(dies));

    assertThat(post("/api/v1/checkout/cod", "{}").body()).contains("SERVICE_UNAVAILABLE");
    assertThat(post("/api/v1/checkout/quote", "{}").statusCode()).isEqualTo(503);

    assertThat(seen)
        .containsExactly(
            "/api/v1/checkout/cod", "/api/v1/checkout/quote", "/api/v1/checkout/quote");
  }

  @Test
  void aStreamOfUnknownLengthCrossesWhole() throws Exception {
    start(replica(GatewayTest::echo));
    String rows = "a,b,c\n".repeat(500_000);

    HttpResponse<String> response =
        send(
            to("/api/v1/admin/products/import")
                .expectContinue(true)
                .POST(
                    BodyPublishers.ofInputStream(
                        () -> new ByteArrayInputStream(rows.getBytes(UTF_8)))));

    assertThat(response.body().equals(rows)).isTrue();
  }

  @Test
  void anUploadThatBreaksOffDoesNotArriveAsAWholeOne() throws Exception {
    start(
        replica(
            exchange -> {
              seen.add("began");
              try {
                seen.add("read " + exchange.getRequestBody().readAllBytes().length);
              } catch (IOException e) {
                seen.add("broke off");
              }
            }));

    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String begun =
"""
POST /api/v1/admin/products/import HTTP/1.1
Host: localhost
Transfer-Encoding: chunked

2
a,
"""
              .replace("\n", "\r\n");
      socket.getOutputStream().write(begun.getBytes(UTF_8));
      await().until(() -> seen.contains("began"));
    }

    await().untilAsserted(() -> assertThat(seen).containsExactly("began", "broke off"));
  }

  @Test
  void anAnswerWithoutABodyIsRelayed() throws Exception {
    start(replica(exchange -> answerEmpty(exchange, 304)));

    assertThat(send(to("/api/v1/products")).statusCode()).isEqualTo(304);
    assertThat(send(to("/api/v1/products").method("HEAD", BodyPublishers.noBody())).statusCode())
        .isEqualTo(304);
  }

  private void start(Integer... replicaPorts) {
    List<Replica> replicas =
        Stream.of(replicaPorts)
            .map(each -> new Replica("pricing-service", each, () -> true))
            .toList();
    gateway = Gateway.start(port, replicas, Map.of());
  }

  private int replica(HttpHandler handler) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", handler);
    server.start();
    servers.add(server);
    return server.getAddress().getPort();
  }

  private static void echo(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readAllBytes();
    exchange.sendResponseHeaders(200, 0);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static void answerEmpty(HttpExchange exchange, int status) throws IOException {
    exchange.getRequestBody().readAllBytes();
    exchange.sendResponseHeaders(status, -1);
    exchange.close();
  }

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://localhost:" + port + path))
        .timeout(Duration.ofSeconds(30));
  }

  private HttpResponse<String> post(String path, String body) throws Exception {
    return send(to(path).POST(BodyPublishers.ofString(body)));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HTTP.send(request.build(), BodyHandlers.ofString());
  }
}
