package dev.mizan.sandbox;

import dev.mizan.sandbox.issuer.Issuer;
import dev.mizan.sandbox.process.DataFolder;
import dev.mizan.sandbox.process.Ports;
import dev.mizan.sandbox.process.Probes;
import dev.mizan.sandbox.process.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which programs run, and tells each where the others are. */
final class Programs {
  private static final String QUARKUS_MAIN = "io.quarkus.bootstrap.runner.QuarkusEntryPoint";

  /** With less inlining the JIT is done much sooner. deploy/Dockerfile has the same. */
  private static final List<String> QUICK_JIT =
      List.of(
          "-XX:MaxInlineLevel=8",
          "-XX:FreqInlineSize=150",
          "-XX:InlineSmallCode=1000",
          "-XX:C1MaxInlineLevel=3");

  private final Installation installation;
  private final DataFolder data;
  private final Ports ports;
  private final Map<String, String> shared;
  private final @Nullable Issuer issuer;

  Programs(
      Installation installation,
      DataFolder data,
      Ports ports,
      Map<String, String> environment,
      @Nullable Issuer issuer) {
    this.installation = installation;
    this.data = data;
    this.ports = ports;
    this.shared = new HashMap<>(environment);
    this.issuer = issuer;
  }

  List<Program> all(Options options, String gatewayUrl) {
    List<Program> programs = new ArrayList<>();
    if (!shared.containsKey("MIZAN_MONGODB_URL")) {
      int port = ports.take();
      programs.add(store(port));
      shared.put("MIZAN_MONGODB_URL", "mongodb://127.0.0.1:" + port);
    }
    if (!shared.containsKey("MIZAN_KAFKA_SERVERS")) {
      int port = ports.take();
      programs.add(kafka(port));
      shared.put("MIZAN_KAFKA_SERVERS", "127.0.0.1:" + port);
    }
    shared.put("MIZAN_API_URL", gatewayUrl);
    if (data.isNew()) {
      // A new shop has no products to rehearse with, and the first start is the longest already.
      shared.putIfAbsent("MIZAN_WARM_UP", "0s");
    }
    shared.putIfAbsent("MIZAN_CORS_ORIGINS", "/https?://(localhost|127[.]0[.]0[.]1)(:[0-9]+)?/");
    shared.putIfAbsent("MIZAN_WEBHOOK_ALLOWED_HOSTS", "localhost,127.0.0.1,[::1]");

    Map<String, List<Integer>> replicas = new LinkedHashMap<>();
    for (String service : Installation.SERVICES) {
      List<Integer> taken =
          Stream.generate(ports::take).limit(options.replicasOf(service)).toList();
      replicas.put(service, taken);
      shared.put(
          urlSetting(service),
          taken.stream().map(port -> "http://127.0.0.1:" + port).collect(Collectors.joining(",")));
    }
    if (installation.hasConsole()) {
      replicas.put(Installation.CONSOLE, List.of(ports.take()));
      shared.put(
          "MIZAN_CONSOLE_PRICING_URL",
          "http://127.0.0.1:" + Objects.requireNonNull(replicas.get("pricing-service")).get(0));
    }
    replicas.forEach(
        (role, taken) -> {
          for (int i = 0; i < taken.size(); i++) {
            programs.add(application(i == 0 ? role : role + "-" + (i + 1), role, taken.get(i)));
          }
        });
    return programs;
  }

  private static String urlSetting(String service) {
    String name = service.replace("-service", "").replace('-', '_');
    return "MIZAN_" + name.toUpperCase(Locale.ROOT) + "_URL";
  }

  private Program store(int port) {
    return new Program(
        "store",
        "store",
        port,
        new Program.Code(installation.tool("store"), List.of("store.jar", "lib/*")),
        // Its heap holds all the data, and a full collection of that is a silence of seconds.
        List.of(
            "-XX:-UseSerialGC",
            "-XX:+UseG1GC",
            "-XX:InitialRAMPercentage=2",
            "-XX:MaxRAMPercentage=50"),
        List.of("dev.mizan.store.EmbeddedStore", data.resolve("store").toString(), "" + port),
        Map.of(),
        () -> Probes.listens(port));
  }

  private Program kafka(int port) {
    Path ready = data.workFolder("kafka").resolve("ready");
    return new Program(
        "kafka",
        "kafka",
        port,
        new Program.Code(installation.tool("kafka"), List.of("kafka.jar", "lib/*")),
        List.of("-Xms128m", "-Xmx384m", "-XX:TieredStopAtLevel=1"),
        List.of(
            "dev.mizan.kafka.LocalKafka",
            data.resolve("kafka").toString(),
            "" + port,
            "" + ports.take(),
            ready.toString()),
        Map.of(),
        () -> Files.exists(ready));
  }

  private Program application(String name, String role, int port) {
    Map<String, String> environment = new HashMap<>(shared);
    environment.put("QUARKUS_HTTP_HOST", "127.0.0.1");
    environment.put("QUARKUS_HTTP_PORT", "" + port);
    if (issuer != null) {
      environment.putAll(
          role.equals(Installation.CONSOLE)
              ? issuer.registerWebApp(role)
              : issuer.registerService(role));
    } else if (role.equals(Installation.CONSOLE)) {
      for (String setting : List.of("CLIENT_ID", "CLIENT_SECRET")) {
        String own = shared.get("MIZAN_CONSOLE_" + setting);
        if (own != null) {
          environment.put("MIZAN_OIDC_" + setting, own);
        }
      }
    }
    if (name.equals(role)) {
      data.writeDevSettings(role, environment);
    }
    List<String> flags = new ArrayList<>(List.of("-Xms128m", "-Xmx384m"));
    flags.addAll(QUICK_JIT);
    if (role.equals(Installation.CONSOLE)) {
      flags.add("-XX:TieredStopAtLevel=1");
    }
    Stream.of(shared.getOrDefault("MIZAN_JAVA_OPTIONS", "").split("\\s+"))
        .filter(flag -> !flag.isEmpty())
        .forEach(flags::add);
    return new Program(
        name,
        role,
        port,
        new Program.Code(installation.application(role), List.of(Installation.QUARKUS_JAR)),
        flags,
        List.of(QUARKUS_MAIN),
        environment,
        () -> Probes.answers(port, "/q/health/ready"));
  }
}
