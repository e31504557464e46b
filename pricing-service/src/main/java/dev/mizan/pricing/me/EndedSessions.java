package dev.mizan.pricing.me;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.StoreSetup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.bson.Document;

/** The sessions that were signed out of, which all replicas of a storefront must refuse. */
@Singleton
final class EndedSessions implements StoreSetup {
  private static final Duration KEPT = Duration.ofDays(31);

  private static final String ENDED_AT = "endedAt";

  private final MongoCollection<Document> sessions;
  private final Clock clock;

  EndedSessions(MongoDatabase database, Clock clock) {
    this.sessions = database.getCollection("endedSessions");
    this.clock = clock;
  }

  void end(String sub, String sessionId) {
    sessions.updateOne(
        Filters.eq(key(sub, sessionId)),
        Updates.set(ENDED_AT, clock.instant()),
        new UpdateOptions().upsert(true));
  }

  boolean hasEnded(String sub, String sessionId) {
    return sessions.find(Filters.eq(key(sub, sessionId))).first() != null;
  }

  @Override
  public void apply(MongoDatabase database) {
    sessions.createIndex(Indexes.ascending(ENDED_AT));
  }

  @Scheduled(identity = "ended-session-sweeper", every = "1h", concurrentExecution = SKIP)
  void sweep() {
    sessions.deleteMany(Filters.lt(ENDED_AT, clock.instant().minus(KEPT)));
  }

  /** A digest has one size and names nobody, so an erasure has nothing to do here. */
  private static String key(String sub, String sessionId) {
    String both = sub.length() + ":" + sub + sessionId;
    return UUID.nameUUIDFromBytes(both.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
