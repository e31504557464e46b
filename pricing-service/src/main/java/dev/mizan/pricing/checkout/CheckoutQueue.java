package dev.mizan.pricing.checkout;

import dev.mizan.pricing.quote.StoreWatch;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.web.api.ApiError;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Lets a few checkouts work at once, so that the store and the other services never meet a whole
 * rush. The rest wait their turn without a thread.
 */
@Singleton
public final class CheckoutQueue {
  private static final int AT_ONCE = 16;
  private static final int MOST_WAITING = 2_000;

  private record Lane(WorkerExecutor workers, AtomicInteger inHand) {}

  private final Lane local;

  /** Apart, so that a slow Stripe holds up no other way to pay. */
  private final Lane stripe;

  private final StoreWatch watch;

  /** Whether the caller of the work on this thread has been told that it failed. */
  private static final ThreadLocal<AtomicBoolean> GIVEN_UP =
      ThreadLocal.withInitial(AtomicBoolean::new);

  CheckoutQueue(Vertx vertx, MeterRegistry metrics, StoreWatch watch) {
    this.watch = watch;
    local = lane("checkout", vertx, metrics);
    stripe = lane("stripe-checkout", vertx, metrics);
  }

  public <T> Uni<T> run(PaymentMethod method, Callable<T> work) {
    Lane lane = method == PaymentMethod.STRIPE ? stripe : local;
    if (lane.inHand().incrementAndGet() > AT_ONCE + MOST_WAITING) {
      lane.inHand().decrementAndGet();
      throw ApiError.rateLimited(
          MOST_WAITING + " checkouts are waiting already; try again shortly",
          Duration.ofSeconds(5));
    }
    AtomicBoolean givenUp = new AtomicBoolean();
    Callable<T> awaited =
        () -> {
          GIVEN_UP.set(givenUp);
          try {
            requireAwaited();
            return work.call();
          } finally {
            GIVEN_UP.remove();
          }
        };
    return watch
        .guard(
            Uni.createFrom()
                .completionStage(
                    lane.workers()
                        .executeBlocking(awaited, false)
                        .onComplete(ended -> lane.inHand().decrementAndGet())
                        .toCompletionStage()))
        .onFailure()
        .invoke(() -> givenUp.set(true));
  }

  /** So that a checkout which got its 503 while the store was silent places no order afterwards. */
  static void requireAwaited() {
    if (GIVEN_UP.get().get()) {
      throw ApiError.unavailable("The store");
    }
  }

  private static Lane lane(String name, Vertx vertx, MeterRegistry metrics) {
    AtomicInteger inHand = new AtomicInteger();
    metrics.gauge("mizan.checkouts.inflight", Tags.of("lane", name), inHand);
    return new Lane(vertx.createSharedWorkerExecutor(name, AT_ONCE), inHand);
  }
}
