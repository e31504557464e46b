package dev.mizan.pricing.order.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.data.events.Broker;
import dev.mizan.data.events.Outboxes;
import dev.mizan.pricing.order.TestOrder;
import dev.mizan.pricing.order.followup.HoldCalls;
import dev.mizan.pricing.order.followup.OrderFollowUps;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Receipt;
import dev.mizan.pricing.shipping.Delivery;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.api.ApiError;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.bson.types.Binary;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Orders in a database of their own, whose events go to a producer in memory. */
public final class StoredOrders implements AfterEachCallback {
  public final MovableClock clock = MovableClock.at(TestOrder.NOW.toString());
  public final MongoDatabase database = TestStore.database();
  public final MockProducer<byte[], byte[]> kafka =
      new MockProducer<>(true, null, new ByteArraySerializer(), new ByteArraySerializer());
  private final Outboxes outboxes =
      new Outboxes(database, new Broker(() -> kafka), clock, new SimpleMeterRegistry());
  public final Orders orders = new Orders(database, outboxes, clock);

  /** For orders that hold nothing, and came from no stored cart. */
  public final OrderFollowUps followUps = new OrderFollowUps(orders, new HoldCalls(null), null);

  public StoredOrders() {
    new OrderCollection().apply(database);
    outboxes.start();
  }

  public Order add(Order order) {
    Receipt receipt = new Receipt(new Binary(new byte[0]), Delivery.STORE_PICKUP, null, null);
    Order stored = order.stage().isShown() ? order.granted(order.claims(), receipt) : order;
    assertThat(orders.insert(stored)).isTrue();
    return stored;
  }

  /** Runs the task that many times at once, and returns how many were not refused. */
  public static long winnersOf(int racers, Consumer<Integer> task) throws InterruptedException {
    AtomicLong winners = new AtomicLong();
    AtomicLong refused = new AtomicLong();
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < racers; i++) {
      int racer = i;
      threads.add(
          new Thread(
              () -> {
                try {
                  task.accept(racer);
                  winners.incrementAndGet();
                } catch (ApiError refusal) {
                  refused.incrementAndGet();
                }
              }));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(winners.get() + refused.get()).isEqualTo(racers);
    return winners.get();
  }

  @Override
  public void afterEach(ExtensionContext context) throws InterruptedException {
    outboxes.stop();
  }
}
