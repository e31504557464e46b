package dev.mizan.store;

import de.bwaldvogel.mongo.MongoCollection;
import de.bwaldvogel.mongo.backend.Index;
import de.bwaldvogel.mongo.backend.IndexKey;
import de.bwaldvogel.mongo.backend.Missing;
import de.bwaldvogel.mongo.backend.Utils;
import de.bwaldvogel.mongo.bson.Document;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A secondary index, kept on its first field alone. Its collection's lock guards it. */
final class FieldIndex extends Index<Object> {
  private final String field;
  private final NavigableMap<Object, Set<Object>> idsByValue = new TreeMap<>(KeyRange.ORDER);
  private boolean singleValued = true;

  FieldIndex(String name, List<IndexKey> keys, boolean sparse) {
    super(name, keys, sparse);
    this.field = keys.get(0).getKey();
  }

  /** The ids that may match, by the index that narrows them most, if any bears on the query. */
  static Optional<NavigableSet<Object>> fewestIds(List<FieldIndex> indexes, Document query) {
    List<Set<Object>> best = null;
    long fewest = Long.MAX_VALUE;
    for (FieldIndex index : indexes) {
      Optional<KeyRange> range = KeyRange.of(query, index.field, index.singleValued);
      if (range.isPresent()) {
        List<Set<Object>> groups =
            range.get().select(index.idsByValue, false).limit(fewest).toList();
        long size = groups.stream().mapToLong(Set::size).sum();
        if (size < fewest) {
          best = groups;
          fewest = size;
        }
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    NavigableSet<Object> ids = new TreeSet<>(KeyRange.ORDER);
    best.forEach(ids::addAll);
    return Optional.of(ids);
  }

  private List<Object> values(Document document) {
    Object value = Utils.getSubdocumentValueCollectionAware(document, field);
    singleValued &= !(value instanceof Collection);
    return flatten(value).filter(KeyRange::isKey).toList();
  }

  private static Stream<Object> flatten(Object value) {
    return value instanceof Collection<?> many
        ? many.stream().flatMap(FieldIndex::flatten)
        : Stream.ofNullable(value);
  }

  @Override
  public Object getPosition(Document document) {
    return Missing.ofNullable(document.get("_id"));
  }

  @Override
  public void add(Document document, Object id, MongoCollection<Object> collection) {
    for (Object value : values(document)) {
      idsByValue.computeIfAbsent(value, unused -> new HashSet<>(2)).add(id);
    }
  }

  @Override
  public Object remove(Document document) {
    Object id = getPosition(document);
    for (Object value : values(document)) {
      Set<Object> ids = idsByValue.get(value);
      if (ids != null && ids.remove(id) && ids.isEmpty()) {
        idsByValue.remove(value);
      }
    }
    return id;
  }

  @Override
  public void updateInPlace(
      Document before, Document after, Object id, MongoCollection<Object> collection) {
    if (!values(before).equals(values(after))) {
      remove(before);
      add(after, id, collection);
    }
  }

  @Override
  public boolean canHandle(Document query) {
    return KeyRange.of(query, field, singleValued).isPresent();
  }

  @Override
  public Iterable<Object> getPositions(Document query) {
    List<Object> ids = new ArrayList<>();
    fewestIds(List.of(this), query).ifPresent(ids::addAll);
    return ids;
  }

  @Override
  public void checkAdd(Document document, MongoCollection<Object> collection) {}

  @Override
  public void checkUpdate(Document before, Document after, MongoCollection<Object> collection) {}

  @Override
  public long getCount() {
    return idsByValue.size();
  }

  @Override
  public long getDataSize() {
    return getCount();
  }

  @Override
  public void drop() {
    idsByValue.clear();
  }
}
