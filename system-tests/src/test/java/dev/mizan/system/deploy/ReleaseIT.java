package dev.mizan.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.mizan.system.OwnSandbox;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.ProjectFiles;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive, unpacked outside the checkout. */
@OwnSandbox
class ReleaseIT {
  private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";

  @TempDir private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    try (Stream<Path> built = Files.list(ProjectFiles.file("deploy/release/target"))) {
      Path archive =
          built.filter(file -> file.toString().endsWith(".tar.gz")).findFirst().orElseThrow();
      assertThat(Files.size(archive)).isLessThan(250_000_000);
      assertThat(
              output(new ProcessBuilder("tar", "xzf", archive.toString(), "--strip-components=1")))
          .isEmpty();
    }
  }

  @Test
  void itGivesTheReadmesFirstQuoteAndTracesIt() throws IOException {
    List<String> exports = new CopyOnWriteArrayList<>();
    HttpServer collector =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    collector.createContext(
        "/v1/traces",
        exchange -> {
          exports.add(
              new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    collector.start();
    Path log = home.resolve("run.log");
    ProcessBuilder run =
        new ProcessBuilder("./run", "--port", "0", "--data", "data", "--until-stdin-closes")
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    run.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    run.environment()
        .put("MIZAN_OTLP_ENDPOINT", "http://127.0.0.1:" + collector.getAddress().getPort());
    try (Launch launch = new Launch(run.start(), home.resolve("data"), log)) {
      String command =
          readmesQuotes().replace("http://localhost:8080", launch.awaitReady().url())
              + " -H 'traceparent: 00-"
              + TRACE
              + "-00f067aa0ba902b7-01'";
      List<JsonNode> answers =
          Json.MAPPER
              .readerFor(JsonNode.class)
              .<JsonNode>readValues(output(new ProcessBuilder("bash", "-c", command)))
              .readAll();
      assertThat(answers.get(0).at("/data/discounts/coupon/amount").decimalValue())
          .isEqualByComparingTo("18");
      JsonNode quote = answers.get(1).get("data");

      JsonNode promised = Json.MAPPER.readTree(readmeBlock("json"));
      assertThat(promised.get("total").decimalValue())
          .isLessThan(promised.get("subtotal").decimalValue());
      promised.forEachEntry(
          (field, value) -> assertThat(quote.get(field)).as(field).isEqualTo(value));

      String traceId = new String(HexFormat.of().parseHex(TRACE), StandardCharsets.ISO_8859_1);
      await()
          .atMost(Duration.ofSeconds(30))
          .until(
              () ->
                  ProjectFiles.services().stream()
                      .allMatch(
                          service ->
                              exports.stream()
                                  .anyMatch(
                                      sent -> sent.contains(service) && sent.contains(traceId))));
    } finally {
      collector.stop(0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MIZAN_OIDC_URL, 'auth-server-url'' property must be configured'",
    "MIZAN_OIDC_AUDIENCE, These must be set: MIZAN_OIDC_AUDIENCE",
    "MIZAN_OIDC_CLIENT_SECRET, These must be set: MIZAN_OIDC_CLIENT_SECRET"
  })
  void aServiceRefusesToStartWithout(String setting, String cause) throws IOException {
    String nobody = "127.0.0.1:" + TestSandbox.freePort();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder service =
        new ProcessBuilder(
            "timeout",
            "60",
            java,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            "lib/promotions-service/quarkus-run.jar");
    service
        .environment()
        .putAll(
            Map.of(
                "QUARKUS_HTTP_HOST", "127.0.0.1",
                "QUARKUS_HTTP_PORT", "0",
                "MIZAN_PRICING_URL", "http://" + nobody,
                "MIZAN_OIDC_URL", "http://" + nobody,
                "MIZAN_OIDC_AUDIENCE", "mizan",
                "MIZAN_OIDC_CLIENT_ID", "promotions",
                "MIZAN_OIDC_CLIENT_SECRET", "for-this-test",
                "MIZAN_MONGODB_URL", "mongodb://" + nobody,
                "MIZAN_KAFKA_SERVERS", nobody));
    service.environment().remove(setting);
    assertThat(output(service)).contains(cause).doesNotContain("Listening on");
  }

  /** Both ways in, one after the other. */
  private static String readmesQuotes() {
    return ProjectFiles.text("README.md")
        .replaceFirst("(?s).*?```sh\n(token.*?\n)```.*?```sh\n(TOKEN=.*?)\n```.*", "$1$2");
  }

  private static String readmeBlock(String language) {
    return ProjectFiles.text("README.md")
        .replaceFirst("(?s).*?```" + language + "\n(.*?)```.*", "$1");
  }

  private static String output(ProcessBuilder command) throws IOException {
    Process process = command.directory(home.toFile()).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
