package dev.mizan.holds.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Take;
import dev.mizan.holds.store.HoldStore;
import dev.mizan.holds.store.PoolStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bson.Document;
import org.junit.jupiter.api.Test;

/**
 * Prints how fast holds are reserved, as ratios within one run. Its name keeps it out of the test
 * suite; docs/ledgers.md has the command.
 */
class HoldsBenchmark {
  private static final int REDEMPTIONS = 100_000;
  private static final int OPEN_HOLDS = 10_000;
  private static final int ROUNDS = 9;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int RESERVES_A_ROUND = 400;
  private static final int THREADS = 8;

  private final AtomicInteger orders = new AtomicInteger();

  @Test
  void reservesOnAnOldCouponANewOneAndManyAtOnce() throws Exception {
    Ledger old = new Ledger();
    age(old);
    List<Double> onOld = new ArrayList<>();
    List<Double> onNew = new ArrayList<>();
    List<Double> onDistinct = new ArrayList<>();
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      if (round == 0) {
        List.of(onOld, onNew, onDistinct).forEach(List::clear);
      }
      onOld.add(rate(old, order -> "hot"));
      onNew.add(rate(new Ledger(), order -> "hot"));
      onDistinct.add(rate(new Ledger(), order -> "coupon" + order));
    }
    System.out.printf(
        "Reserves a second on %d threads, the median of %d rounds%n", THREADS, ROUNDS);
    print("one new coupon, in an empty store", onNew, onNew);
    print("one with 100,000 redemptions and 10,000 open holds", onOld, onNew);
    print("a different coupon for each order", onDistinct, onNew);
  }

  private double rate(Ledger ledger, IntFunction<String> couponOf) throws Exception {
    Holds holds = new Holds(ledger.database, ledger.clock, () -> Holder.COUPON);
    List<Callable<Reservation>> work = new ArrayList<>();
    for (int i = 0; i < RESERVES_A_ROUND; i++) {
      int order = orders.incrementAndGet();
      work.add(
          () ->
              holds.reserve(
                  ledger.request("order" + order), takes(couponOf.apply(order), "buyer" + order)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    long start = System.nanoTime();
    List<Future<Reservation>> answers = threads.invokeAll(work);
    long nanos = System.nanoTime() - start;
    threads.shutdown();
    for (Future<Reservation> answer : answers) {
      assertThat(answer.get()).isInstanceOf(Reservation.Held.class);
    }
    return RESERVES_A_ROUND * 1e9 / nanos;
  }

  /** Makes one redemption and one open hold, and copies their documents for all the others. */
  private static void age(Ledger ledger) {
    for (String template : List.of("redeemed", "open")) {
      ledger.holds().reserve(ledger.request(template), takes("hot", template));
    }
    ledger.follow("redeemed", OrderOutcome.CONFIRMED);
    copy(ledger, "redeemed", REDEMPTIONS - 1, "used");
    copy(ledger, "open", OPEN_HOLDS - 1, "reserved");
    assertThat(ledger.holds().countOpen()).isEqualTo(OPEN_HOLDS);
    assertThat(ledger.balance("uses:hot"))
        .isEqualTo(new Balance("uses:hot", REDEMPTIONS, OPEN_HOLDS, 0));
  }

  private static void copy(Ledger ledger, String template, int times, String counter) {
    MongoCollection<Document> pools = ledger.database.getCollection(PoolStore.COLLECTION);
    insertCopies(ledger.database.getCollection(HoldStore.COLLECTION), template, times);
    insertCopies(pools, "customer:hot:" + template, times);
    pools.updateMany(
        Filters.in("_id", "uses:hot", "budget:hot"),
        Updates.combine(Updates.inc(counter, times), Updates.inc(PoolStore.LOAD, times)));
  }

  private static void insertCopies(MongoCollection<Document> collection, String id, int times) {
    Document original = collection.find(Filters.eq("_id", id)).first();
    collection.insertMany(
        IntStream.range(0, times)
            .mapToObj(i -> new Document(original).append("_id", id + i))
            .toList());
  }

  private static List<Take> takes(String coupon, String customer) {
    return List.of(
        Take.exactly(1, "customer:" + coupon + ":" + customer, 1L),
        Take.exactly(1, "uses:" + coupon, 1_000_000L),
        Take.exactly(1, "budget:" + coupon, null));
  }

  private static void print(String what, List<Double> rates, List<Double> baseline) {
    System.out.printf("%8.0f  %4.2f  %s%n", median(rates), median(rates) / median(baseline), what);
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }
}
