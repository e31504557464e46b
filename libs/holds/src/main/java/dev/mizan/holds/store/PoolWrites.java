package dev.mizan.holds.store;

import static com.mongodb.client.model.Filters.all;
import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;
import static com.mongodb.client.model.Updates.pull;
import static com.mongodb.client.model.Updates.pushEach;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import dev.mizan.data.store.Batches;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.holds.model.Share;
import dev.mizan.holds.model.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps of many orders at once, with one update for each pool. Such an update is made
 * only where every part of it would have been, and otherwise its parts are written one by one.
 */
record PoolWrites(MongoCollection<Document> pools) {
  private static final UpdateOptions UPSERT = new UpdateOptions().upsert(true);

  /** A step's part in one pool. */
  interface Part {
    Step step();

    Share share();
  }

  record Noting(Step step, Share share) implements Part {}

  /**
   * @param limit null for none
   */
  record Taking(Step step, Share share, @Nullable Long limit) implements Part {}

  /** Each counter changes by the share, times its factor. */
  record Settling(Step step, Share share, int reserved, int used, int load) implements Part {}

  /** Returns for each order whether all its pools had room. */
  List<Boolean> take(List<List<Taking>> orders) {
    List<List<Taking>> groups = new ArrayList<>();
    for (List<Taking> group : byPool(orders)) {
      // A missing pool is created whatever the guard says, so together they must fit an empty one.
      groups.addAll(highestLoad(group) >= 0 ? List.of(group) : Batches.of(group, 1));
    }
    List<List<Taking>> lost = losers(groups);
    List<List<Taking>> alone = new ArrayList<>();
    Set<Step> refused = new HashSet<>();
    for (List<Taking> group : lost) {
      if (group.size() > 1) {
        alone.addAll(Batches.of(group, 1));
      } else {
        refused.add(group.get(0).step());
      }
    }
    losers(alone).forEach(group -> refused.add(group.get(0).step()));
    return orders.stream()
        .map(order -> order.stream().noneMatch(taking -> refused.contains(taking.step())))
        .toList();
  }

  void note(List<List<Noting>> orders) {
    write(
        byPool(orders).stream()
            .map(group -> new UpdateOneModel<Document>(poolOf(group), noting(group)))
            .toList());
  }

  /** Guarded by the notes that it removes, so each happens once whoever repeats it. */
  void settle(List<List<Settling>> orders) {
    List<List<Settling>> groups = byPool(orders);
    if (write(groups.stream().map(PoolWrites::settling).toList()) < groups.size()) {
      write(
          groups.stream()
              .filter(group -> group.size() > 1)
              .flatMap(List::stream)
              .map(part -> settling(List.of(part)))
              .toList());
    }
  }

  /** Returns how many matched. */
  private int write(List<UpdateOneModel<Document>> updates) {
    return updates.isEmpty() ? 0 : pools.bulkWrite(updates).getMatchedCount();
  }

  private List<List<Taking>> losers(List<List<Taking>> groups) {
    return GuardedWrites.losersOf(pools, groups.stream().map(PoolWrites::taking).toList()).stream()
        .sorted()
        .map(groups::get)
        .toList();
  }

  /**
   * The most that the pool may hold beforehand, if each in its turn is to stay within its limit.
   */
  private static long highestLoad(List<Taking> group) {
    long highest = Long.MAX_VALUE;
    long taken = 0;
    for (Taking taking : group) {
      taken += taking.share().amount();
      if (taking.limit() != null) {
        highest = Math.min(highest, taking.limit() - taken);
      }
    }
    return highest;
  }

  private static UpdateOneModel<Document> taking(List<Taking> group) {
    long highest = highestLoad(group);
    return new UpdateOneModel<>(
        highest == Long.MAX_VALUE
            ? poolOf(group)
            : and(poolOf(group), lte(PoolStore.LOAD, highest)),
        combine(inc(PoolStore.LOAD, sum(group, part -> 1)), noting(group), PoolStore.FORMAT),
        UPSERT);
  }

  private static UpdateOneModel<Document> settling(List<Settling> group) {
    List<String> ids = group.stream().map(part -> part.step().id()).toList();
    return new UpdateOneModel<>(
        and(poolOf(group), all(PoolStore.STEPS + ".id", ids)),
        combine(
            inc(PoolStore.RESERVED, sum(group, Settling::reserved)),
            inc(PoolStore.USED, sum(group, Settling::used)),
            inc(PoolStore.LOAD, sum(group, Settling::load)),
            pull(PoolStore.STEPS, new Document("id", new Document("$in", ids)))));
  }

  private static Bson noting(List<? extends Part> group) {
    return pushEach(
        PoolStore.STEPS,
        group.stream()
            .map(
                part ->
                    HoldStore.encode(part.step())
                        .append("orderId", part.step().orderId())
                        .append("amount", part.share().amount()))
            .toList());
  }

  private static <P extends Part> long sum(List<P> group, ToIntFunction<P> factor) {
    return group.stream().mapToLong(part -> factor.applyAsInt(part) * part.share().amount()).sum();
  }

  private static Bson poolOf(List<? extends Part> group) {
    return eq("_id", group.get(0).share().pool());
  }

  /** A step that two callers settle at once counts once. */
  private static <P extends Part> List<List<P>> byPool(List<List<P>> orders) {
    Map<String, Map<String, P>> groups = new LinkedHashMap<>();
    for (List<P> order : orders) {
      for (P part : order) {
        groups
            .computeIfAbsent(part.share().pool(), pool -> new LinkedHashMap<>())
            .putIfAbsent(part.step().id(), part);
      }
    }
    return groups.values().stream().map(group -> List.copyOf(group.values())).toList();
  }
}
