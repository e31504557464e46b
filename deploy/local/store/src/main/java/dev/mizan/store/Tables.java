package dev.mizan.store;

import de.bwaldvogel.mongo.bson.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Every document, in memory, by collection and id. */
final class Tables {
  private final Map<String, NavigableMap<Object, Document>> tables = new ConcurrentHashMap<>();
  private @Nullable Journal journal;

  private Tables() {}

  static Tables inMemory() {
    return new Tables();
  }

  static Tables durable(Path folder, long smallestToCompact) throws IOException {
    Tables tables = new Tables();
    tables.journal = new Journal(folder, smallestToCompact, tables);
    return tables;
  }

  NavigableMap<Object, Document> table(String namespace) {
    return tables.computeIfAbsent(namespace, unused -> new ConcurrentSkipListMap<>(KeyRange.ORDER));
  }

  List<String> namespaces() {
    return List.copyOf(tables.keySet());
  }

  void write(Change change) {
    if (journal == null) {
      apply(change);
    } else {
      journal.appendAndApply(change);
    }
  }

  void apply(Change change) {
    if (change.document() == null) {
      table(change.namespace()).remove(change.key());
    } else {
      table(change.namespace()).put(change.key(), change.document());
    }
  }

  void forEach(Consumer<Change> action) {
    tables.forEach(
        (namespace, table) ->
            table.forEach((key, document) -> action.accept(new Change(namespace, key, document))));
  }

  void close() {
    if (journal != null) {
      journal.close();
    }
  }
}
