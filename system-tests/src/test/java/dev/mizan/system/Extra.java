package dev.mizan.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.system.audit.Service;
import dev.mizan.system.client.Freezable;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.http.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * One more process beside the shared sandbox, on its code and store, with settings of a test's own.
 */
public record Extra(Process process, String url, Path log, Sandbox sandbox)
    implements AutoCloseable, Freezable {

  @Override
  public String name() {
    return url;
  }

  @Override
  public long pid() {
    return process.pid();
  }

  /** Settings for a database of its own. It gets no events, so it takes none from the sandbox. */
  public static Map<String, String> apart(Map<String, String> more) {
    Map<String, String> settings = new HashMap<>(more);
    settings.put("MIZAN_MONGODB_DATABASE_PREFIX", TestSandbox.newDatabasePrefix());
    settings.put("MIZAN_KAFKA_SERVERS", "127.0.0.1:" + TestSandbox.freePort());
    return settings;
  }

  public static String storeUrl(Sandbox sandbox) {
    if (!sandbox.replicas("store").isEmpty()) {
      return "mongodb://127.0.0.1:" + sandbox.part("store").port();
    }
    return Objects.requireNonNullElseGet(
        System.getenv("MIZAN_MONGODB_URL"), () -> sandbox.setting("MIZAN_MONGODB_URL"));
  }

  public static Extra start(Sandbox sandbox, String role, Map<String, String> own) {
    return start(sandbox, sandbox.data().resolve("running-code/" + role), own);
  }

  /**
   * @param code the folder of a Quarkus application
   */
  public static Extra start(Sandbox sandbox, Path code, Map<String, String> own) {
    int port = TestSandbox.freePort();
    Path log = sandbox.data().resolve("logs/extra-" + port + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Xmx256m",
            "-jar",
            code.resolve("quarkus-run.jar").toString());
    Map<String, String> settings = builder.environment();
    settings.put("QUARKUS_HTTP_HOST", "127.0.0.1");
    settings.put("QUARKUS_HTTP_PORT", "" + port);
    settings.put("MIZAN_MONGODB_URL", storeUrl(sandbox));
    settings.put("MIZAN_MONGODB_DATABASE_PREFIX", sandbox.setting("MIZAN_MONGODB_DATABASE_PREFIX"));
    settings.put("MIZAN_KAFKA_SERVERS", "127.0.0.1:" + sandbox.part("kafka").port());
    settings.put("MIZAN_API_URL", sandbox.url());
    settings.put("MIZAN_WARM_UP", "0s");
    for (Service service : Service.values()) {
      settings.put(service.urlSetting(), sandbox.part(service.id()).url());
    }
    settings.putAll(own);
    try {
      return new Extra(
          builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(),
          "http://" + settings.get("QUARKUS_HTTP_HOST") + ":" + settings.get("QUARKUS_HTTP_PORT"),
          log,
          sandbox);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its answers are not held to this version's OpenAPI files, since it may be of another. */
  public Api direct(Api caller) {
    return new Api(url + Sandbox.API, caller.headers(), Api::overHttp);
  }

  public Response get(String path) {
    return sandbox.gateway().at(url).get(path);
  }

  public Extra awaitReady() {
    Wait.until(
        url + " is ready",
        () -> {
          assertThat(process.isAlive()).as(this::output).isTrue();
          return answers(sandbox, url, "/q/health/ready");
        });
    return this;
  }

  public static boolean answers(Sandbox sandbox, String url, String path) {
    try {
      return sandbox.gateway().at(url).get(path).status() == 200;
    } catch (UncheckedIOException notListening) {
      return false;
    }
  }

  public String output() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
