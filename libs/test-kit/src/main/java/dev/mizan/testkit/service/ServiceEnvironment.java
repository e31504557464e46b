package dev.mizan.testkit.service;

import dev.mizan.sandbox.issuer.Issuer;
import dev.mizan.testkit.TestStore;
import dev.mizan.testkit.http.Json;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What one service needs around it: a store, the sandbox's issuer, and other services that have
 * nothing to offer. There is no Kafka, so events wait in their outboxes.
 */
public final class ServiceEnvironment implements QuarkusTestResourceLifecycleManager {
  /** An empty answer to any internal call. */
  private static final String NOTHING =
      Json.write(
          Json.of(
              "{rules: [], campaigns: [], offers: [], taken: {}, usage: {}, explained: [], stock: [],"
                  + " banners: [], versions: [], warnings: [], skus: [], gifts: [], orders: [], checks: [],"
                  + " unknown: [], dependants: [], customers: [], tierNames: []}"));

  private final Vertx vertx = Vertx.vertx();
  private final Map<String, Handler<HttpServerRequest>> routes = new ConcurrentHashMap<>();

  @Override
  public Map<String, String> start() {
    HttpServer server =
        vertx
            .createHttpServer()
            .requestHandler(
                request ->
                    routes.getOrDefault(request.path(), ServiceEnvironment::answer).handle(request))
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join();
    String url = "http://127.0.0.1:" + server.actualPort();
    Issuer issuer = issuer(url);
    routes.putAll(issuer.routes());

    Map<String, String> settings = new HashMap<>(issuer.registerService("under-test"));
    for (String service : List.of("PRICING", "PROMOTIONS", "COUPON", "GIFT_INVENTORY", "LOYALTY")) {
      settings.put("MIZAN_" + service + "_URL", url);
    }
    settings.put("MIZAN_MONGODB_URL", TestStore.url());
    settings.put("quarkus.mongodb.database", TestStore.database().getName());
    settings.put("MIZAN_KAFKA_SERVERS", "127.0.0.1:" + server.actualPort());
    for (String channel : List.of("orders", "activities", "events")) {
      settings.put("mp.messaging.incoming." + channel + ".connector", "smallrye-kafka");
      settings.put("mp.messaging.incoming." + channel + ".enabled", "false");
    }
    settings.put("mizan.webhook.allowed-hosts", "127.0.0.1");
    settings.put("MIZAN_LOG_JSON", "false");
    settings.put("MIZAN_WARM_UP", "0s");
    settings.put("quarkus.http.test-port", "0");
    return settings;
  }

  @Override
  public void stop() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  private static Issuer issuer(String url) {
    try {
      return new Issuer(url, "mizan", Path.of("target", "issuer"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Loyalty has no empty answer, and a quote goes on without it. */
  private static void answer(HttpServerRequest request) {
    request.response().setStatusCode(request.path().contains("/points/") ? 503 : 200).end(NOTHING);
  }
}
