package dev.mizan.pricing.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.pricing.lifecycle.OrderMoves;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.lifecycle.Lifecycle;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.order.store.OutcomeReader;
import dev.mizan.pricing.order.store.StoredOrders;
import dev.mizan.pricing.quote.StoreWatch;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.testkit.http.Wait;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TwinsTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @RegisterExtension final StoredOrders store = new StoredOrders();
  private final Twins twins =
      new Twins(
          new OutcomeReader(store.database),
          new OrderMoves(store.orders, store.followUps, null, null),
          store.clock);
  private final Order twin = store.add(TestOrder.of(100).hidden(PaymentMethod.EXTERNAL));
  private final Vertx vertx = Vertx.vertx();
  private final MeterRegistry metrics = new SimpleMeterRegistry();
  private final CheckoutQueue queue = new CheckoutQueue(vertx, metrics, new StoreWatch(null));
  private final AtomicInteger begun = new AtomicInteger();

  @AfterEach
  void close() {
    vertx.close();
  }

  @Test
  void aSlowTwinKeepsItsWholeTimeAndNobodyWaitsForACallerWhoLeft() {
    store.clock.advance(Duration.ofSeconds(19));
    Cancellable caller = retry().subscribe().with(done -> {});
    Wait.until("it has met its twin", () -> begun.get() == 1);

    caller.cancel();

    Wait.until(
        "the queue is empty",
        () -> metrics.get("mizan.checkouts.inflight").tag("lane", "checkout").gauge().value() == 0);
    assertThat(stage()).isEqualTo(Stage.PLACING);
  }

  @Test
  void oneThatIsPastItsDeadlineIsUndone() {
    store.clock.advance(Duration.ofSeconds(21));

    assertThat(retry().await().atMost(PATIENCE)).isEqualTo(Stage.UNDONE);
  }

  @Test
  void retriesThatWaitForTheirTwinLeaveTheWorkersAndTheRoomToOthers() {
    int many = 2 * CheckoutQueue.AT_ONCE;
    List<CompletableFuture<Stage>> retries =
        Stream.generate(() -> retry().subscribeAsCompletionStage()).limit(many).toList();

    Uni<String> other =
        queue.run(
            PaymentMethod.EXTERNAL,
            turn -> {
              turn.awaitRoomFor(2_000);
              return "placed";
            });

    assertThat(other.await().atMost(PATIENCE)).isEqualTo("placed");
    assertThat(retries).noneMatch(CompletableFuture::isDone);

    store.orders.change(twin, (seen, now) -> Lifecycle.undo(seen, false, now));
    assertThat(retries).map(CompletableFuture::join).containsOnly(Stage.UNDONE);
    assertThat(begun).hasValueLessThanOrEqualTo(2 * many);
  }

  private Uni<Stage> retry() {
    return queue.run(
        PaymentMethod.EXTERNAL,
        turn -> {
          begun.incrementAndGet();
          turn.awaitRoomFor(2_000);
          twins.giveWayTo(twin);
          return stage();
        });
  }

  private Stage stage() {
    return store.orders.find(twin.id()).orElseThrow().stage();
  }
}
