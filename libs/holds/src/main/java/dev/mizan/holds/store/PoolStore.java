package dev.mizan.holds.store;

import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Updates.setOnInsert;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Sorts;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.SharedReads;
import dev.mizan.holds.model.Attempt;
import dev.mizan.holds.model.Balance;
import dev.mizan.holds.model.Move;
import dev.mizan.holds.model.Pool;
import dev.mizan.holds.model.Share;
import dev.mizan.holds.model.Step;
import dev.mizan.holds.model.Take;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bson.Document;
import org.bson.conversions.Bson;

/** The pools' documents. Each method is one round trip, however many pools and steps it takes. */
public final class PoolStore {
  public static final String COLLECTION = "pools";
  public static final String LOAD = "load";
  static final String USED = "used";
  static final String SUPPLIED = "supplied";
  static final Bson FORMAT = setOnInsert("format", 1);
  static final String RESERVED = "reserved";
  static final String STEPS = "steps";

  private final MongoCollection<Document> pools;
  private final SharedReads<Document> reads;
  private final PoolWrites writes;

  /** A reserve's step, and what it wants. */
  public record Wish(Step step, List<Take> takes) {
    public Attempt attempt() {
      return new Attempt(
          step, takes.stream().map(take -> new Share(take.pool(), take.amount())).toList());
    }
  }

  public PoolStore(MongoDatabase database) {
    pools = database.getCollection(COLLECTION);
    reads = SharedReads.prompt(pools);
    writes = new PoolWrites(pools);
  }

  public void createIndexes() {
    pools.createIndex(Indexes.ascending(STEPS + ".at"), new IndexOptions().sparse(true));
  }

  /** One that was never written is empty. */
  public Function<String, Pool> read(Collection<String> ids) {
    Map<String, Pool> found = new HashMap<>();
    reads.findAll(ids).forEach(pool -> found.put(pool.getString("_id"), decode(pool)));
    return id -> found.getOrDefault(id, Pool.empty(id));
  }

  public List<Pool> page(String after, int limit) {
    return pools
        .find(gt("_id", after))
        .sort(Sorts.ascending("_id"))
        .limit(limit)
        .map(PoolStore::decode)
        .into(new ArrayList<>());
  }

  public List<Pool.Noted> notedBefore(Instant time) {
    List<Pool.Noted> old = new ArrayList<>();
    pools.find(lte(STEPS + ".at", Date.from(time))).forEach(p -> old.addAll(decode(p).inFlight()));
    old.removeIf(noted -> noted.step().at().isAfter(time));
    return old;
  }

  /**
   * Notes reserves, which load each pool at once. Where a guard fails, the upsert collides with the
   * pool's id. A missing pool is created whatever the guard says, so the caller must know that each
   * amount fits an empty pool or that the pool exists.
   *
   * @return for each, false if a pool had no room; the others may then have the step, which must be
   *     settled
   */
  public List<Boolean> tryTake(List<Wish> wishes) {
    return writes.take(wishes.stream().map(PoolStore::takings).toList());
  }

  /** Notes any other moves. It changes no counter yet: room is never given on a maybe. */
  public void note(List<Attempt> attempts) {
    writes.note(attempts.stream().map(PoolStore::notings).toList());
  }

  /** Applies the steps that count, and undoes the others. */
  public void settle(List<Attempt> attempts, Predicate<Step> counts) {
    writes.settle(
        attempts.stream().map(attempt -> settlings(attempt, counts.test(attempt.step()))).toList());
  }

  private static List<PoolWrites.Taking> takings(Wish wish) {
    return wish.takes().stream()
        .map(
            take ->
                new PoolWrites.Taking(
                    wish.step(), new Share(take.pool(), take.amount()), take.limit()))
        .toList();
  }

  private static List<PoolWrites.Noting> notings(Attempt attempt) {
    return attempt.shares().stream()
        .map(share -> new PoolWrites.Noting(attempt.step(), share))
        .toList();
  }

  private static List<PoolWrites.Settling> settlings(Attempt attempt, boolean counts) {
    Step step = attempt.step();
    Move move = step.move();
    return attempt.shares().stream()
        .map(
            share ->
                counts
                    ? new PoolWrites.Settling(
                        step, share, move.reserved, move.used, move.frees() ? -1 : 0)
                    : new PoolWrites.Settling(step, share, 0, 0, move == Move.RESERVE ? -1 : 0))
        .toList();
  }

  static Pool decode(Document pool) {
    Formats.requireKnown("pool", pool.getInteger("format"), 1);
    String id = pool.getString("_id");
    List<Pool.Noted> inFlight = new ArrayList<>();
    for (Document step : pool.getList(STEPS, Document.class, List.of())) {
      inFlight.add(
          new Pool.Noted(
              HoldStore.decodeStep(step, step.getString("orderId")),
              new Share(id, step.getLong("amount"))));
    }
    Balance balance =
        new Balance(id, count(pool, USED), count(pool, RESERVED), count(pool, SUPPLIED));
    return new Pool(balance, count(pool, LOAD), inFlight);
  }

  private static long count(Document pool, String field) {
    return pool.get(field) instanceof Number number ? number.longValue() : 0;
  }
}
