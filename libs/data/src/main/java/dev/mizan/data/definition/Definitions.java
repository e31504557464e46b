package dev.mizan.data.definition;

import dev.mizan.data.store.Coalescer;
import dev.mizan.engine.input.Body;
import dev.mizan.web.api.ApiError;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bson.types.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * All the definitions of one kind. Reads come from memory, after {@link Registry#fresh} or {@link
 * Registry#catchUp}. Writes block, and this replica shows them as soon as they return.
 */
public final class Definitions<T extends Body> {
  private static final int INTERVALS_AT_ONCE = 25;

  private final Kind<T> kind;
  private final Registry.Parts parts;
  private final Replica<T> replica;
  private final Writer<T> writer;
  private final Coalescer<Kind<T>, Map<String, Revision<T>>> deletions =
      new Coalescer<>(asked -> Collections.nCopies(asked.size(), readDeleted()));

  Definitions(Kind<T> kind, Registry.Parts parts) {
    this.kind = kind;
    this.parts = parts;
    replica = new Replica<>(kind, parts.store(), parts.binder());
    writer = new Writer<>(kind, replica, parts);
    parts.follower().add(kind.name(), replica);
  }

  public Kind<T> kind() {
    return kind;
  }

  /** An immutable snapshot, by id. */
  public Map<String, Stored<T>> snapshot() {
    return replica.snapshot();
  }

  /** Adds an index that follows every change. */
  public <K, E> Index<T, K, E> index(
      Function<T, ? extends Collection<K>> keys,
      Function<Stored<T>, E> compile,
      Function<E, String> idOf) {
    Index<T, K, E> index = new Index<>(keys, compile, idOf);
    replica.add(index);
    return index;
  }

  /** Tells the observer of all that there are, and then of every change, one call at a time. */
  public void observe(Consumer<List<Change<T>>> observer) {
    replica.observe(observer);
  }

  /** Whether any is stored that cannot be read, and so is missing from the snapshot. */
  public boolean hasSetAside() {
    return !replica.setAside().isEmpty();
  }

  public boolean isSetAside(String id) {
    return replica.setAside().contains(id);
  }

  /** Reads one from the store itself, or throws a 404, or a 409 where it cannot be read. */
  public Stored<T> require(String id) {
    return existing(id, replica.decode(parts.store().read(kind.name(), List.of(id)).get(id)));
  }

  public Stored<T> create(T value, String author) {
    return save(new ObjectId().toHexString(), present -> value, author);
  }

  /** Creates or replaces one. The edit is given null where there is none, and may run again. */
  public Stored<T> save(String id, Function<@Nullable Stored<T>, T> edit, String author) {
    return Objects.requireNonNull(
        writer.write(List.of(id), (same, present) -> edit.apply(present), false, author).get(id));
  }

  /** Changes one that exists, or throws a 404. */
  public Stored<T> update(String id, Function<Stored<T>, T> edit, String author) {
    return save(id, present -> edit.apply(existing(id, present)), author);
  }

  /** Creates or replaces many, leaving alone those that are equal. A taken value stops them all. */
  public Map<String, Stored<T>> saveAll(Map<String, T> byId, String author) {
    return editAll(byId.keySet(), (id, present) -> Objects.requireNonNull(byId.get(id)), author);
  }

  /** As {@link #saveAll}, making each from what is stored. The edit may run again. */
  public Map<String, Stored<T>> editAll(
      Collection<String> ids, BiFunction<String, @Nullable T, T> edit, String author) {
    return writer.write(
        ids,
        (id, present) -> edit.apply(id, present == null ? null : present.value()),
        true,
        author);
  }

  /** Passes over those that are not there. */
  public void deleteAll(Collection<String> ids, String author) {
    List<String> present = ids.stream().filter(snapshot()::containsKey).toList();
    if (!present.isEmpty()) {
      writer.write(present, (id, stored) -> null, false, author);
    }
  }

  /** Asks the store itself. */
  public boolean exists(String id) {
    return writer.owner(id).exists();
  }

  /**
   * @param space that of a {@link Unique} of this kind
   */
  public Lots lots(String space) {
    return new Lots(parts.claims(), writer::owner, space);
  }

  /** Deletes one that exists, unless the check throws. One that cannot be read is not checked. */
  public void delete(String id, Consumer<Stored<T>> check, String author) {
    writer.write(
        List.of(id),
        (same, present) -> {
          if (present != null || !exists(id)) {
            check.accept(existing(id, present));
          }
          return null;
        },
        false,
        author);
  }

  /**
   * Up to {@code limit} versions, newest first, from {@code newest} down. Deletions are among them.
   */
  public List<Revision<T>> revisions(String id, long newest, int limit) {
    DefinitionDocument present = parts.store().read(kind.name(), List.of(id)).get(id);
    if (present == null) {
      return List.of();
    }
    long from = Math.max(0, Math.min(newest, present.version()));
    List<DefinitionDocument> documents =
        new ArrayList<>(
            parts
                .store()
                .revisions(
                    kind.name(),
                    id,
                    Math.max(1, from - limit + 1),
                    Math.min(from, present.version() - 1)));
    if (from == present.version()) {
      documents.add(present);
    }
    return documents.stream()
        .sorted(Comparator.comparingLong(DefinitionDocument::version).reversed())
        .map(this::revision)
        .toList();
  }

  /** Version 0, which only a migration stores. */
  Optional<T> original(String id) {
    return parts.store().revisions(kind.name(), id, 0, 0).stream()
        .findAny()
        .map(this::revision)
        .map(Revision::value);
  }

  /** The versions that have stood since an instant, newest first. A deletion only ends one. */
  public List<VersionInterval<T>> intervals(String id, Instant since) {
    List<VersionInterval<T>> intervals = new ArrayList<>();
    forEachInterval(id, snapshot().get(id), since, intervals::add);
    return intervals;
  }

  /**
   * The same, without holding them all at once.
   *
   * @param present the one in hand, if any. Where it has no past, the store is not read
   */
  public void forEachInterval(
      String id, @Nullable Stored<T> present, Instant since, Consumer<VersionInterval<T>> action) {
    if (present != null && present.version() == 1) {
      action.accept(
          new VersionInterval<>(present.createdAt(), present.updatedAt(), null, present.value()));
      return;
    }
    Instant until = null;
    long newest = Long.MAX_VALUE;
    while (newest > 0) {
      List<Revision<T>> page = revisions(id, newest, INTERVALS_AT_ONCE);
      newest = page.isEmpty() ? 0 : page.get(page.size() - 1).version() - 1;
      for (Revision<T> revision : page) {
        if (revision.value() != null) {
          action.accept(
              new VersionInterval<>(revision.createdAt(), revision.at(), until, revision.value()));
        }
        if (!revision.at().isAfter(since)) {
          return;
        }
        until = revision.at();
      }
    }
  }

  /**
   * The latest version of each that was deleted. It scans the kind, once for all who ask together.
   */
  public Map<String, Revision<T>> deleted() {
    return deletions.call(kind);
  }

  /** Those of these that were stored once and are deleted, by one read of the store. */
  public Set<String> deletedAmong(Collection<String> ids) {
    List<String> absent =
        ids.stream().filter(id -> !snapshot().containsKey(id) && !isSetAside(id)).toList();
    return absent.isEmpty()
        ? Set.of()
        : Set.copyOf(parts.store().read(kind.name(), absent).keySet());
  }

  private Map<String, Revision<T>> readDeleted() {
    Map<String, Revision<T>> byId = new HashMap<>();
    parts
        .store()
        .forEachDeleted(kind.name(), document -> byId.put(document.name(), revision(document)));
    return Map.copyOf(byId);
  }

  private Revision<T> revision(DefinitionDocument document) {
    Stored<T> stored = replica.decode(document);
    return new Revision<>(
        document.version(),
        document.createdAt(),
        document.updatedAt(),
        document.updatedBy(),
        stored == null ? null : stored.value());
  }

  private Stored<T> existing(String id, @Nullable Stored<T> present) {
    if (present == null) {
      throw exists(id)
          ? ApiError.conflict(
              "The stored " + kind.name() + " cannot be read and is set aside; it can be deleted")
          : ApiError.notFound(kind.name(), id);
    }
    return present;
  }
}
