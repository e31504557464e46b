package dev.mizan.pricing.quote;

import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.pipeline.TooMuchWork;
import dev.mizan.engine.pipeline.Work;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.threads.Daemons;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the engine. A light quote is priced at once, on the caller's thread. A heavy one waits for a
 * thread of a pool that has half the cores, so that no cart can hold up an event loop.
 */
@Singleton
public final class QuoteScheduler {
  /** A few milliseconds. It is above what a small cart's groups may spend on trials. */
  static final long LIGHT = 100_000;

  static final long MOST_STEPS_WAITING = 8 * Work.MOST;
  static final int MOST_WAITING = 256;

  /**
   * @param due the steps begun before it came, and its own. So a lighter one goes first, and a
   *     heavy one is overtaken only until as much work as its own has gone ahead of it
   */
  private record Waiting(long due, long number, long steps, Runnable price, Runnable refuse) {}

  private final ExecutorService pool;
  private final NavigableSet<Waiting> waiting =
      new TreeSet<>(Comparator.comparingLong(Waiting::due).thenComparingLong(Waiting::number));
  private long stepsBegun;
  private long stepsWaiting;
  private long arrivals;

  @Inject
  QuoteScheduler() {
    this(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
  }

  QuoteScheduler(int threads) {
    pool = Executors.newFixedThreadPool(threads, Daemons.named("heavy-quotes"));
  }

  /** Fails with a 413 for a cart past the limit of work, and a 429 where too much is waiting. */
  public <T> Uni<T> price(Cart cart, Facts facts, Supplier<T> pricing) {
    try {
      return run(Work.of(cart, facts).steps(), pricing);
    } catch (TooMuchWork refused) {
      return Uni.createFrom().failure(ApiError.tooLarge(String.valueOf(refused.getMessage())));
    }
  }

  <T> Uni<T> run(long steps, Supplier<T> pricing) {
    return steps <= LIGHT
        ? Uni.createFrom().item(pricing)
        : Uni.createFrom().emitter(result -> enqueue(steps, pricing, result));
  }

  private <T> void enqueue(long steps, Supplier<T> pricing, UniEmitter<? super T> result) {
    Context caller = Vertx.currentContext();
    Consumer<Runnable> answer =
        caller == null ? Runnable::run : reply -> caller.runOnContext(ignored -> reply.run());
    Runnable price =
        () -> {
          try {
            T priced = pricing.get();
            answer.accept(() -> result.complete(priced));
          } catch (RuntimeException | Error failure) {
            answer.accept(() -> result.fail(failure));
          }
        };
    Runnable refuse =
        () ->
            answer.accept(
                () ->
                    result.fail(
                        ApiError.rateLimited(
                            "Too many large carts are being priced at once; try again shortly",
                            Duration.ofSeconds(5))));
    List<Waiting> refused = admit(steps, price, refuse);
    refused.forEach(last -> last.refuse().run());
    // One that takes the place of another also takes its task in the pool.
    if (refused.isEmpty()) {
      pool.execute(this::priceNext);
    }
  }

  /** Returns those who lose their places. They are the last in line, which may be the newcomer. */
  private synchronized List<Waiting> admit(long steps, Runnable price, Runnable refuse) {
    waiting.add(new Waiting(stepsBegun + steps, arrivals++, steps, price, refuse));
    stepsWaiting += steps;
    List<Waiting> refused = new ArrayList<>(0);
    while (waiting.size() > MOST_WAITING || stepsWaiting > MOST_STEPS_WAITING) {
      Waiting last = Objects.requireNonNull(waiting.pollLast());
      stepsWaiting -= last.steps();
      refused.add(last);
    }
    return refused;
  }

  private void priceNext() {
    Waiting next = takeNext();
    if (next != null) {
      next.price().run();
    }
  }

  private synchronized @Nullable Waiting takeNext() {
    Waiting next = waiting.pollFirst();
    if (next != null) {
      stepsWaiting -= next.steps();
      stepsBegun += next.steps();
    }
    return next;
  }

  @PreDestroy
  void stop() {
    pool.shutdownNow();
  }
}
