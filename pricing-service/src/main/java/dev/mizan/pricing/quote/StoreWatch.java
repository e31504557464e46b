package dev.mizan.pricing.quote;

import dev.mizan.data.definition.Registry;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.threads.Poller;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives those who wait at a till their 503 once the store has fallen silent. The driver's own
 * time-out comes much later, since it has to cover the longest report.
 */
@Singleton
public final class StoreWatch {
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(3);

  private final Registry registry;
  private final Set<Waiter> waiting = ConcurrentHashMap.newKeySet();
  private final Poller watching = new Poller("store-watch", Duration.ofMillis(500), this::look);

  private record Waiter(UniEmitter<?> result, @Nullable Context context) {
    void giveUp() {
      if (context == null) {
        result.fail(ApiError.unavailable("The store"));
      } else {
        context.runOnContext(ignored -> result.fail(ApiError.unavailable("The store")));
      }
    }
  }

  public StoreWatch(Registry registry) {
    this.registry = registry;
  }

  /** The work itself is not stopped. */
  public <T> Uni<T> guard(Uni<T> work) {
    return Uni.createFrom()
        .emitter(
            result -> {
              Waiter waiter = new Waiter(result, Vertx.currentContext());
              waiting.add(waiter);
              work.subscribe()
                  .with(
                      item -> {
                        waiting.remove(waiter);
                        result.complete(item);
                      },
                      failure -> {
                        waiting.remove(waiter);
                        result.fail(failure);
                      });
            });
  }

  private void look() {
    if (registry.silence().compareTo(LONGEST_SILENCE) >= 0) {
      for (Waiter waiter : List.copyOf(waiting)) {
        if (waiting.remove(waiter)) {
          waiter.giveUp();
        }
      }
    }
  }

  void start(@Observes StartupEvent event) {
    watching.start();
  }

  void stop(@Observes ShutdownEvent event) {
    watching.close();
  }
}
