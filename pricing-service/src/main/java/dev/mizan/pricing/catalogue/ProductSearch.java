package dev.mizan.pricing.catalogue;

import dev.mizan.data.admin.Search;
import dev.mizan.data.definition.Change;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.text.CodePoints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * The active products in the order of their ids, indexed by category and by every run of up to
 * three characters that a search looks in. A page costs at most what the search finds, however
 * large the catalogue is.
 */
final class ProductSearch {
  private static final int RUN = 3;

  /** Runs share buckets by their hash, which bounds the memory. A find is checked anyway. */
  private static final int BUCKET_BITS = 15;

  private record Entry(int number, Stored<Product> product) {
    String id() {
      return product.id();
    }
  }

  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final NavigableMap<String, Entry> byId = new TreeMap<>(CodePoints.ORDER);
  private final List<@Nullable Entry> byNumber = new ArrayList<>();
  private final Map<String, Integer> productsByCategory = new HashMap<>();
  private final Deque<Integer> freeNumbers = new ArrayDeque<>();
  private final @Nullable RoaringBitmap[] buckets = new RoaringBitmap[1 << BUCKET_BITS];

  void apply(List<Change<Product>> changes) {
    lock.writeLock().lock();
    try {
      for (Change<Product> change : changes) {
        remove(change.id());
        Stored<Product> after = change.after();
        if (after != null && after.value().isActive()) {
          add(after);
        }
      }
    } finally {
      lock.writeLock().unlock();
    }
  }

  /** The first matches whose ids come after the given one. */
  List<Stored<Product>> find(
      Search search, @Nullable Set<String> categories, String afterId, int limit) {
    lock.readLock().lock();
    try {
      return candidates(search.stems(), categories, afterId)
          .map(Entry::product)
          .filter(
              stored ->
                  categories == null
                      || !Collections.disjoint(categories, stored.value().categories()))
          .filter(stored -> search.finds(stored.value().searchable(stored.id())))
          .limit(limit)
          .toList();
    } finally {
      lock.readLock().unlock();
    }
  }

  /** A copy, in the order of their ids. */
  NavigableSet<String> categoriesInUse() {
    NavigableSet<String> ids = new TreeSet<>(CodePoints.ORDER);
    lock.readLock().lock();
    try {
      ids.addAll(productsByCategory.keySet());
    } finally {
      lock.readLock().unlock();
    }
    return ids;
  }

  private Stream<Entry> candidates(
      List<String> stems, @Nullable Set<String> categories, String afterId) {
    Set<Integer> needed = new HashSet<>();
    stems.forEach(stem -> forEachRun(stem, Math.min(RUN, stem.length()), needed::add));
    Stream<RoaringBitmap> inAnyCategory =
        Stream.ofNullable(categories)
            .map(
                ids ->
                    RoaringBitmap.or(
                        ids.stream().map(id -> numbersIn(bucketOf(id.hashCode()))).iterator()));
    Iterator<Entry> inOrder = byId.tailMap(afterId, false).values().iterator();
    Optional<RoaringBitmap> numbers =
        Stream.concat(needed.stream().map(this::numbersIn), inAnyCategory)
            .sorted(Comparator.comparingInt(RoaringBitmap::getCardinality))
            .reduce((some, others) -> RoaringBitmap.and(some, others));
    Supplier<@Nullable Entry> next =
        numbers.isEmpty()
            ? () -> inOrder.hasNext() ? inOrder.next() : null
            : new Walk(numbers.get(), inOrder, afterId);
    return Stream.generate(next).takeWhile(Objects::nonNull).map(Objects::requireNonNull);
  }

  /**
   * Gives some entries in the order of their ids. Where they are many, walking along all the ids
   * soon fills a page. Once that has taken as many steps as there are entries, sorting is cheaper.
   */
  private final class Walk implements Supplier<@Nullable Entry> {
    private final RoaringBitmap numbers;
    private final Iterator<Entry> inOrder;
    private int stepsLeft;
    private String reached;
    private @Nullable PriorityQueue<Entry> rest;

    Walk(RoaringBitmap numbers, Iterator<Entry> inOrder, String afterId) {
      this.numbers = numbers;
      this.inOrder = inOrder;
      this.stepsLeft = numbers.getCardinality();
      this.reached = afterId;
    }

    @Override
    public @Nullable Entry get() {
      while (stepsLeft > 0 && inOrder.hasNext()) {
        stepsLeft--;
        Entry entry = inOrder.next();
        reached = entry.id();
        if (numbers.contains(entry.number())) {
          return entry;
        }
      }
      if (rest == null) {
        rest =
            numbers.stream()
                .mapToObj(number -> Objects.requireNonNull(byNumber.get(number)))
                .filter(entry -> CodePoints.ORDER.compare(entry.id(), reached) > 0)
                .collect(
                    Collectors.toCollection(
                        () ->
                            new PriorityQueue<>(
                                Comparator.comparing(Entry::id, CodePoints.ORDER))));
      }
      return rest.poll();
    }
  }

  private void add(Stored<Product> product) {
    if (freeNumbers.isEmpty()) {
      freeNumbers.push(byNumber.size());
      byNumber.add(null);
    }
    Entry entry = new Entry(freeNumbers.pop(), product);
    byNumber.set(entry.number(), entry);
    byId.put(entry.id(), entry);
    product
        .value()
        .categories()
        .forEach(category -> productsByCategory.merge(category, 1, Integer::sum));
    forEachBucket(product, bucket -> bucket(bucket).add(entry.number()));
  }

  private void remove(String id) {
    Entry entry = byId.remove(id);
    if (entry != null) {
      forEachBucket(entry.product(), bucket -> bucket(bucket).remove(entry.number()));
      byNumber.set(entry.number(), null);
      entry
          .product()
          .value()
          .categories()
          .forEach(
              category ->
                  productsByCategory.computeIfPresent(
                      category, (same, count) -> count == 1 ? null : count - 1));
      freeNumbers.push(entry.number());
    }
  }

  private RoaringBitmap numbersIn(int bucket) {
    return Objects.requireNonNullElseGet(buckets[bucket], RoaringBitmap::new);
  }

  private RoaringBitmap bucket(int index) {
    RoaringBitmap bucket = buckets[index];
    if (bucket == null) {
      bucket = new RoaringBitmap();
      buckets[index] = bucket;
    }
    return bucket;
  }

  private static void forEachBucket(Stored<Product> stored, IntConsumer action) {
    stored.value().categories().forEach(category -> action.accept(bucketOf(category.hashCode())));
    stored
        .value()
        .searchable(stored.id())
        .forEach(
            text -> {
              String folded = text == null ? "" : Search.fold(text);
              for (int length = 1; length <= RUN; length++) {
                forEachRun(folded, length, action);
              }
            });
  }

  private static void forEachRun(String text, int length, IntConsumer action) {
    for (int from = 0; from + length <= text.length(); from++) {
      int hash = length;
      for (int i = from; i < from + length; i++) {
        hash = hash * 65_599 + text.charAt(i);
      }
      action.accept(bucketOf(hash));
    }
  }

  /** Fibonacci hashing, which spreads runs that differ only in their last character. */
  private static int bucketOf(int hash) {
    return (hash * 0x9E3779B9) >>> (Integer.SIZE - BUCKET_BITS);
  }
}
