package dev.mizan.holds.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.OrderNews;
import dev.mizan.holds.model.PoolReport;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Share;
import dev.mizan.holds.model.Take;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded runs of random orders, compared with a model that has no store and no steps in flight. */
class HoldsModelTest {
  private static final List<String> POOLS = List.of("budget", "customer", "gifts", "uses");

  private static final class Order {
    final HoldRequest<String> request;
    final List<Take> takes;
    OrderOutcome fate = OrderOutcome.OPEN;

    /** What the ledger should have of this order; null before it has heard of it. */
    Hold.State state;

    List<Share> shares = List.of();

    Order(HoldRequest<String> request, List<Take> takes) {
      this.request = request;
      this.takes = takes;
    }

    String id() {
      return request.orderId();
    }
  }

  private final Ledger ledger = new Ledger();
  private final List<Order> orders = new ArrayList<>();
  private final Map<String, Order> byId = new HashMap<>();
  private final Map<String, Long> limits =
      new HashMap<>(Map.of("budget", 900L, "customer", 6L, "gifts", 25L, "uses", 10L));
  private final Map<String, Integer> seen = new HashMap<>();
  private Random random;
  private int depth;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theLedgerAgreesWithTheModelAfterEveryStep(long seed) {
    random = new Random(seed);
    for (int step = 0; step < 1_500; step++) {
      int choice = random.nextInt(100);
      if (choice < 28 || orders.isEmpty()) {
        reserveAndCompare(newOrder());
      } else if (choice < 38) {
        reserveAndCompare(someOrder());
      } else if (choice < 62) {
        decide(someOrder());
      } else if (choice < 94) {
        deliverAndApply(someEvents());
      } else if (choice < 97) {
        limits.computeIfPresent(
            POOLS.get(random.nextInt(4)),
            (pool, limit) -> Math.max(1, limit + limit * (random.nextInt(9) - 3) / 10));
      } else {
        expire();
      }
      assertThat(ledger.holds().poolsAfter("", 10))
          .as("step %d", step)
          .allSatisfy(pool -> assertThat(pool).isEqualTo(expected(pool.pool())));
    }
    assertThat(seen).containsKeys("Held", "Refused", "TooLate", "crash");
  }

  /**
   * Here nothing is repaired between steps, and at any write the writer may die, or freeze while
   * others go on, so only the limits can be checked on the way and the counters at the end.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void noCrashOrFreezePassesALimitOrLeavesACounterWrong(long seed) {
    random = new Random(seed);
    ledger.faults.betweenWrites(this::maybeDieOrFreeze);
    for (int step = 0; step < 600; step++) {
      anyAction();
      for (String pool : POOLS) {
        assertThat(promised(pool))
            .as("%s at step %d", pool, step)
            .isLessThanOrEqualTo(limits.get(pool));
      }
    }
    ledger.faults.heal();
    for (Order order : orders) {
      order.fate = order.fate == OrderOutcome.OPEN ? OrderOutcome.CANCELLED : order.fate;
      ledger.follow(order.id(), order.fate);
      order.state =
          order.fate == OrderOutcome.CONFIRMED ? Hold.State.CONSUMED : Hold.State.RELEASED;
    }
    ledger.sweepAbandoned();

    assertThat(ledger.holds().poolsAfter("", 10))
        .isEqualTo(POOLS.stream().map(this::expected).toList());
    assertThat(seen).containsKeys("Held", "Refused", "TooLate", "crash", "freeze");
  }

  private void reserveAndCompare(Order order) {
    Reservation expected = expectedAnswer(order);
    if (order.fate == OrderOutcome.OPEN && random.nextInt(6) == 0) {
      ledger.faults.atGap(random.nextInt(8), FaultyStore.crash());
    }
    try {
      assertThat(ledger.holds().reserve(order.request, order.takes)).isEqualTo(expected);
      ledger.faults.heal();
      count(expected.getClass().getSimpleName());
      if (order.state == null && expected instanceof Reservation.Held held) {
        order.state = Hold.State.HELD;
        order.shares = held.shares();
      }
    } catch (FaultyStore.Crash e) {
      count("crash");
      order.fate = OrderOutcome.CANCELLED;
      ledger.follow(order.id(), OrderOutcome.CANCELLED);
      apply(order, OrderOutcome.CANCELLED);
      ledger.sweepAbandoned();
    }
  }

  private Reservation expectedAnswer(Order order) {
    if (order.state != null) {
      return order.state == Hold.State.RELEASED
          ? new Reservation.TooLate()
          : new Reservation.Held(order.shares);
    }
    if (ledger.clock.instant().isAfter(order.request.deadline())) {
      return new Reservation.TooLate();
    }
    List<Share> shares = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    for (Take take : order.takes) {
      long left =
          take.limit() == null ? Long.MAX_VALUE : take.limit() - expected(take.pool()).load();
      shares.add(new Share(take.pool(), Math.min(left, take.amount())));
      if (left < take.atLeast()) {
        lacking.add(take.pool());
      }
    }
    return lacking.isEmpty() ? new Reservation.Held(shares) : new Reservation.Refused(lacking);
  }

  private void deliverAndApply(List<OrderNews> told) {
    if (random.nextInt(4) == 0) {
      ledger.faults.atGap(random.nextInt(14), FaultyStore.crash());
    }
    try {
      ledger.holds().follow(told);
      ledger.faults.heal();
    } catch (FaultyStore.Crash e) {
      count("crash");
      ledger.holds().follow(told);
      ledger.sweepAbandoned();
    }
    told.forEach(news -> apply(byId.get(news.orderId()), news.outcome()));
  }

  /** A consumer's batch, which may name an order more than once. */
  private List<OrderNews> someEvents() {
    return Stream.generate(this::someOrder)
        .limit(1 + random.nextInt(4))
        .map(order -> new OrderNews(order.id(), someEventOf(order), null, null))
        .toList();
  }

  private void expire() {
    ledger.clock.advance(Duration.ofMinutes(20));
    List<Order> overdue =
        orders.stream()
            .filter(
                o ->
                    o.state == Hold.State.HELD
                        && !o.request.expiresAt().isAfter(ledger.clock.instant()))
            .toList();
    overdue.stream()
        .filter(o -> random.nextInt(4) > 0)
        .forEach(o -> o.fate = OrderOutcome.CANCELLED);
    ledger.sweepOverdue(id -> byId.get(id).fate);
    overdue.forEach(order -> apply(order, order.fate));
  }

  private static void apply(Order order, OrderOutcome told) {
    if (told == OrderOutcome.CANCELLED) {
      order.state = Hold.State.RELEASED;
    } else if (told == OrderOutcome.CONFIRMED && order.state == Hold.State.HELD) {
      order.state = Hold.State.CONSUMED;
    }
  }

  private void anyAction() {
    int choice = random.nextInt(100);
    try {
      if (choice < 40 || orders.isEmpty()) {
        Order order = choice < 25 || orders.isEmpty() ? newOrder() : someOrder();
        Reservation answer = ledger.holds().reserve(order.request, order.takes);
        count(answer.getClass().getSimpleName());
        if (answer instanceof Reservation.Held held) {
          assertThat(order.shares).isIn(List.of(), held.shares());
          order.state = Hold.State.HELD;
          order.shares = held.shares();
        }
      } else if (choice < 62) {
        decide(someOrder());
      } else if (choice < 90) {
        ledger.holds().follow(someEvents());
      } else if (choice < 98) {
        ledger.sweepAbandoned();
      } else {
        ledger.clock.advance(Ledger.HOLD_TTL);
        orders.stream()
            .filter(o -> random.nextInt(4) > 0)
            .forEach(o -> o.fate = OrderOutcome.CANCELLED);
        ledger.sweepOverdue(id -> byId.get(id).fate);
      }
    } catch (FaultyStore.Crash e) {
      count("crash");
    }
  }

  private void maybeDieOrFreeze() {
    int choice = random.nextInt(100);
    if (choice < 3) {
      FaultyStore.crash().run();
    } else if (choice < 8 && depth < 2) {
      count("freeze");
      depth++;
      for (int others = 1 + random.nextInt(4); others > 0; others--) {
        anyAction();
      }
      depth--;
    }
  }

  /** What orders that were granted their hold, and are not cancelled, rely on. */
  private long promised(String pool) {
    return orders.stream()
        .filter(o -> o.fate != OrderOutcome.CANCELLED)
        .mapToLong(o -> shareOf(o, pool))
        .sum();
  }

  private PoolReport expected(String pool) {
    long used = 0;
    long reserved = 0;
    for (Order order : orders) {
      used += order.state == Hold.State.CONSUMED ? shareOf(order, pool) : 0;
      reserved += order.state == Hold.State.HELD ? shareOf(order, pool) : 0;
    }
    return new PoolReport(pool, used, reserved, 0, used + reserved, 0);
  }

  private static long shareOf(Order order, String pool) {
    return order.shares.stream().filter(s -> s.pool().equals(pool)).mapToLong(Share::amount).sum();
  }

  private Order newOrder() {
    List<Take> takes = new ArrayList<>();
    for (String pool : POOLS) {
      if (random.nextBoolean()) {
        Long limit = limits.get(pool);
        takes.add(
            switch (pool) {
              case "budget" -> Take.exactly(1 + random.nextInt(200), pool, limit);
              case "gifts" -> new Take(pool, 1 + random.nextInt(5), 1, limit);
              default -> Take.exactly(1, pool, limit);
            });
      }
    }
    Order order = new Order(ledger.request("order-" + orders.size()), takes);
    orders.add(order);
    byId.put(order.id(), order);
    return order;
  }

  /** Mostly a recent one, so that steps collide. */
  private Order someOrder() {
    int reach = random.nextInt(5) == 0 ? orders.size() : Math.min(orders.size(), 4);
    return orders.get(orders.size() - 1 - random.nextInt(reach));
  }

  private void decide(Order order) {
    boolean payable = order.fate == OrderOutcome.OPEN && order.state != null;
    order.fate = payable && random.nextInt(3) > 0 ? OrderOutcome.CONFIRMED : OrderOutcome.CANCELLED;
  }

  /** The latest event, or a confirmation that comes after the cancellation that followed it. */
  private OrderOutcome someEventOf(Order order) {
    boolean late =
        order.fate == OrderOutcome.CANCELLED && !order.shares.isEmpty() && random.nextInt(4) == 0;
    return late ? OrderOutcome.CONFIRMED : order.fate;
  }

  private void count(String outcome) {
    seen.merge(outcome, 1, Integer::sum);
  }
}
