package dev.mizan.holds.ledger;

import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.data.store.Batches;
import dev.mizan.holds.model.Attempt;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Move;
import dev.mizan.holds.model.OrderNews;
import dev.mizan.holds.model.Pool;
import dev.mizan.holds.model.Step;
import dev.mizan.holds.store.HoldStore;
import dev.mizan.holds.store.HoldStore.Moving;
import dev.mizan.holds.store.HoldStore.Opening;
import dev.mizan.holds.store.HoldStore.Stored;
import dev.mizan.holds.store.PoolStore;
import dev.mizan.web.api.RequestId;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Makes holds follow their orders, and finishes the steps of processes that died. */
record Settlement(PoolStore pools, HoldStore holds, HoldOwner holdOwner, Clock clock) {
  /** Safety does not rest on this: a step that is only slow loses, and its caller is told so. */
  private static final Duration ABANDONED_AFTER = Duration.ofSeconds(10);

  private static final int TAKEN_OVER_AT_ONCE = 1_000;

  /** Many orders take the same round trips as one. An order's news is taken in its order. */
  void follow(List<OrderNews> news) {
    List<OrderNews> left =
        news.stream().filter(order -> order.outcome() != OrderOutcome.OPEN).toList();
    while (!left.isEmpty()) {
      Map<String, OrderNews> first = new LinkedHashMap<>();
      left.forEach(order -> first.putIfAbsent(order.orderId(), order));
      List<OrderNews> lost = List.copyOf(first.values());
      while (!lost.isEmpty()) {
        lost = tryToFollow(lost);
      }
      left =
          left.stream()
              .filter(
                  order ->
                      order.outcome()
                          != Objects.requireNonNull(first.get(order.orderId())).outcome())
              .toList();
    }
  }

  /** Whoever made a hold's latest move may have died before its pools heard of it. */
  void finishLatest(List<Stored> all) {
    pools.settle(
        all.stream()
            .filter(stored -> !stored.steps().isEmpty())
            .map(
                stored ->
                    new Attempt(
                        stored.steps().get(stored.steps().size() - 1), stored.hold().shares()))
            .toList(),
        step -> true);
  }

  Instant abandonedBefore() {
    return clock.instant().minus(ABANDONED_AFTER);
  }

  /**
   * Settles other people's steps. They may yet wake up, so each hold is first put where their write
   * can no longer win: a reserve meets a tombstone, and any other move is made in their place. A
   * replica that dies in a rush leaves a whole batch of them, so they share their round trips.
   */
  void takeOver(List<Pool.Noted> abandoned) {
    for (List<Pool.Noted> batch : Batches.of(abandoned, TAKEN_OVER_AT_ONCE)) {
      List<Step> steps = batch.stream().map(Pool.Noted::step).distinct().toList();
      follow(
          steps.stream()
              .filter(step -> step.move() != Move.RESERVE)
              .map(Settlement::newsBehind)
              .toList());
      pools.settle(
          batch.stream().map(noted -> new Attempt(noted.step(), List.of(noted.share()))).toList(),
          namedIn(holdsOrTombstones(steps.stream().map(Step::orderId).distinct().toList())));
    }
  }

  private static OrderNews newsBehind(Step step) {
    OrderOutcome outcome = step.move().frees() ? OrderOutcome.CANCELLED : OrderOutcome.CONFIRMED;
    return new OrderNews(step.orderId(), outcome, step.at(), RequestId.current());
  }

  /** A step counts if its hold's document names it. */
  static Predicate<Step> namedIn(Map<String, Stored> decided) {
    return step -> {
      Stored stored = decided.get(step.orderId());
      return stored != null && stored.names(step);
    };
  }

  /** Returns the news whose move lost to another writer's. */
  private List<OrderNews> tryToFollow(List<OrderNews> news) {
    Map<String, Stored> found = holds.findAll(news.stream().map(OrderNews::orderId).toList());
    found.putAll(
        holdsOrTombstones(
            news.stream()
                .filter(order -> order.outcome() == OrderOutcome.CANCELLED)
                .map(OrderNews::orderId)
                .filter(id -> !found.containsKey(id))
                .toList()));
    List<Stored> unfinished = new ArrayList<>();
    List<Moving> moves = new ArrayList<>();
    for (OrderNews order : news) {
      Stored stored = found.get(order.orderId());
      if (stored == null) {
        continue;
      }
      Move move = Move.after(stored.hold().state(), order.outcome());
      // No order is confirmed before its reserve was answered, so a consume has nothing to finish.
      if (move != Move.CONSUME) {
        unfinished.add(stored);
      }
      if (move != null) {
        moves.add(begin(move, stored.hold(), order));
      }
    }
    finishLatest(unfinished);
    Set<String> lost = moves.isEmpty() ? Set.of() : make(moves);
    return news.stream().filter(order -> lost.contains(order.orderId())).toList();
  }

  private Moving begin(Move move, Hold hold, OrderNews order) {
    Step step = Step.begin(hold.orderId(), move, clock.instant());
    Instant confirmedAt = order.confirmedAt();
    Instant at = move == Move.CONSUME && confirmedAt != null ? confirmedAt : step.at();
    RequestId.adopt(order.requestId());
    return new Moving(hold, step, at, holdOwner.describe(hold, move, at));
  }

  /** Returns the orders whose moves lost. */
  private Set<String> make(List<Moving> moves) {
    List<Attempt> attempts =
        moves.stream().map(move -> new Attempt(move.step(), move.hold().shares())).toList();
    pools.note(attempts);
    Predicate<Step> won =
        holds.tryMove(moves)
            ? step -> true
            : namedIn(holds.findAll(moves.stream().map(move -> move.hold().orderId()).toList()));
    Set<String> lost = new HashSet<>();
    for (Moving move : moves) {
      if (won.test(move.step())) {
        holdOwner.publish(move.hold().orderId(), move.events());
      } else {
        lost.add(move.hold().orderId());
      }
    }
    pools.settle(attempts, won);
    return lost;
  }

  private Map<String, Stored> holdsOrTombstones(List<String> orderIds) {
    Instant now = clock.instant();
    return holds.insertIfAbsent(
        orderIds.stream()
            .map(id -> new Hold(id, Hold.State.RELEASED, List.of(), null, now))
            .map(tombstone -> new Opening(new Stored(tombstone, List.of()), now))
            .toList());
  }
}
