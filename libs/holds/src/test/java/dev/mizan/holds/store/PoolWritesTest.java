package dev.mizan.holds.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.holds.model.Move;
import dev.mizan.holds.model.Pool;
import dev.mizan.holds.model.Share;
import dev.mizan.holds.model.Step;
import dev.mizan.testkit.TestStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps that are written together must leave what they would have left one by one. */
class PoolWritesTest {
  private final MongoDatabase together = TestStore.database();
  private final MongoDatabase oneByOne = TestStore.database();

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aBatchEqualsItsPartsInTurn(long seed) {
    Random random = new Random(seed);
    PoolWrites batches = new PoolWrites(together.getCollection(PoolStore.COLLECTION));
    PoolWrites singles = new PoolWrites(oneByOne.getCollection(PoolStore.COLLECTION));
    List<List<PoolWrites.Settling>> due = new ArrayList<>();
    Set<Boolean> answers = new HashSet<>();
    for (int round = 0; round < 60; round++) {
      List<String> pools = List.of("limited-" + round / 6, "open");
      List<List<PoolWrites.Taking>> orders = new ArrayList<>();
      for (int left = 1 + random.nextInt(6); left > 0; left--) {
        Step step = Step.begin("order", Move.RESERVE, Instant.EPOCH);
        orders.add(
            List.of(
                new PoolWrites.Taking(
                    step, new Share(pools.get(0), 1 + random.nextInt(5)), 8L + random.nextInt(20)),
                new PoolWrites.Taking(step, new Share(pools.get(1), 1 + random.nextInt(5)), null)));
      }
      List<Boolean> taken = batches.take(orders);
      assertThat(taken)
          .isEqualTo(orders.stream().map(order -> singles.take(List.of(order)).get(0)).toList());
      answers.addAll(taken);
      for (int i = 0; i < orders.size(); i++) {
        int kept = taken.get(i) && random.nextInt(4) > 0 ? 1 : 0;
        due.add(
            orders.get(i).stream()
                .map(part -> new PoolWrites.Settling(part.step(), part.share(), kept, 0, kept - 1))
                .toList());
      }
      // Among the latest, so some come twice, and some were settled before.
      List<List<PoolWrites.Settling>> settled =
          random.ints(6, Math.max(0, due.size() - 8), due.size()).mapToObj(due::get).toList();
      batches.settle(settled);
      settled.forEach(order -> singles.settle(List.of(order)));

      assertThat(all(together)).as("round %d", round).isEqualTo(all(oneByOne));
    }
    assertThat(answers).containsExactlyInAnyOrder(true, false);
    assertThat(all(together)).anyMatch(pool -> pool.balance().reserved() > 0);
  }

  private static List<Pool> all(MongoDatabase database) {
    return new PoolStore(database).page("", 100);
  }
}
