package dev.mizan.common.definition;

import dev.mizan.common.input.Binder;
import dev.mizan.common.input.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/** This process's copy of one kind, as an immutable snapshot that a change replaces in part. */
final class Replica<T extends Body> {
  private static final int READ_BATCH = 1_000;

  private final Kind<T> kind;
  private final DefinitionStore store;
  private final Binder binder;
  private final List<Index<T, ?, ?>> indexes = new ArrayList<>();
  private volatile PMap<String, Stored<T>> snapshot = HashTreePMap.empty();
  private volatile boolean loaded;

  /** One definition's old and new state; null where it has none. */
  record Change<T>(String id, @Nullable Stored<T> before, @Nullable Stored<T> after) {}

  Replica(Kind<T> kind, DefinitionStore store, Binder binder) {
    this.kind = kind;
    this.store = store;
    this.binder = binder;
  }

  Map<String, Stored<T>> snapshot() {
    return snapshot;
  }

  boolean isLoaded() {
    return loaded;
  }

  void invalidate() {
    loaded = false;
  }

  synchronized void add(Index<T, ?, ?> index) {
    index.apply(
        snapshot.values().stream().map(stored -> new Change<>(stored.id(), null, stored)).toList());
    indexes.add(index);
  }

  /** Reads these ids again, or everything if it has yet to. */
  synchronized void refresh(Set<String> ids) {
    List<Change<T>> changes = new ArrayList<>();
    if (loaded) {
      List<String> all = List.copyOf(ids);
      for (int from = 0; from < all.size(); from += READ_BATCH) {
        store
            .read(kind.name(), all.subList(from, Math.min(all.size(), from + READ_BATCH)))
            .values()
            .forEach(document -> compare(document, changes));
      }
    } else {
      store.forEach(kind.name(), document -> compare(document, changes));
    }
    PMap<String, Stored<T>> next = snapshot;
    for (Change<T> change : changes) {
      Stored<T> after = change.after();
      next = after == null ? next.minus(change.id()) : next.plus(change.id(), after);
    }
    indexes.forEach(index -> index.apply(changes));
    snapshot = next;
    loaded = true;
  }

  @Nullable Stored<T> decode(@Nullable DefinitionDocument document) {
    String body = document == null ? null : document.body();
    if (document == null || body == null) {
      return null;
    }
    return new Stored<>(
        document.name(),
        document.version(),
        document.createdAt(),
        document.updatedAt(),
        binder.restore(body, kind.type()));
  }

  private void compare(DefinitionDocument document, List<Change<T>> changes) {
    Stored<T> before = snapshot.get(document.name());
    if (before == null ? document.body() != null : before.version() != document.version()) {
      changes.add(new Change<>(document.name(), before, decode(document)));
    }
  }
}
