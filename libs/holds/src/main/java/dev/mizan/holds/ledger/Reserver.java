package dev.mizan.holds.ledger;

import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.data.store.Coalescer;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Move;
import dev.mizan.holds.model.Pool;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Step;
import dev.mizan.holds.model.Take;
import dev.mizan.holds.store.HoldStore;
import dev.mizan.holds.store.HoldStore.Opening;
import dev.mizan.holds.store.HoldStore.Stored;
import dev.mizan.holds.store.PoolStore;
import dev.mizan.holds.store.PoolStore.Wish;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes from all of an order's pools or from none. Racers do not compete for a version, so while
 * there is room each succeeds at its first try, in three round trips that they share.
 */
final class Reserver {
  private final PoolStore pools;
  private final HoldStore holds;
  private final Settlement settlement;
  private final Clock clock;
  private final List<Duration> pauses;
  private final Coalescer<Try, Optional<Stored>> tries =
      new Coalescer<>(this::tryAll, this::withANewStep);

  /** All who want a pool find the same abandoned steps in their way. */
  private final Coalescer<List<Pool.Noted>, List<Pool.Noted>> takeOvers =
      new Coalescer<>(this::takeOverAll);

  /** One go at a hold. */
  private record Try(Wish wish, Opening opening, List<Take> takes) {}

  /**
   * @param pauses how long to wait, time after time, for steps in flight that stand in the way
   */
  Reserver(
      PoolStore pools, HoldStore holds, Settlement settlement, Clock clock, List<Duration> pauses) {
    this.pools = pools;
    this.holds = holds;
    this.settlement = settlement;
    this.clock = clock;
    this.pauses = pauses;
  }

  Reservation reserve(HoldRequest<?> request, Hold.Purpose purpose, List<Take> wanted) {
    Iterator<Duration> patience = pauses.iterator();
    boolean lookFirst = wanted.stream().anyMatch(take -> take.fitting(0) < take.amount());
    for (; !clock.instant().isAfter(request.deadline()); lookFirst = true) {
      List<Take> takes = wanted;
      if (lookFirst) {
        Function<String, Pool> seen = readOnceSettled(wanted, patience);
        List<String> lacking = new ArrayList<>();
        takes = new ArrayList<>();
        for (Take take : wanted) {
          long fitting = take.fitting(seen.apply(take.pool()).load());
          if (fitting < take.atLeast()) {
            lacking.add(take.pool());
          } else {
            takes.add(take.reducedTo(fitting));
          }
        }
        if (!lacking.isEmpty()) {
          return earlierAnswerOr(request, new Reservation.Refused(lacking));
        }
      }
      Reservation answer = tryOnce(request, purpose, takes);
      if (answer != null) {
        return answer;
      }
    }
    return earlierAnswerOr(request, new Reservation.TooLate());
  }

  private @Nullable Reservation tryOnce(
      HoldRequest<?> request, Hold.Purpose purpose, List<Take> takes) {
    Try first = tryOf(request.orderId(), purpose, takes, request.expiresAt());
    return tries
        .call(first)
        .map(
            decided ->
                decided.names(first.wish().step())
                    ? new Reservation.Held(decided.hold().shares())
                    : answerOf(decided))
        .orElse(null);
  }

  private Try tryOf(
      String orderId, Hold.@Nullable Purpose purpose, List<Take> takes, Instant expiresAt) {
    Step step = Step.begin(orderId, Move.RESERVE, clock.instant());
    Wish wish = new Wish(step, takes);
    Hold hold = new Hold(orderId, Hold.State.HELD, wish.attempt().shares(), purpose, step.at());
    return new Try(wish, new Opening(new Stored(hold, List.of(step)), expiresAt), takes);
  }

  /** The step of a failed trip may be in its pools already. It is taken over as after a crash. */
  private Try withANewStep(Try failed) {
    Hold hold = failed.opening().stored().hold();
    return tryOf(hold.orderId(), hold.purpose(), failed.takes(), failed.opening().expiresAt());
  }

  /** Gives each the hold that its order then has, or nothing where a pool had no room. */
  private List<Optional<Stored>> tryAll(List<Try> all) {
    List<Boolean> fits = pools.tryTake(all.stream().map(Try::wish).toList());
    Map<String, Stored> decided =
        holds.insertIfAbsent(
            IntStream.range(0, all.size())
                .filter(fits::get)
                .mapToObj(i -> all.get(i).opening())
                .toList());
    pools.settle(
        all.stream().map(each -> each.wish().attempt()).toList(), Settlement.namedIn(decided));
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                Optional.ofNullable(
                    fits.get(i) ? decided.get(all.get(i).wish().step().orderId()) : null))
        .toList();
  }

  /**
   * Reads the pools once no step in flight could make more room in them, or patience has run out.
   * So a racer that is about to be refused by another pool costs nobody their place in this one.
   */
  private Function<String, Pool> readOnceSettled(List<Take> wanted, Iterator<Duration> patience) {
    List<String> ids = wanted.stream().map(Take::pool).toList();
    while (true) {
      Function<String, Pool> seen = pools.read(ids);
      List<Pool.Noted> inTheWay = new ArrayList<>();
      for (Take take : wanted) {
        Pool pool = seen.apply(take.pool());
        long atBest = take.fitting(pool.lowestLoad());
        if (atBest < take.atLeast()) {
          return seen;
        }
        if (atBest > take.fitting(pool.load())) {
          inTheWay.addAll(pool.inFlight());
        }
      }
      Instant cutOff = settlement.abandonedBefore();
      List<Pool.Noted> abandoned =
          inTheWay.stream().filter(noted -> !noted.step().at().isAfter(cutOff)).toList();
      if (!abandoned.isEmpty()) {
        var unused = takeOvers.call(abandoned);
      } else if (!inTheWay.isEmpty() && patience.hasNext()) {
        LockSupport.parkNanos(patience.next().toNanos());
      } else {
        return seen;
      }
    }
  }

  private List<List<Pool.Noted>> takeOverAll(List<List<Pool.Noted>> found) {
    settlement.takeOver(found.stream().flatMap(List::stream).distinct().toList());
    return found;
  }

  /** A repeated request must not be refused for what it holds itself. */
  private Reservation earlierAnswerOr(HoldRequest<?> request, Reservation refusal) {
    Stored earlier = holds.find(request.orderId());
    return earlier == null ? refusal : answerOf(earlier);
  }

  private Reservation answerOf(Stored earlier) {
    settlement.finishLatest(List.of(earlier));
    return earlier.hold().state() == Hold.State.RELEASED
        ? new Reservation.TooLate()
        : new Reservation.Held(earlier.hold().shares());
  }
}
