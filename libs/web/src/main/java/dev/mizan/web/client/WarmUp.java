package dev.mizan.web.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.engine.input.Shop;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.fitness.Fitness;
import dev.mizan.web.threads.Poller;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.HttpServerStart;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Calls this replica as another service would, before it says that it is ready. A first call
 * fetches a token and the issuer's keys and loads much code, which on a busy machine takes longer
 * than a caller waits. It then rehearses its part of a quote for a while, so that customers do not
 * meet the interpreter.
 */
@Readiness
@Singleton
final class WarmUp implements HealthCheck {
  private static final Logger LOG = Logger.getLogger(WarmUp.class);

  /** A replica that cannot call itself may still serve, so it stops trying. */
  private static final int MOST_TRIES = 4;

  private static final Duration PAUSE = Duration.ofMillis(500);

  private static final int AT_ONCE = 4;

  private final ServiceClients services;
  private final List<Rehearsal> rehearsals;
  private final Duration length;
  private final QuoteRoutes routes;
  private final Fitness fitness;
  private final Poller attempts = new Poller("warm-up", PAUSE, this::attempt);
  private volatile @Nullable ServiceClient self;
  private volatile boolean done;
  private int tries;

  WarmUp(
      ServiceClients services,
      QuoteRoutes routes,
      Fitness fitness,
      @All List<Rehearsal> rehearsals,
      @ConfigProperty(name = "mizan.warm-up") Duration length) {
    this.rehearsals = rehearsals;
    this.length = length;
    this.services = services;
    this.routes = routes;
    this.fitness = fitness;
  }

  void listening(@ObservesAsync HttpServerStart server) {
    if (server.options().getPort() <= 0) {
      // The port that the system chose is not told, and a call to port 0 would go to port 80.
      return;
    }
    String host = server.options().getHost();
    boolean everywhere = host.equals("0.0.0.0") || host.contains(":");
    self =
        services.self(
            URI.create(
                "http://" + (everywhere ? "localhost" : host) + ":" + server.options().getPort()));
  }

  void start(@Observes StartupEvent event) {
    attempts.start();
  }

  void stop(@Observes ShutdownEvent event) {
    attempts.close();
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("warm").status(done).build();
  }

  private void attempt() {
    if (!fitness.isFit()) {
      return;
    }
    try {
      rehearse();
    } catch (ApiError failed) {
      if (++tries < MOST_TRIES) {
        return;
      }
      LOG.warnf("This replica starts cold: %s", failed.getMessage());
    }
    done = true;
    attempts.close();
  }

  private void rehearse() {
    ServiceClient replica = self;
    if (replica == null) {
      throw ApiError.unavailable("Its own HTTP port");
    }
    replica.get(ShopResource.PATH, Shop.class).await().indefinitely();
    List<Rehearsal.Request> requests =
        rehearsals.stream().flatMap(rehearsal -> rehearsal.request().stream()).toList();
    for (Rehearsal.Request request : requests) {
      // The others wait on further services, which must not keep this one from being ready.
      if (routes.serves(request.path())) {
        replica.post(request.path(), request.body(), JsonNode.class).await().indefinitely();
      }
    }
    repeat(replica, requests);
  }

  private void repeat(ServiceClient replica, List<Rehearsal.Request> requests) {
    long end = System.nanoTime() + length.toNanos();
    while (!requests.isEmpty() && System.nanoTime() - end < 0) {
      try {
        for (Rehearsal.Request request : requests) {
          Uni<JsonNode> call =
              Uni.createFrom()
                  .deferred(() -> replica.post(request.path(), request.body(), JsonNode.class));
          Uni.join().all(Collections.nCopies(AT_ONCE, call)).andFailFast().await().indefinitely();
        }
      } catch (ApiError neighbourDown) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }
}
