package dev.mizan.store;

import de.bwaldvogel.mongo.backend.ValueComparator;
import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.bson.ObjectId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of one field that a query can match: a list of them, or all between two inclusive
 * bounds. It may be too wide, since the query is still held against whatever it selects.
 */
record KeyRange(@Nullable Collection<?> keys, @Nullable Object from, @Nullable Object to) {
  static final Comparator<Object> ORDER = KeyRange::compare;
  static final KeyRange ALL = new KeyRange(null, null, null);

  /**
   * @param singleValued whether the field is never an array, in which one element could meet the
   *     lower bound and another the upper
   */
  static Optional<KeyRange> of(Document query, String field, boolean singleValued) {
    Object from = null;
    Object to = null;
    for (Object condition : conditions(query, field)) {
      if (isKey(condition)) {
        return Optional.of(new KeyRange(List.of(condition), null, null));
      }
      if (condition instanceof Document operators) {
        if (isKey(operators.get("$eq"))) {
          return Optional.of(new KeyRange(List.of(operators.get("$eq")), null, null));
        }
        if (operators.get("$in") instanceof Collection<?> keys
            && keys.stream().allMatch(KeyRange::isKey)) {
          return Optional.of(new KeyRange(keys, null, null));
        }
        from = bound(operators.getOrDefault("$gt", operators.get("$gte")), from);
        to = bound(operators.getOrDefault("$lt", operators.get("$lte")), to);
      }
    }
    return from == null && to == null
        ? Optional.empty()
        : Optional.of(new KeyRange(null, from, singleValued || from == null ? to : null));
  }

  private static List<Object> conditions(Document query, String field) {
    List<Object> conditions = new ArrayList<>();
    if (query.get(field) != null) {
      conditions.add(query.get(field));
    }
    if (query.get("$and") instanceof Collection<?> parts) {
      for (Object part : parts) {
        if (part instanceof Document nested) {
          conditions.addAll(conditions(nested, field));
        }
      }
    }
    return conditions;
  }

  private static @Nullable Object bound(@Nullable Object value, @Nullable Object otherwise) {
    return isKey(value) ? value : otherwise;
  }

  /** Whether the value matches what equals it and nothing else, unlike null or a pattern. */
  static boolean isKey(@Nullable Object value) {
    return value instanceof String
        || value instanceof Number
        || value instanceof Instant
        || value instanceof Boolean
        || value instanceof ObjectId
        || (value instanceof Document document
            && document.keySet().stream().noneMatch(name -> name.startsWith("$")));
  }

  private static int compare(Object left, Object right) {
    return left instanceof String a && right instanceof String b
        ? a.compareTo(b)
        : ValueComparator.ascWithoutListHandling().compare(left, right);
  }

  boolean isExact() {
    return keys != null;
  }

  <V> Stream<V> select(NavigableMap<Object, V> map, boolean descending) {
    if (keys != null) {
      NavigableSet<Object> sorted = new TreeSet<>(descending ? ORDER.reversed() : ORDER);
      sorted.addAll(keys);
      return sorted.stream().map(map::get).filter(Objects::nonNull);
    }
    if (from != null && to != null && ORDER.compare(from, to) > 0) {
      return Stream.empty();
    }
    NavigableMap<Object, V> tail = from == null ? map : map.tailMap(from, true);
    NavigableMap<Object, V> range = to == null ? tail : tail.headMap(to, true);
    // A stream of a sub-map's values would first walk all of them, to learn their number.
    return (descending ? range.descendingMap() : range)
        .navigableKeySet().stream().map(map::get).filter(Objects::nonNull);
  }
}
