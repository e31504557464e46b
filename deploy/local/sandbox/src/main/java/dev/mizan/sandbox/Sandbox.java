package dev.mizan.sandbox;

import dev.mizan.sandbox.demo.DemoShop;
import dev.mizan.sandbox.gateway.Gateway;
import dev.mizan.sandbox.gateway.Replica;
import dev.mizan.sandbox.http.Replies;
import dev.mizan.sandbox.issuer.Issuer;
import dev.mizan.sandbox.process.DataFolder;
import dev.mizan.sandbox.process.Ports;
import dev.mizan.sandbox.process.Program;
import dev.mizan.sandbox.process.Supervisor;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Brings the whole system up. The gateway and the issuer run in this process, the rest under it.
 */
final class Sandbox {
  private final Options options;
  private final Installation installation;
  private final Map<String, String> environment;
  private volatile boolean started;

  /** The content of sandbox.json. */
  record Address(long pid, String url) {}

  record Health(String status) {}

  Sandbox(Options options, Installation installation, Map<String, String> environment) {
    this.options = options;
    this.installation = installation;
    this.environment = new HashMap<>(environment);
    this.environment.values().removeIf(String::isEmpty);
  }

  void start() throws IOException, InterruptedException {
    DataFolder data = DataFolder.lock(options.data());
    Ports ports = new Ports();
    int port = options.port() == 0 ? ports.take() : ports.reserve(options.port());
    String url = "http://localhost:" + port;
    Issuer issuer =
        environment.containsKey("MIZAN_OIDC_URL")
            ? null
            : new Issuer(
                url,
                environment.getOrDefault("MIZAN_OIDC_AUDIENCE", "mizan"),
                data.resolve("issuer"));

    List<Program> programs =
        new Programs(installation, data, ports, environment, issuer).all(options, url);
    Supervisor supervisor = new Supervisor(programs, data);
    Gateway.start(port, replicas(programs, supervisor), ownRoutes(issuer, supervisor));
    data.writeJson(DataFolder.ADDRESS, new Address(ProcessHandle.current().pid(), url));

    System.out.println("Starting Mizan, with its data in " + options.data());
    Runtime.getRuntime().addShutdownHook(new Thread(supervisor::stop));
    supervisor.start();
    boolean demo = seed(issuer, url, data);
    started = true;
    greet(url, demo, issuer != null);
  }

  private static List<Replica> replicas(List<Program> programs, Supervisor supervisor) {
    return programs.stream()
        .map(each -> new Replica(each.role(), each.port(), supervisor.readiness(each.name())))
        .toList();
  }

  private Map<String, Handler<HttpServerRequest>> ownRoutes(
      @Nullable Issuer issuer, Supervisor supervisor) {
    Map<String, Handler<HttpServerRequest>> routes = new HashMap<>();
    if (issuer != null) {
      routes.putAll(issuer.routes());
    }
    routes.put("/health", request -> health(request, supervisor));
    return routes;
  }

  private void health(HttpServerRequest request, Supervisor supervisor) {
    List<String> waiting = new ArrayList<>(supervisor.notReady());
    if (waiting.isEmpty() && !started) {
      waiting.add("the demo shop");
    }
    if (waiting.isEmpty()) {
      Replies.success(request, new Health("UP"));
    } else {
      Replies.unavailable(request, "Not ready: " + String.join(", ", waiting));
    }
  }

  private boolean seed(@Nullable Issuer issuer, String url, DataFolder data)
      throws IOException, InterruptedException {
    if (issuer == null) {
      System.out.println(
          "  the shop is left as it is, since setting it up needs the embedded issuer's tokens");
      return false;
    }
    String currency = environment.getOrDefault("MIZAN_CURRENCY", "ILS");
    DemoShop shop = new DemoShop(url, currency, issuer::demoToken, data);
    shop.choosePaymentMethods();
    if (options.empty()) {
      return false;
    }
    shop.seed();
    return true;
  }

  private void greet(String url, boolean demo, boolean ownIssuer) {
    long seconds = Math.round(ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0);
    System.out.printf("%nMizan is ready after %s s. Ctrl-C stops it.%n%n", seconds);
    if (installation.hasConsole()) {
      System.out.println("  Storefront     " + url + "/shop");
      System.out.println("  Admin panel    " + url + "/console");
    }
    System.out.println("  API            " + url + "/api/v1");
    System.out.println("  API reference  " + url + "/docs");
    if (ownIssuer) {
      System.out.println("  Tokens         POST " + url + "/dev/token");
    }
    System.out.println("  Logs           " + options.data().resolve("logs"));
    if (demo) {
      System.out.printf("%nTry a price:%n%n  curl %s%s%n", url, DemoShop.FIRST_REQUEST);
    }
  }
}
