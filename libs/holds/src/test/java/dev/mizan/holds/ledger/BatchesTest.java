package dev.mizan.holds.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mizan.contracts.orders.Holder;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.data.events.Message;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Move;
import dev.mizan.holds.model.OrderNews;
import dev.mizan.holds.model.PoolReport;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Take;
import dev.mizan.testkit.http.Race;
import dev.mizan.web.api.RequestId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Orders that come together share their round trips, and each gets what it would have alone. */
class BatchesTest {
  private static final int ORDERS = 60;

  private final Ledger ledger = new Ledger();

  @Test
  void racersOnOneReplicaFillALimitExactlyAndARepeatHoldsOnce() {
    Holds replica = new Holds(ledger.database, ledger.clock, () -> Holder.COUPON);
    List<Take> takes = List.of(Take.exactly(1, "uses", 20L), Take.exactly(7, "budget", null));

    List<Reservation> answers =
        Race.of(2 * ORDERS, racer -> replica.reserve(ledger.request("order-" + racer / 2), takes));

    assertThat(
            IntStream.range(0, answers.size())
                .filter(racer -> answers.get(racer) instanceof Reservation.Held)
                .map(racer -> racer / 2)
                .distinct())
        .hasSize(20);
    assertThat(replica.poolsAfter("", 10))
        .containsExactly(
            new PoolReport("budget", 0, 140, 0, 140, 0), new PoolReport("uses", 0, 20, 0, 20, 0));
  }

  @Test
  void racingReleasesOnOneReplicaFreeEachHoldOnceAndKeepTheirRequestIds() {
    Holds replica = new Holds(ledger.database, ledger.clock, () -> Holder.COUPON);
    IntStream.rangeClosed(0, ORDERS)
        .forEach(order -> ledger.reserve("order-" + order, Take.exactly(3, "uses", null)));

    List<Boolean> kept =
        Race.of(
            2 * ORDERS,
            racer -> {
              String own = RequestId.adopt("request-" + racer);
              replica.follow("order-" + racer / 2, OrderOutcome.CANCELLED, null);
              return RequestId.current().equals(own);
            });

    assertThat(kept).containsOnly(true);
    assertThat(replica.poolsAfter("", 10)).containsExactly(new PoolReport("uses", 0, 3, 0, 3, 0));
  }

  @Test
  void stepsThatADeadReplicaLeftAreTakenOverTogether() {
    Take[] takes = {Take.exactly(1, "uses", null), Take.exactly(7, "budget", null)};
    for (int order = 0; order < ORDERS; order++) {
      String paid = "paid-" + order;
      String lost = "lost-" + order;
      ledger.reserve(paid, takes);
      dieOnceBothPoolsAreNoted(() -> ledger.follow(paid, OrderOutcome.CONFIRMED));
      dieOnceBothPoolsAreNoted(() -> ledger.reserve(lost, takes));
    }
    int before = ledger.faults.roundTrips();

    ledger.sweepAbandoned();

    assertThat(ledger.faults.roundTrips() - before).isLessThanOrEqualTo(6);
    assertThat(ledger.holds().poolsAfter("", 10))
        .containsExactly(
            new PoolReport("budget", 420, 0, 0, 420, 0), new PoolReport("uses", 60, 0, 0, 60, 0));
  }

  private void dieOnceBothPoolsAreNoted(ThrowingCallable move) {
    ledger.faults.atGap(2, FaultyStore.crash());
    assertThatThrownBy(move).isInstanceOf(FaultyStore.Crash.class);
  }

  @Test
  void aBatchKeepsEachOrdersMovesInTheirOrderAndUnderTheirOwnRequests() {
    List<String> moves = new ArrayList<>();
    HoldOwner owner =
        new HoldOwner() {
          @Override
          public Holder holder() {
            return Holder.COUPON;
          }

          @Override
          public List<Message> describe(Hold hold, Move move, Instant at) {
            moves.add(hold.orderId() + " " + move + " " + RequestId.current());
            return List.of();
          }
        };
    Stream.of("a", "b").forEach(id -> ledger.reserve(id, Take.exactly(1, "uses", null)));

    new Holds(ledger.database, ledger.clock, owner)
        .follow(
            List.of(
                new OrderNews("a", OrderOutcome.OPEN, null, "r1"),
                new OrderNews("a", OrderOutcome.CONFIRMED, null, "r2"),
                new OrderNews("a", OrderOutcome.CONFIRMED, null, "r3"),
                new OrderNews("b", OrderOutcome.CONFIRMED, null, "r4"),
                new OrderNews("a", OrderOutcome.CANCELLED, null, "r5")));

    assertThat(moves).containsExactly("a CONSUME r2", "b CONSUME r4", "a GIVE_BACK r5");
    assertThat(ledger.balance("uses")).isEqualTo(new Balance("uses", 1, 0, 0));
  }
}
