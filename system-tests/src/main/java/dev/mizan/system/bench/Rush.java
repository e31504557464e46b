package dev.mizan.system.bench;

import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.ReplicaSet;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Checkouts, which are timed until every ledger has counted them. */
final class Rush {
  static final int CONNECTIONS = 64;
  private static final Duration ROUND = Duration.ofSeconds(15);
  private static final Duration REST = Duration.ofSeconds(4);
  private static final List<String> LEDGERS =
      List.of("promotions-service", "coupon-service", "gift-inventory-service", "loyalty-service");

  private final Sandbox sandbox;
  private final Api merchant;
  private final List<String> couponIds;
  private final Load load;

  Rush(Sandbox sandbox, List<String> couponIds, Load checkouts) {
    this.sandbox = sandbox;
    this.merchant = sandbox.merchant();
    this.couponIds = couponIds;
    this.load = checkouts;
  }

  /** Runs them by turns, and gives each its middle figures. */
  static List<Measure> sideBySide(int turns, Rush... rushes) {
    return Measure.middles(
        Stream.generate(() -> Stream.of(rushes).map(rush -> rush.run(ROUND)).toList())
            .limit(turns)
            .toList());
  }

  long placed() {
    return load.rightAnswers();
  }

  Measure run(Duration length) {
    long before = placed();
    long start = System.nanoTime();
    Measure answered = load.run(CONNECTIONS, length);
    Wait.until("the coupons have counted every order", () -> used() == placed());
    new Kafka(sandbox).awaitConsumed("mizan.orders", LEDGERS);
    return new Measure(
        (placed() - before) * 1e9 / (System.nanoTime() - start), answered.p50(), answered.p99());
  }

  /** By MongoDB's own count of requests. Events count, and the polls of a shop at rest do not. */
  double roundTrips(ReplicaSet mongodb) {
    long beforeRest = mongodb.requests();
    Wait.pause(REST);
    long requests = mongodb.requests();
    double pollsASecond = (double) (requests - beforeRest) / REST.toSeconds();
    long before = placed();
    long start = System.nanoTime();
    while (placed() - before < 4 * CONNECTIONS) {
      run(ROUND.dividedBy(2));
    }
    double polls = pollsASecond * (System.nanoTime() - start) / 1e9;
    return (mongodb.requests() - requests - polls) / (placed() - before);
  }

  private long used() {
    return merchant
        .get("/admin/coupons?limit=1000")
        .data()
        .valueStream()
        .filter(coupon -> couponIds.contains(coupon.path("id").asText()))
        .mapToLong(coupon -> coupon.path("usedCount").asLong())
        .sum();
  }
}
