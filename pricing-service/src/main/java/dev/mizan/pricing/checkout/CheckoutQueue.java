package dev.mizan.pricing.checkout;

import dev.mizan.pricing.quote.StoreWatch;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.web.api.ApiError;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets so many checkouts work at once as share their round trips well, so that the store and the
 * other services never meet a whole rush. The rest wait their turn without a thread, and so does
 * one that waits for a rival.
 */
@Singleton
public final class CheckoutQueue {
  static final int AT_ONCE = 64;

  /** A checkout takes some kilobytes of heap for each line. */
  static final int LINES_AT_ONCE = 16_000;

  private static final int MOST_WAITING = 2_000;
  private static final long FIRST_PAUSE_MILLIS = 25;
  private static final long LONGEST_PAUSE_MILLIS = 1_000;

  private record Lane(WorkerExecutor workers, AtomicInteger inHand, Semaphore lines) {}

  private final Lane local;

  /** Apart, so that a slow Stripe holds up no other way to pay. */
  private final Lane stripe;

  private final StoreWatch watch;
  private final Vertx vertx;

  CheckoutQueue(Vertx vertx, MeterRegistry metrics, StoreWatch watch) {
    this.watch = watch;
    this.vertx = vertx;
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
    return watch
        .guard(
            Uni.createFrom()
                .completionStage(
                    attempt(lane, turn, work, null, FIRST_PAUSE_MILLIS)
                        .onComplete(ended -> lane.inHand().decrementAndGet())
                        .toCompletionStage()))
        .onFailure()
        .invoke(turn::refuse)
        .onCancellation()
        .invoke(turn::hangUp);
  }

  /**
   * @param rival what the last attempt gave way to
   */
  private <T> Future<T> attempt(
      Lane lane, Turn turn, Function<Turn, T> work, @Nullable RivalInFlight rival, long pause) {
    Callable<T> awaited =
        () -> {
          try (turn) {
            turn.requireCaller();
            if (rival != null && !rival.hasEnded()) {
              throw rival;
            }
            return work.apply(turn);
          }
        };
    // A rival is slow when the store is, and quick polls would make it slower.
    long nextPause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
    return lane.workers()
        .executeBlocking(awaited, false)
        .recover(
            failure ->
                failure instanceof RivalInFlight ahead
                    ? vertx
                        .timer(pause)
                        .compose(over -> attempt(lane, turn, work, ahead, nextPause))
                    : Future.failedFuture(failure));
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
