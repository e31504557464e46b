package dev.mizan.holds.ledger;

import com.mongodb.client.MongoDatabase;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.contracts.orders.OrderOutcomes;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Take;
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

  Ledger() {
    Holds.createIndexes(database);
  }

  /** Another replica each time, since the one that a fault has frozen serves nobody. */
  Holds holds() {
    return new Holds(faults.over(database), clock, () -> Holder.COUPON, List.of());
  }

  HoldRequest<String> request(String orderId) {
    return new HoldRequest<>(
        orderId,
        "customer",
        clock.instant().plusSeconds(60),
        clock.instant().plus(HOLD_TTL),
        "",
        null);
  }

  Reservation reserve(String orderId, Take... takes) {
    return holds().reserve(request(orderId), List.of(takes));
  }

  void follow(String orderId, OrderOutcome outcome) {
    holds().follow(orderId, outcome, null);
  }

  Balance balance(String pool) {
    return holds().balances(List.of(pool), null).apply(pool);
  }

  void sweepAbandoned() {
    clock.advance(Duration.ofSeconds(11));
    holds().settleAbandoned();
  }

  void sweepOverdue(Function<String, OrderOutcome> fates) {
    holds()
        .settleOverdue(
            ids ->
                new OrderOutcomes(
                    ids.stream()
                        .map(id -> new OrderOutcomes.Entry(id, fates.apply(id), null))
                        .toList()));
  }
}
