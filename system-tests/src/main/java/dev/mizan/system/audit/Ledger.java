package dev.mizan.system.audit;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The holds and the pools of one service. */
record Ledger(Service service, List<Hold> holds, List<Pool> pools) {
  enum State {
    HELD,
    CONSUMED,
    RELEASED
  }

  /**
   * @param purpose null for a release that came with no reserve before it
   */
  record Hold(String orderId, State state, List<Share> shares, @Nullable Purpose purpose) {}

  /** A consumed hold with a coupon is that coupon's redemption. */
  record Purpose(String customerId, Order.@Nullable Coupon coupon) {}

  record Share(String pool, long amount) {}

  record Pool(String pool, long used, long reserved, long supplied, long load, int stepsInFlight) {}

  Ledger only(Predicate<String> customers) {
    List<Hold> theirs =
        holds.stream()
            .filter(hold -> hold.purpose() != null && customers.test(hold.purpose().customerId()))
            .toList();
    Set<String> touched =
        theirs.stream()
            .flatMap(hold -> hold.shares().stream())
            .map(Share::pool)
            .collect(Collectors.toSet());
    return new Ledger(
        service, theirs, pools.stream().filter(pool -> touched.contains(pool.pool())).toList());
  }
}
