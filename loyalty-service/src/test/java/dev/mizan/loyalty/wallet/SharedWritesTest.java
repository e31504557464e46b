package dev.mizan.loyalty.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.loyalty.Programme;
import dev.mizan.testkit.http.Race;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two replicas hear of many orders at once, so their batches of wallets win in part. */
class SharedWritesTest {
  private static final int CUSTOMERS = 12;
  private static final int ORDERS_EACH = 6;

  @Test
  void everyOrderCountsOnceWhicheverReplicaHearsOfIt() {
    try (Programme one = new Programme();
        Programme two = new Programme(one.database, one.clock)) {
      one.buy(one.order("alone", 10_000));
      long each = one.wallet("alone").pending();
      List<OrderEvent> events =
          IntStream.range(0, CUSTOMERS * ORDERS_EACH)
              .mapToObj(i -> one.order("customer-" + i % CUSTOMERS, 10_000).confirm())
              .toList();

      Race.of(
          2 * events.size(),
          racer -> {
            (racer % 2 == 0 ? one : two).hear(events.get(racer / 2));
            return true;
          });

      assertThat(each).isPositive();
      assertThat(IntStream.range(0, CUSTOMERS))
          .allSatisfy(
              i -> assertThat(one.wallet("customer-" + i).pending()).isEqualTo(ORDERS_EACH * each));
      assertThat(one.audit().mismatches()).isZero();
    }
  }
}
