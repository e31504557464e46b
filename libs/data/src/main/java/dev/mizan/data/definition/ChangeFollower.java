package dev.mizan.data.definition;

import dev.mizan.web.api.ApiError;
import dev.mizan.web.threads.Waiting;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps this replica's snapshots within a second of the store, or says that they are not. */
final class ChangeFollower {
  static final Duration POLL_PAUSE = Duration.ofMillis(400);
  private static final Duration MAX_AGE = Duration.ofSeconds(1);
  private static final Duration PATIENCE = Duration.ofMillis(1_500);

  /** How long the ids of a write that never reported back are read again. */
  private static final Duration WATCH = Duration.ofMinutes(1);

  private record Watch(ChangeFeed.Notice notice, long sinceNanos) {}

  private final ChangeFeed feed;
  private final Map<String, Replica<?>> replicas = new ConcurrentHashMap<>();
  private final Map<Long, Watch> inFlight = new HashMap<>();
  private long cursor = -1;
  private volatile long revision;
  private volatile long currentAsOfNanos = System.nanoTime() - MAX_AGE.toNanos();
  private volatile boolean failing;
  private volatile OptionalLong askingSinceNanos = OptionalLong.empty();
  private volatile CompletableFuture<Boolean> nextPoll = new CompletableFuture<>();

  ChangeFollower(ChangeFeed feed) {
    this.feed = feed;
  }

  void add(String kind, Replica<?> replica) {
    if (replicas.putIfAbsent(kind, replica) != null) {
      throw new IllegalStateException("The kind " + kind + " is opened twice");
    }
  }

  boolean isLoaded() {
    return replicas.values().stream().allMatch(Replica::isLoaded);
  }

  long revision() {
    return revision;
  }

  long bytes() {
    return replicas.values().stream().mapToLong(Replica::bytes).sum();
  }

  List<String> setAside() {
    return replicas.entrySet().stream()
        .flatMap(
            kind ->
                kind.getValue().setAside().stream()
                    .map(id -> DefinitionDocument.key(kind.getKey(), id)))
        .sorted()
        .toList();
  }

  /** Done at once unless polling has fallen behind; then it waits a little, or fails with a 503. */
  Uni<Boolean> fresh() {
    CompletableFuture<Boolean> poll = nextPoll;
    if (System.nanoTime() - currentAsOfNanos < MAX_AGE.toNanos() && isLoaded()) {
      return Uni.createFrom().item(true);
    }
    if (failing) {
      return Uni.createFrom().failure(ApiError.unavailable("The store"));
    }

    Uni<Boolean> waited =
        Uni.createFrom()
            .completionStage(
                poll.copy().completeOnTimeout(false, PATIENCE.toMillis(), TimeUnit.MILLISECONDS))
            .invoke(
                polled -> {
                  if (!polled) {
                    throw ApiError.unavailable("The store");
                  }
                });
    return Waiting.onOwnContext(waited);
  }

  /** Reads all that was written before this call. */
  void catchUp() {
    long asked = System.nanoTime();
    synchronized (this) {
      if (currentAsOfNanos - asked > 0 && isLoaded()) {
        return;
      }
      // Those who queued behind a poll that failed must not each wait for the store in turn.
      if (failing && System.nanoTime() - asked > MAX_AGE.toNanos()) {
        throw ApiError.unavailable("The store");
      }
      boolean polled = false;
      try {
        long started = System.nanoTime();
        poll();
        currentAsOfNanos = started;
        polled = true;
      } finally {
        failing = !polled;
        CompletableFuture<Boolean> waiting = nextPoll;
        nextPoll = new CompletableFuture<>();
        waiting.complete(polled);
      }
    }
  }

  private void poll() {
    if (cursor < 0) {
      cursor = feed.startingPoint();
    }
    Map<String, Set<String>> changed = new HashMap<>();
    long reached = cursor;
    List<Long> closed = new ArrayList<>();
    for (ChangeFeed.Notice notice = next(reached); notice != null; notice = next(reached)) {
      if (notice.number() > reached + 1) {
        replicas.values().forEach(Replica::invalidate);
        cursor = -1;
        poll();
        return;
      }
      reached = notice.number();
      Long closes = notice.closes();
      if (closes == null) {
        inFlight.put(reached, new Watch(notice, System.nanoTime()));
      } else {
        closed.add(closes);
        note(notice, changed);
      }
    }
    inFlight.values().forEach(watch -> note(watch.notice(), changed));
    replicas.forEach((kind, replica) -> replica.refresh(changed.getOrDefault(kind, Set.of())));
    closed.forEach(inFlight::remove);
    inFlight.values().removeIf(watch -> System.nanoTime() - watch.sinceNanos() > WATCH.toNanos());
    cursor = reached;
    revision = reached;
    feed.saw(reached);
  }

  private ChangeFeed.@Nullable Notice next(long reached) {
    askingSinceNanos = OptionalLong.of(System.nanoTime());
    try {
      return feed.after(reached);
    } finally {
      askingSinceNanos = OptionalLong.empty();
    }
  }

  Duration silence() {
    long now = System.nanoTime();
    return Duration.ofNanos(now - askingSinceNanos.orElse(now));
  }

  private static void note(ChangeFeed.Notice notice, Map<String, Set<String>> changed) {
    changed.computeIfAbsent(notice.kind(), kind -> new HashSet<>()).addAll(notice.ids());
  }
}
