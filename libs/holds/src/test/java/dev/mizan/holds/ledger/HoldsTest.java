package dev.mizan.holds.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.model.PoolReport;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Take;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HoldsTest {
  private static final Take ONLY_USE = Take.exactly(1, "uses", 1L);

  private final Ledger ledger = new Ledger();

  @Test
  void fourHundredRacersForAHundredUsesGetExactlyAHundred() throws Exception {
    assertThat(winnersOf(400, racer -> List.of(Take.exactly(1, "uses", 100L)))).isEqualTo(100);
    assertThat(ledger.holds().poolsAfter("", 10))
        .containsExactly(new PoolReport("uses", 0, 100, 0, 100, 0));
  }

  @Test
  void racersThatAnotherPoolRefusesCostNobodyAUse() throws Exception {
    ledger.reserve("earlier", Take.exactly(1, "spent", 1L));
    Take use = Take.exactly(1, "uses", 100L);

    long winners =
        winnersOf(
            400,
            racer -> racer % 4 == 0 ? List.of(use) : List.of(use, Take.exactly(1, "spent", 1L)));

    assertThat(winners).isEqualTo(100);
  }

  @Test
  void aRefusedOrderHoldsNothing() {
    ledger.reserve("first", ONLY_USE);

    assertThat(ledger.reserve("second", Take.exactly(5, "budget", null), ONLY_USE))
        .isEqualTo(new Reservation.Refused(List.of("uses")));
    assertThat(ledger.holds().poolsAfter("", 1))
        .containsExactly(new PoolReport("budget", 0, 0, 0, 0, 0));
  }

  @Test
  void anAmountAboveTheLimitOfANewPoolIsRefused() {
    assertThat(ledger.reserve("order", Take.exactly(501, "budget", 500L)))
        .isInstanceOf(Reservation.Refused.class);
  }

  @Test
  void aRepeatedReserveOfTheLastUseIsGrantedAgainAndCountsOnce() {
    Reservation first = ledger.reserve("order", ONLY_USE);

    assertThat(ledger.reserve("order", ONLY_USE))
        .isEqualTo(first)
        .isInstanceOf(Reservation.Held.class);
    assertThat(ledger.balance("uses").reserved()).isEqualTo(1);
  }

  @Test
  void aReserveAfterItsReleaseHoldsNothingEvenOnceTheTombstoneIsGone() {
    HoldRequest<String> request = ledger.request("order");
    ledger.follow("order", OrderOutcome.CANCELLED);
    assertThat(ledger.holds().reserve(request, List.of(ONLY_USE)))
        .isEqualTo(new Reservation.TooLate());

    ledger.clock.advance(Duration.ofDays(2));
    ledger.holds().dropOldTombstones();

    assertThat(ledger.holds().holdsAfter("", 10)).isEmpty();
    assertThat(ledger.holds().reserve(request, List.of(ONLY_USE)))
        .isEqualTo(new Reservation.TooLate());
    assertThat(ledger.balance("uses").taken()).isZero();
  }

  @Test
  void anOverdueHoldDoesWhatItsOrderDid() {
    for (OrderOutcome outcome : OrderOutcome.values()) {
      ledger.reserve(outcome.name(), Take.exactly(1, outcome.name(), null));
    }
    ledger.clock.advance(Duration.ofDays(1));

    ledger.sweepOverdue(OrderOutcome::valueOf);

    assertThat(ledger.balance("OPEN")).isEqualTo(new Balance("OPEN", 0, 1, 0));
    assertThat(ledger.balance("CONFIRMED")).isEqualTo(new Balance("CONFIRMED", 1, 0, 0));
    assertThat(ledger.balance("CANCELLED").taken()).isZero();
    assertThat(ledger.holds().countOpen()).isEqualTo(1);
  }

  @Test
  void theUseThatADeadCheckoutTookGoesToTheNextOneWithoutASweep() {
    ledger.faults.atGap(1, FaultyStore.crash());
    assertThatThrownBy(() -> ledger.reserve("dead", ONLY_USE))
        .isInstanceOf(FaultyStore.Crash.class);
    ledger.clock.advance(Duration.ofSeconds(11));

    assertThat(ledger.reserve("next", ONLY_USE)).isInstanceOf(Reservation.Held.class);
  }

  @Test
  void aFrozenCheckoutThatWakesAfterItsUseWasGivenAwayGetsNothing() {
    ledger.faults.atGap(
        1,
        () -> {
          ledger.sweepAbandoned();
          ledger.reserve("next", ONLY_USE);
        });

    assertThat(ledger.reserve("frozen", ONLY_USE)).isEqualTo(new Reservation.TooLate());
    assertThat(ledger.holds().poolsAfter("", 10))
        .containsExactly(new PoolReport("uses", 0, 1, 0, 1, 0));
  }

  @Test
  void theHoldOfAFreedOrderIsLeftOutUntilItIsConsumed() {
    ledger.reserve("mine", Take.exactly(3, "budget", null));
    ledger.reserve("other", Take.exactly(4, "budget", null));
    assertThat(ledger.holds().balances(List.of("budget"), "mine").apply("budget").taken())
        .isEqualTo(4);

    ledger.follow("mine", OrderOutcome.CONFIRMED);

    assertThat(ledger.holds().balances(List.of("budget"), "mine").apply("budget").taken())
        .isEqualTo(7);
  }

  private long winnersOf(int racers, IntFunction<List<Take>> takes) throws Exception {
    Holds holds = new Holds(ledger.database, ledger.clock, () -> Holder.COUPON);
    List<Callable<Reservation>> race =
        IntStream.range(0, racers)
            .<Callable<Reservation>>mapToObj(
                i -> () -> holds.reserve(ledger.request("o" + i), takes.apply(i)))
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(32);
    try {
      long winners = 0;
      for (Future<Reservation> answer : threads.invokeAll(race)) {
        winners += answer.get() instanceof Reservation.Held ? 1 : 0;
      }
      return winners;
    } finally {
      threads.shutdown();
    }
  }
}
