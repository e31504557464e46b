package dev.mizan.data.definition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * Definitions of type T by keys of type K, each held as the E that it was compiled to once. A
 * lookup costs what it finds, and an edit rebuilds only the keys that it touches.
 */
public final class Index<T, K, E> {
  private final Function<T, ? extends Collection<K>> keys;
  private final Function<Stored<T>, E> compile;
  private final Function<E, String> idOf;
  private volatile PMap<K, List<E>> byKey = HashTreePMap.empty();

  /** The index at one moment, which later edits do not change. */
  public static final class Snapshot<K, E> {
    private final Map<K, List<E>> byKey;

    private Snapshot(Map<K, List<E>> byKey) {
      this.byKey = byKey;
    }

    public boolean isEmpty() {
      return byKey.isEmpty();
    }

    public boolean has(K key) {
      return byKey.containsKey(key);
    }

    public List<E> all(K key) {
      List<E> found = byKey.get(key);
      return found == null ? List.of() : found;
    }

    /** For a unique key. While a value moves between two definitions, the later one has it. */
    public @Nullable E one(K key) {
      List<E> found = all(key);
      return found.isEmpty() ? null : found.get(found.size() - 1);
    }
  }

  Index(
      Function<T, ? extends Collection<K>> keys,
      Function<Stored<T>, E> compile,
      Function<E, String> idOf) {
    this.keys = keys;
    this.compile = compile;
    this.idOf = idOf;
  }

  /** Call it after {@link Registry#fresh} or {@link Registry#catchUp}. */
  public Snapshot<K, E> snapshot() {
    return new Snapshot<>(byKey);
  }

  /** Throws where a definition cannot be compiled. Nothing shows until the result is run. */
  Runnable prepare(List<Change<T>> changes) {
    Set<String> changedIds = new HashSet<>();
    Map<K, List<E>> touched = new HashMap<>();
    for (Change<T> change : changes) {
      changedIds.add(change.id());
      Stored<T> before = change.before();
      if (before != null) {
        keys.apply(before.value())
            .forEach(key -> touched.computeIfAbsent(key, absent -> new ArrayList<>(1)));
      }
      Stored<T> after = change.after();
      if (after != null) {
        E compiled = compile.apply(after);
        for (K key : Set.copyOf(keys.apply(after.value()))) {
          touched.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(compiled);
        }
      }
    }
    PMap<K, List<E>> next = byKey;
    for (Map.Entry<K, List<E>> entry : touched.entrySet()) {
      List<E> bucket = new ArrayList<>(next.getOrDefault(entry.getKey(), List.of()));
      bucket.removeIf(held -> changedIds.contains(idOf.apply(held)));
      bucket.addAll(entry.getValue());
      next =
          bucket.isEmpty()
              ? next.minus(entry.getKey())
              : next.plus(entry.getKey(), List.copyOf(bucket));
    }
    PMap<K, List<E>> prepared = next;
    return () -> byKey = prepared;
  }

  void tryOut(Stored<T> stored) {
    var unusedKeys = keys.apply(stored.value());
    var unusedCompiled = compile.apply(stored);
  }
}
