package dev.mizan.data.migration;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.web.threads.Daemons;
import dev.mizan.web.threads.Poller;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.bson.Document;
import org.jboss.logging.Logger;

/** This service's migrations, and the store's record of those that have been applied. */
@Singleton
public final class Migrations {
  private static final Logger LOG = Logger.getLogger(Migrations.class);

  private final MongoDatabase database;
  private final MongoCollection<Document> records;
  private final Map<Integer, Migration> byNumber = new TreeMap<>();
  private final MigrationLock lock;
  private final Clock clock;

  public Migrations(MongoDatabase database, Clock clock, @All List<Migration> migrations) {
    this.database = database;
    this.records = database.getCollection("migrations");
    this.lock = new MigrationLock(database, clock);
    this.clock = clock;
    for (Migration migration : migrations) {
      if (byNumber.put(migration.number(), migration) != null) {
        throw new IllegalStateException("Two migrations have the number " + migration.number());
      }
    }
  }

  /** The applied ones that this release does not know, which a newer release left. */
  public SortedSet<Integer> unknown() {
    SortedSet<Integer> numbers = applied();
    numbers.removeAll(byNumber.keySet());
    return numbers;
  }

  /**
   * Applies those that are still to come, and blocks while it does.
   *
   * @return false if another replica is at it, so that the caller must ask again
   */
  public boolean applyPending() {
    if (pending().isEmpty()) {
      return true;
    }
    if (!lock.tryAcquire()) {
      return false;
    }
    try {
      // The last holder may have finished some since the first look.
      for (Migration migration : pending()) {
        if (!applyWhileHeld(migration)) {
          return false;
        }
      }
      return true;
    } finally {
      lock.release();
    }
  }

  /** A replica that was frozen for longer than the lease is interrupted as soon as it wakes. */
  private boolean applyWhileHeld(Migration migration) {
    LOG.infof("Migration %d begins: %s", migration.number(), migration.description());
    FutureTask<Boolean> work = new FutureTask<>(() -> migration.apply(database), true);
    Runnable beat =
        () -> {
          if (!lock.renew()) {
            work.cancel(true);
          }
        };
    try (Poller heartbeat = new Poller("migration-lock", MigrationLock.LEASE.dividedBy(30), beat)) {
      heartbeat.start();
      Daemons.named("migration").newThread(work).start();
      work.get();
    } catch (CancellationException takenOver) {
      return false;
    } catch (InterruptedException stopping) {
      work.cancel(true);
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException failure) {
      throw new IllegalStateException(
          "Migration " + migration.number() + " failed", failure.getCause());
    }
    GuardedWrites.wins(
        records,
        new InsertOneModel<>(
            new Document("_id", migration.number())
                .append("description", migration.description())
                .append("appliedAt", Date.from(clock.instant()))));
    LOG.infof("Migration %d is done", migration.number());
    return true;
  }

  private List<Migration> pending() {
    SortedSet<Integer> applied = applied();
    return byNumber.values().stream().filter(each -> !applied.contains(each.number())).toList();
  }

  private SortedSet<Integer> applied() {
    return records.find().map(record -> record.getInteger("_id")).into(new TreeSet<>());
  }
}
