package dev.mizan.data.definition;

import com.mongodb.client.MongoDatabase;
import dev.mizan.data.store.StoreOpened;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.input.Body;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.threads.Poller;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Opens each kind of definition that a service owns, and keeps them all current. */
@Singleton
public final class Registry implements StoreSetup {

  record Parts(
      DefinitionStore store,
      ChangeFeed feed,
      ChangeFollower follower,
      UniqueClaims claims,
      Capacity capacity,
      Binder binder,
      Clock clock) {}

  private final Parts parts;
  private final Poller polling;

  @Inject
  public Registry(MongoDatabase database, Binder binder, Clock clock) {
    this(database, binder, clock, Runtime.getRuntime().maxMemory());
  }

  public Registry(MongoDatabase database, Binder binder, Clock clock, long heap) {
    ChangeFeed feed = new ChangeFeed(database);
    ChangeFollower follower = new ChangeFollower(feed);
    parts =
        new Parts(
            new DefinitionStore(database),
            feed,
            follower,
            new UniqueClaims(database, clock),
            new Capacity(heap, follower::bytes),
            binder,
            clock);
    polling = new Poller("definitions-follower", ChangeFollower.POLL_PAUSE, follower::catchUp);
  }

  /** Call it once for each kind, from a bean that is made at start. */
  public <T extends Body> Definitions<T> open(Kind<T> kind) {
    return new Definitions<>(kind, parts);
  }

  /**
   * Reads the snapshots once they are at most a second old, or fails with a 503. It never blocks.
   */
  public <R> Uni<R> fresh(Supplier<R> read) {
    return parts.follower().fresh().map(fresh -> read.get());
  }

  /**
   * Reads the snapshots, blocking. What a caller names may have been made on another replica a
   * moment ago, so they are caught up and read again before anything counts as missing.
   */
  public <R> R lookUp(Supplier<R> read, Predicate<R> isMissing) {
    R found = fresh(read).await().indefinitely();
    if (!isMissing.test(found)) {
      return found;
    }
    catchUp();
    return read.get();
  }

  /** Blocks until the snapshots hold all that any replica wrote before this call. */
  public void catchUp() {
    parts.follower().catchUp();
  }

  /**
   * Rises with every write, and is the same on all replicas that have caught up. The snapshots that
   * are read after it hold all the writes that it counts.
   */
  public long revision() {
    return parts.follower().revision();
  }

  /** How long the store has now left a poll, which is one small read, without an answer. */
  public Duration silence() {
    return parts.follower().silence();
  }

  public Capacity capacity() {
    return parts.capacity();
  }

  boolean isLoaded() {
    return parts.follower().isLoaded();
  }

  /** The definitions that cannot be read, each as its kind and id. */
  List<String> setAside() {
    return parts.follower().setAside();
  }

  @Override
  public void apply(MongoDatabase database) {
    parts.store().createIndexes();
  }

  void start(@Observes StoreOpened event) {
    polling.start();
  }

  void stop(@Observes ShutdownEvent event) {
    polling.close();
  }
}
