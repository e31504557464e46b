package dev.mizan.pricing.checkout;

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

  CheckoutQueue(Vertx vertx, MeterRegistry metrics) {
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
    return Uni.createFrom()
        .completionStage(
            lane.workers()
                .executeBlocking(work, false)
                .onComplete(ended -> lane.inHand().decrementAndGet())
                .toCompletionStage());
  }

  private static Lane lane(String name, Vertx vertx, MeterRegistry metrics) {
    AtomicInteger inHand = new AtomicInteger();
    metrics.gauge("mizan.checkouts.inflight", Tags.of("lane", name), inHand);
    return new Lane(vertx.createSharedWorkerExecutor(name, AT_ONCE), inHand);
  }
}
