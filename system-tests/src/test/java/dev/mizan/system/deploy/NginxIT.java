package dev.mizan.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mizan.system.SystemTest;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compose file's gateway, run by this machine's nginx in front of the sandbox's services. */
class NginxIT extends SystemTest {
  /** It is given a port on which nothing listens. */
  private static final String DOWN = "gift-inventory-service";

  private static final String GUESS = "{\"code\": \"NO-SUCH-CARD-0000\"}";

  private static Process nginx;
  private static String url;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    Optional<Path> program = ProjectFiles.program("nginx");
    assumeTrue(program.isPresent(), "nginx is not installed");
    int port = TestSandbox.freePort();
    url = "http://127.0.0.1:" + port;
    StringBuilder conf =
        new StringBuilder(
            "daemon off; master_process off; pid nginx.pid; events {} http { access_log off;\n");
    for (String kind : List.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")) {
      conf.append(kind).append("_temp_path ").append(kind).append(";\n");
    }
    for (String part : Set.copyOf(ProjectFiles.routes().values())) {
      int upstream = part.equals(DOWN) ? TestSandbox.freePort() : SANDBOX.part(part).port();
      conf.append("upstream %s { server 127.0.0.1:%s; keepalive 8; }\n".formatted(part, upstream));
    }
    conf.append(
        ProjectFiles.text("deploy/compose/nginx/mizan.conf")
            .replace("listen 8080", "listen 127.0.0.1:" + port)
            .replace("172.28.0.0/24", "127.0.0.1"));
    Files.writeString(folder.resolve("nginx.conf"), conf + "}");
    nginx =
        new ProcessBuilder(
                program.get().toString(),
                "-p",
                folder.toString(),
                "-c",
                "nginx.conf",
                "-e",
                "stderr")
            .redirectErrorStream(true)
            .redirectOutput(SANDBOX.data().resolve("logs/nginx.log").toFile())
            .start();
    await()
        .ignoreExceptions()
        .until(() -> SANDBOX.anonymous().at(url).get("/api/v1/shipping").status() == 200);
  }

  @AfterAll
  static void stop() {
    if (nginx != null) {
      nginx.destroy();
      nginx.onExit().join();
    }
  }

  @Test
  void aCartIsPricedAcrossTheServices() {
    Api api = merchant.at(url + Sandbox.API);
    String id = unique("a/b c");
    String code = unique("NGINX");
    api.put(
            "/admin/products/" + Api.encode(id),
            "{title: 'Mug', variants: [{id: ?, prices: [{currency: 'ILS', amount: 20}]}]}",
            id)
        .data();
    api.post("/admin/coupons", "{code: ?, type: 'fixed', value: 5}", code).data(201);
    api.get("/admin/campaigns?limit=1").data();
    api.get("/customer/points").data();
    await()
        .untilAsserted(
            () ->
                assertThat(
                        api.post(
                                "/checkout/quote",
                                "{shippingMode: 'STORE_PICKUP', couponCode: ?, items: [{variantId: ?, quantity: 2}]}",
                                code,
                                id)
                            .json()
                            .at("/data/totalMinor")
                            .asInt())
                    .isEqualTo(3_500));
  }

  @Test
  void anOrderNumberMayHoldSlashesAndAPreflightIsAnswered() {
    String number = unique("INV/2027/#1");
    Api api = SANDBOX.server().at(url + Sandbox.API).withHeader("Origin", "http://localhost:3000");

    Response placed =
        api.put(
            "/integration/orders/" + Api.encode(number),
            "{lines: [{id: 'a', unitPrice: 5, quantity: 1}]}");
    Response preflight =
        api.withHeader("Access-Control-Request-Method", "PATCH")
            .withHeader("Access-Control-Request-Headers", "if-match,idempotency-key")
            .raw("OPTIONS", "/admin/coupons/1", "text/plain", "");

    assertThat(placed.data(201).get("externalId").asText()).isEqualTo(number);
    assertThat(placed.header("Access-Control-Expose-Headers"))
        .containsIgnoringCase("Retry-After")
        .containsIgnoringCase("Location");
    assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo("http://localhost:3000");
    assertThat(preflight.header("Access-Control-Allow-Headers"))
        .contains("if-match", "idempotency-key");
  }

  @Test
  void guestsBehindAFurtherProxyHaveAThrottleEach() throws IOException {
    String guesser = "2001:db8:%x::1".formatted(ThreadLocalRandom.current().nextInt(1, 0xffff));
    for (int guess = 0; guess < 20; guess++) {
      guessAs("198.51.100." + guess + ", " + guesser);
    }

    await().until(() -> guessAs(guesser).status() == 429);
    assertThat(guessAs(guesser + ", 2001:db8::2").status()).isNotEqualTo(429);
    // A caller that is no proxy cannot name another's address.
    URI gateway = URI.create(url);
    try (Socket direct =
        new Socket(gateway.getHost(), gateway.getPort(), InetAddress.getByName("127.0.0.2"), 0)) {
      String request =
          "POST /api/v1/gift-cards/balance HTTP/1.0\r\nHost: shop\r\nX-Forwarded-For: %s\r\nContent-Type: application/json\r\nContent-Length: %s\r\n\r\n%s";
      direct
          .getOutputStream()
          .write(request.formatted(guesser, GUESS.length(), GUESS).getBytes(UTF_8));
      assertThat(new String(direct.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void behindAProxyWithTlsTheSignInComesBackOverHttps() {
    assertThat(
            anonymous
                .at(url)
                .withHeader("X-Forwarded-Proto", "https")
                .get("/console/sign-in")
                .header("Location"))
        .contains("redirect_uri=https%3A");
  }

  private Response guessAs(String forwardedFor) {
    return anonymous
        .at(url + Sandbox.API)
        .withHeader("X-Forwarded-For", forwardedFor)
        .post("/gift-cards/balance", "{code: ?}", unique("NO-SUCH-CARD"));
  }

  @Test
  void theConsoleIsServed() {
    assertThat(anonymous.at(url).get("/shop").text()).contains("<html");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/internal/v1/facts",
        "/q/metrics",
        "/dev/token",
        "/api/v1/men",
        "/api/v1/me/../../../q/metrics",
        "/api/v1/me/%2e%2E/.%2e/%2E./q/metrics",
        "//q/metrics",
        "/q/metrics/../../api/v1/me"
      })
  void nothingElseIs(String path) {
    Response refused = merchant.at(url).get(path);
    refused.error(404, "NOT_FOUND");
    assertThat(refused.header("X-Content-Type-Options")).isEqualTo("nosniff");
  }

  @Test
  void itsOwnFailuresComeInTheEnvelope() {
    Api api = merchant.at(url + Sandbox.API).withHeader("X-Request-Id", "mine-1");
    assertThat(api.get("/admin/gifts").error(503, "SERVICE_UNAVAILABLE").get("requestId").asText())
        .isEqualTo("mine-1");
    api.raw(
            "POST",
            "/admin/products/import",
            "text/csv",
            BodyPublishers.ofByteArray(new byte[102 << 20]))
        .error(413, "TOO_LARGE");
  }
}
