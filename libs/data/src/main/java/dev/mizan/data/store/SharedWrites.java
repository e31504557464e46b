package dev.mizan.data.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.WriteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** {@link GuardedWrites}, in round trips that callers share. */
public final class SharedWrites<D> {
  private final Coalescer<List<? extends WriteModel<D>>, Boolean> trips;

  public SharedWrites(MongoCollection<D> collection) {
    trips = new Coalescer<>(asked -> writeAll(collection, asked));
  }

  /** False if it lost as a duplicate key. A write whose filter matches nothing has not lost. */
  public boolean wins(WriteModel<D> write) {
    return trips.call(List.of(write));
  }

  /** For writes that may lose, and in any order. */
  public void apply(List<? extends WriteModel<D>> writes) {
    trips.call(writes);
  }

  private static <D> List<Boolean> writeAll(
      MongoCollection<D> collection, List<List<? extends WriteModel<D>>> asked) {
    List<WriteModel<D>> all = new ArrayList<>();
    asked.forEach(all::addAll);
    Set<Integer> losers = GuardedWrites.losersOf(collection, all);
    List<Boolean> won = new ArrayList<>();
    int from = 0;
    for (List<? extends WriteModel<D>> own : asked) {
      won.add(IntStream.range(from, from + own.size()).noneMatch(losers::contains));
      from += own.size();
    }
    return won;
  }
}
