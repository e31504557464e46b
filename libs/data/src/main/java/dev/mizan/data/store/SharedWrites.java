package dev.mizan.data.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.WriteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** {@link GuardedWrites}, in round trips that callers share. A write fails only its own caller. */
public final class SharedWrites<D> {
  private final Coalescer<List<? extends WriteModel<D>>, BooleanSupplier> trips;

  public SharedWrites(MongoCollection<D> collection) {
    trips = new Coalescer<>(asked -> writeAll(collection, asked));
  }

  /** False if it lost as a duplicate key. A write whose filter matches nothing has not lost. */
  public boolean wins(WriteModel<D> write) {
    return trips.call(List.of(write)).getAsBoolean();
  }

  /** For writes that may lose, and in any order. */
  public void apply(List<? extends WriteModel<D>> writes) {
    var unused = trips.call(writes).getAsBoolean();
  }

  private static <D> List<BooleanSupplier> writeAll(
      MongoCollection<D> collection, List<List<? extends WriteModel<D>>> asked) {
    List<WriteModel<D>> all = new ArrayList<>();
    asked.forEach(all::addAll);
    GuardedWrites.Outcome outcome = GuardedWrites.attempt(collection, all);
    List<BooleanSupplier> won = new ArrayList<>();
    int from = 0;
    for (List<? extends WriteModel<D>> own : asked) {
      int first = from;
      won.add(() -> outcome.losersIn(first, first + own.size()).isEmpty());
      from += own.size();
    }
    return won;
  }
}
