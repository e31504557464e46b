package dev.mizan.data.migration;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Lets one replica migrate at a time. The holder counts heartbeats in the lock, and a rival takes
 * over once the count has stood still for the lease. So no two clocks are ever compared.
 */
final class MigrationLock {
  static final Duration LEASE = Duration.ofSeconds(30);
  private static final String ID = "migration-lock";
  private static final String HOLDER = "holder";
  private static final String BEATS = "beats";

  private final MongoCollection<Document> locks;
  private final Clock clock;
  private final String self = UUID.randomUUID().toString();
  private @Nullable Document lastSeen;
  private Instant unchangedSince = Instant.MAX;

  MigrationLock(MongoDatabase database, Clock clock) {
    this.locks = database.getCollection("deployment");
    this.clock = clock;
  }

  boolean tryAcquire() {
    Document own = new Document("_id", ID).append(HOLDER, self).append(BEATS, 0L);
    Document held = locks.find(Filters.eq(ID)).first();
    if (held == null) {
      return GuardedWrites.wins(locks, new InsertOneModel<>(own));
    }
    if (self.equals(held.get(HOLDER))) {
      return renew();
    }
    if (!held.equals(lastSeen)) {
      lastSeen = held;
      unchangedSince = clock.instant();
    }
    return !clock.instant().isBefore(unchangedSince.plus(LEASE))
        && locks.replaceOne(held, own).getMatchedCount() == 1;
  }

  /** False once another replica has taken over. */
  boolean renew() {
    return locks.updateOne(ifHeld(), Updates.inc(BEATS, 1L)).getMatchedCount() == 1;
  }

  void release() {
    locks.deleteOne(ifHeld());
  }

  private Bson ifHeld() {
    return Filters.and(Filters.eq(ID), Filters.eq(HOLDER, self));
  }
}
