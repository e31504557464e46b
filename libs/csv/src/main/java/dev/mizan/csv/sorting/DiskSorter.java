package dev.mizan.csv.sorting;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.mizan.web.json.Json;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Sorts more records than memory holds: sorted runs go to temporary files, and are merged. */
public final class DiskSorter<T extends Record> implements Closeable {
  /** Some 20,000 short records. */
  private static final long BYTES_A_RUN = 8L << 20;

  private record Head<T>(T value, Iterator<T> rest) {}

  private final Class<T> type;
  private final Comparator<T> order;
  private final ToLongFunction<T> bytes;
  private final List<T> run = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Closeable> readers = new ArrayList<>();

  private long held;

  /**
   * @param bytes about how much of the heap a record takes
   */
  public DiskSorter(Class<T> type, Comparator<T> order, ToLongFunction<T> bytes) {
    this.type = type;
    this.order = order;
    this.bytes = bytes;
  }

  public void add(T value) {
    run.add(value);
    held += bytes.applyAsLong(value);
    if (held >= BYTES_A_RUN) {
      spill();
    }
  }

  /**
   * Hands on each stretch of records with one key. Of a longer one than {@code most}, one more than
   * that is kept.
   */
  public void forEachGroup(Function<T, String> key, int most, Consumer<List<T>> action)
      throws IOException {
    List<T> group = new ArrayList<>();
    drain(
        value -> {
          if (!group.isEmpty() && !key.apply(group.get(0)).equals(key.apply(value))) {
            action.accept(List.copyOf(group));
            group.clear();
          }
          if (group.size() <= most) {
            group.add(value);
          }
        });
    if (!group.isEmpty()) {
      action.accept(group);
    }
  }

  /** Call it after the last {@link #add}, as often as needed. */
  public void drain(Consumer<T> action) throws IOException {
    PriorityQueue<Head<T>> heads = new PriorityQueue<>(Comparator.comparing(Head::value, order));
    run.sort(order);
    advance(run.iterator(), heads);
    for (Path file : files) {
      MappingIterator<T> values = Json.MAPPER.readerFor(type).readValues(file.toFile());
      readers.add(values);
      advance(values, heads);
    }
    for (Head<T> head = heads.poll(); head != null; head = heads.poll()) {
      action.accept(head.value());
      advance(head.rest(), heads);
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable reader : readers) {
      reader.close();
    }
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
  }

  private void advance(Iterator<T> values, PriorityQueue<Head<T>> heads) {
    if (values.hasNext()) {
      heads.add(new Head<>(values.next(), values));
    }
  }

  private void spill() {
    run.sort(order);
    try {
      Path file = Files.createTempFile("mizan-sort", ".json");
      files.add(file);
      try (SequenceWriter out =
          Json.MAPPER
              .writerFor(type)
              .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
              .writeValuesAsArray(file.toFile())) {
        out.writeAll(run);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    run.clear();
    held = 0;
  }
}
