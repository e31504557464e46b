package dev.mizan.holds.ledger;

import com.mongodb.client.MongoDatabase;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.claims.LimitClaim;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.contracts.orders.OrderOutcomes;
import dev.mizan.data.store.Coalescer;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.promotion.Quota;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.OrderNews;
import dev.mizan.holds.model.Pool;
import dev.mizan.holds.model.PoolReport;
import dev.mizan.holds.model.Reservation;
import dev.mizan.holds.model.Take;
import dev.mizan.holds.store.ErasedPools;
import dev.mizan.holds.store.HoldStore;
import dev.mizan.holds.store.PoolStore;
import dev.mizan.web.api.RequestId;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/**
 * A service's pools, and what orders hold of them. Every call may be repeated, raced, or cut short
 * at any point; docs/ledgers.md says why the counters stay exact.
 */
public final class Holds {
  public static final String COLLECTION = HoldStore.COLLECTION;

  private static final List<Duration> PAUSES =
      LongStream.of(5, 10, 20, 40, 80, 160, 320, 320).mapToObj(Duration::ofMillis).toList();

  /**
   * Far longer than any reserve's deadline, so that none can arrive after its tombstone is gone.
   */
  private static final Duration KEEP_RELEASED = Duration.ofDays(1);

  private static final Duration FARTHEST_DEADLINE = Duration.ofHours(1);

  private final PoolStore pools;
  private final HoldStore holds;
  private final Settlement settlement;
  private final Reserver reserver;
  private final Clock clock;
  private final String personalPools;
  private final Predicate<String> isPersonal;
  private final ErasedPools erased;

  /** When a promotion sells out, many refused checkouts release the same pools at once. */
  private final Coalescer<OrderNews, OrderNews> singleNews =
      new Coalescer<>(
          news -> {
            follow(news);
            return news;
          });

  public Holds(MongoDatabase database, Clock clock, HoldOwner holdOwner) {
    this(database, clock, holdOwner, PAUSES);
  }

  Holds(MongoDatabase database, Clock clock, HoldOwner holdOwner, List<Duration> pauses) {
    this.pools = new PoolStore(database);
    this.holds = new HoldStore(database);
    this.settlement = new Settlement(pools, holds, holdOwner, clock);
    this.reserver = new Reserver(pools, holds, settlement, clock, pauses);
    this.clock = clock;
    this.personalPools =
        Stream.concat(Quota.PERSONAL.stream(), holdOwner.personalPools().stream())
            .collect(Collectors.joining("|", "^(", "):"));
    this.isPersonal = Pattern.compile(personalPools).asPredicate();
    this.erased = new ErasedPools(database);
  }

  public static void createIndexes(MongoDatabase database) {
    new PoolStore(database).createIndexes();
    new HoldStore(database).createIndexes();
  }

  /** For {@link #consumedWith}. */
  public static void indexConsumedBy(MongoDatabase database, String noteField) {
    new HoldStore(database).indexConsumedBy(noteField);
  }

  public Reservation reserve(HoldRequest<?> request, List<Take> takes) {
    return reserve(request, takes, new Document());
  }

  /**
   * @param own each pool once, beside those of the request's limits
   */
  public Reservation reserve(HoldRequest<?> request, List<Take> own, Document note) {
    List<Take> takes = new ArrayList<>(own);
    Objects.requireNonNullElse(request.limits(), List.<LimitClaim>of())
        .forEach(limit -> takes.add(Take.exactly(limit.amount(), limit.pool(), limit.max())));
    if (takes.stream().map(Take::pool).distinct().count() < takes.size()) {
      throw new InvalidInput("claim", "must name each thing once");
    }
    if (request.deadline().isAfter(clock.instant().plus(FARTHEST_DEADLINE))) {
      throw new InvalidInput("deadline", "must be at most an hour ahead");
    }

    Map<String, Long> earlier =
        takenBeforeErasure(takes.stream().filter(take -> take.limit() != null).map(Take::pool));
    takes.replaceAll(take -> take.after(earlier.getOrDefault(take.pool(), 0L)));
    return reserver.reserve(request, new Hold.Purpose(request.customerId(), note), takes);
  }

  /** Consumes, releases or gives back the order's hold, or does nothing if that has been done. */
  public void follow(String orderId, OrderOutcome outcome, @Nullable Instant confirmedAt) {
    String requestId = RequestId.current();
    try {
      var unused = singleNews.call(new OrderNews(orderId, outcome, confirmedAt, requestId));
    } finally {
      // This thread may have worked for other requests meanwhile.
      RequestId.adopt(requestId);
    }
  }

  /** The same for many orders, in the round trips of one. An order's news is taken in its order. */
  public void follow(List<OrderNews> news) {
    settlement.follow(news);
  }

  /**
   * Reads these pools, or nothing at all if there are none.
   *
   * @param freedOrderId an unpaid order whose reservations are left out
   */
  public Function<String, Balance> balances(Collection<String> ids, @Nullable String freedOrderId) {
    Function<String, Pool> seen = pools.read(ids);
    boolean anyReserved = ids.stream().anyMatch(id -> seen.apply(id).balance().reserved() > 0);
    HoldStore.Stored freed = freedOrderId != null && anyReserved ? holds.find(freedOrderId) : null;
    Map<String, Long> earlier = takenBeforeErasure(ids.stream());
    return id -> {
      Balance balance = seen.apply(id).balance();
      long reserved = balance.reserved() - (freed == null ? 0 : freed.hold().reservedOf(id));
      return new Balance(
          id,
          balance.used() + earlier.getOrDefault(id, 0L),
          Math.max(0, reserved),
          balance.supplied());
    };
  }

  /** Whether an order has some of this pool, or is just taking some. */
  public boolean isLoaded(String pool) {
    return pools.read(List.of(pool)).apply(pool).load() > 0;
  }

  private Map<String, Long> takenBeforeErasure(Stream<String> poolIds) {
    return erased.taken(poolIds.filter(isPersonal).toList());
  }

  /** {@link #balances} for the event loop, which it leaves only if there is something to read. */
  public Uni<Function<String, Balance>> balancesLater(
      Collection<String> ids, @Nullable String freedOrderId) {
    return ids.isEmpty()
        ? Uni.createFrom().item(balances(ids, null))
        : Blocking.call(() -> balances(ids, freedOrderId));
  }

  /** Finishes or undoes the steps that a crash left in flight. */
  public void settleAbandoned() {
    settlement.takeOver(pools.notedBefore(settlement.abandonedBefore()));
  }

  /** Time alone releases nothing: an overdue hold does what its order is said to have done. */
  public void settleOverdue(Function<List<String>, OrderOutcomes> ask) {
    List<String> overdue = holds.overdue(clock.instant());
    for (int from = 0; from < overdue.size(); from += OrderOutcomes.Query.MAX_ORDERS) {
      int to = Math.min(overdue.size(), from + OrderOutcomes.Query.MAX_ORDERS);
      follow(
          ask.apply(overdue.subList(from, to)).orders().stream()
              .map(order -> new OrderNews(order.orderId(), order.fate(), order.confirmedAt(), null))
              .toList());
    }
  }

  public void dropOldTombstones() {
    // A step that is still in flight needs its hold's document to be settled rightly.
    settleAbandoned();
    holds.dropReleasedBefore(clock.instant().minus(KEEP_RELEASED));
  }

  /**
   * The customer's own pools go, with the holds' shares of them, and a hash remembers their counts.
   * Every other count stays. The customer must place no order meanwhile.
   */
  public void erase(Erasure erasure) {
    Pattern theirs = Pattern.compile(personalPools + Pattern.quote(erasure.customerId()) + "\\z");
    erased.erase(theirs);
    holds.handOver(erasure.orderIds(), erasure.alias(), theirs);
  }

  public long countOpen() {
    return holds.countOpen();
  }

  /** The consumed holds whose note has this value, newest order first. */
  public List<Hold> consumedWith(
      String noteField, String value, @Nullable String beforeOrderId, int limit) {
    return holds.consumedWith(noteField, value, beforeOrderId, limit);
  }

  /** The open holds whose note has this value. It reads all that are open, which are few. */
  public List<Hold> heldWith(String noteField, String value, int limit) {
    return holds.heldWith(noteField, value, limit);
  }

  public List<Hold> holdsAfter(String orderId, int limit) {
    return holds.page(orderId, limit);
  }

  public List<PoolReport> poolsAfter(String poolId, int limit) {
    return pools.page(poolId, limit).stream().map(PoolReport::of).toList();
  }
}
