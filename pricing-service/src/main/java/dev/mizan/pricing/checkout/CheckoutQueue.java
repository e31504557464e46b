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
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Lets so many checkouts work at once as share their round trips well, so that the store and the
 * other services never meet a whole rush. The rest wait their turn without a thread.
 */
@Singleton
public final class CheckoutQueue {
  static final int AT_ONCE = 64;

  /** A checkout takes some kilobytes of heap for each line. */
  static final int LINES_AT_ONCE = 16_000;

  private static final int MOST_WAITING = 2_000;

  private record Lane(WorkerExecutor workers, AtomicInteger inHand, Semaphore lines) {}

  private final Lane local;

  /** Apart, so that a slow Stripe holds up no other way to pay. */
  private final Lane stripe;

  private final StoreWatch watch;

  CheckoutQueue(Vertx vertx, MeterRegistry metrics, StoreWatch watch) {
    this.watch = watch;
    local = lane("checkout", vertx, metrics);
    stripe = lane("stripe-checkout", vertx, metrics);
  }

  public <T> Uni<T> run(PaymentMethod method, Function<Turn, T> work) {
    Lane lane = method == PaymentMethod.STRIPE ? stripe : local;
    if (lane.inHand().incrementAndGet() > AT_ONCE + MOST_WAITING) {
      lane.inHand().decrementAndGet();
      throw ApiError.rateLimited(
          MOST_WAITING + " checkouts are waiting already; try again shortly",
          Duration.ofSeconds(5));
    }
    Turn turn = new Turn(lane.lines());
    Callable<T> awaited =
        () -> {
          try (turn) {
            turn.requireCaller();
            return work.apply(turn);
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
        .invoke(turn::refuse)
        .onCancellation()
        .invoke(turn::hangUp);
  }

  private static Lane lane(String name, Vertx vertx, MeterRegistry metrics) {
    AtomicInteger inHand = new AtomicInteger();
    metrics.gauge("mizan.checkouts.inflight", Tags.of("lane", name), inHand);
    return new Lane(
        vertx.createSharedWorkerExecutor(name, AT_ONCE),
        inHand,
        new Semaphore(LINES_AT_ONCE, true));
  }
}
