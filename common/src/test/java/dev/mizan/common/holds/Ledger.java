package dev.mizan.common.holds;

import com.mongodb.client.MongoDatabase;
import dev.mizan.common.order.Fate;
import dev.mizan.common.order.OrderFates;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Holds on a fresh store, with a clock to move and faults to inject. */
final class Ledger {
  static final Duration HOLD_TTL = Duration.ofMinutes(30);

  final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  final FaultyStore faults = new FaultyStore();
  final MongoDatabase database = TestStore.database();
  final Holds holds = new Holds(faults.over(database), clock, Announcer.SILENT, List.of());

  Ledger() {
    Holds.createIndexes(database);
  }

  HoldRequest<String> request(String orderId) {
    return new HoldRequest<>(
        orderId, "customer", clock.instant().plusSeconds(60), clock.instant().plus(HOLD_TTL), "");
  }

  Reservation reserve(String orderId, Take... takes) {
    return holds.reserve(request(orderId), List.of(takes));
  }

  void follow(String orderId, Fate fate) {
    holds.follow(orderId, fate, null);
  }

  Balance balance(String pool) {
    return holds.balances(List.of(pool), null).apply(pool);
  }

  void sweepAbandoned() {
    clock.advance(Duration.ofSeconds(11));
    holds.settleAbandoned();
  }

  void sweepOverdue(Function<String, Fate> fates) {
    holds.settleOverdue(
        ids ->
            new OrderFates(
                ids.stream().map(id -> new OrderFates.Entry(id, fates.apply(id), null)).toList()));
  }
}
