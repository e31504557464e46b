package dev.mizan.pricing.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.pricing.quote.StoreWatch;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.testkit.http.Race;
import dev.mizan.testkit.http.Wait;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class CheckoutQueueTest {
  private final Vertx vertx = Vertx.vertx();
  private final MeterRegistry metrics = new SimpleMeterRegistry();
  private final CheckoutQueue queue = new CheckoutQueue(vertx, metrics, new StoreWatch(null));
  private final CompletableFuture<Void> gate = new CompletableFuture<>();
  private final AtomicInteger begun = new AtomicInteger();

  @AfterEach
  void close() {
    vertx.close();
  }

  @Test
  void aCheckoutWhoseCallerHungUpWhileItWaitedIsNeverBegun() {
    IntStream.range(0, CheckoutQueue.AT_ONCE).forEach(i -> checkOut());
    Wait.until("every worker is busy", () -> begun.get() == CheckoutQueue.AT_ONCE);
    checkOut().cancel();
    checkOut();

    finishAll();

    assertThat(begun).hasValue(CheckoutQueue.AT_ONCE + 1);
  }

  @Test
  void largeCartsWaitForRoomInTheHeapAndAllGetTheirTurn() {
    int fitting = CheckoutQueue.LINES_AT_ONCE / 2_000;
    AtomicInteger most = new AtomicInteger();
    AtomicInteger inside = new AtomicInteger();

    Race.of(
        4 * fitting,
        racer ->
            queue
                .run(
                    PaymentMethod.COD,
                    turn -> {
                      turn.awaitRoomFor(500);
                      turn.awaitRoomFor(2_000);
                      most.accumulateAndGet(inside.incrementAndGet(), Math::max);
                      Wait.pause(Duration.ofMillis(50));
                      inside.decrementAndGet();
                      return begun.incrementAndGet();
                    })
                .await()
                .atMost(Duration.ofMinutes(1)));

    assertThat(begun).hasValue(4 * fitting);
    assertThat(most).hasValueLessThanOrEqualTo(fitting);
  }

  private Cancellable checkOut() {
    return queue
        .run(
            PaymentMethod.COD,
            turn -> {
              begun.incrementAndGet();
              return gate.join();
            })
        .subscribe()
        .with(done -> {});
  }

  private void finishAll() {
    gate.complete(null);
    Wait.until(
        "the queue is empty",
        () -> metrics.get("mizan.checkouts.inflight").tag("lane", "checkout").gauge().value() == 0);
  }
}
