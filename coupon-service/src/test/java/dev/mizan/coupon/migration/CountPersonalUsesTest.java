package dev.mizan.coupon.migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Take;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class CountPersonalUsesTest {
  private final MongoDatabase database = TestStore.database();
  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final Holds holds = new Holds(database, clock, () -> Holder.COUPON);

  @Test
  void usesOfPersonalCodesJoinTheOthersOnceAndAreStillGivenBack() {
    order("1", "dana", "issued:k", OrderOutcome.CONFIRMED);
    order("2", "dana", "issued:k", OrderOutcome.OPEN);
    order("3", "dana", "issued:k", OrderOutcome.CANCELLED);
    order("4", "erased:x", "issued:k", OrderOutcome.CONFIRMED);
    order("5", "omar", "uses:k", OrderOutcome.CONFIRMED);
    // As if an earlier run had been stopped after its first count.
    database
        .getCollection("pools")
        .insertOne(
            new Document("_id", "customer:k:dana")
                .append("format", 1)
                .append("used", 1L)
                .append("load", 1L)
                .append("countedOrder", "1"));

    new CountPersonalUses().apply(database);
    new CountPersonalUses().apply(database);

    assertThat(pools()).containsExactly("customer:k:dana 1 1 2", "uses:k 3 1 4");
    holds.follow("2", OrderOutcome.CANCELLED, null);
    assertThat(pools()).containsExactly("customer:k:dana 1 0 1", "uses:k 3 0 3");
  }

  private void order(String id, String customerId, String pool, OrderOutcome fate) {
    var unused =
        holds.reserve(
            new HoldRequest<>(id, customerId, clock.instant(), clock.instant(), "claim", null),
            List.of(Take.exactly(1, pool, null)));
    holds.follow(id, fate, clock.instant());
  }

  private List<String> pools() {
    return database
        .getCollection("pools")
        .find()
        .sort(new Document("_id", 1))
        .map(
            pool ->
                "%s %s %s %s"
                    .formatted(
                        pool.get("_id"), pool.get("used"), pool.get("reserved"), pool.get("load")))
        .into(new ArrayList<>());
  }
}
