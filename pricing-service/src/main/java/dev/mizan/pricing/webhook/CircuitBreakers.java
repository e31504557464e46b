package dev.mizan.pricing.webhook;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Updates;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Keeps events from a receiver that keeps failing, but for one probe now and then. So what a dead
 * receiver costs does not grow with its backlog. The replicas share each breaker through the store,
 * and go by a copy that {@link #refresh} renews.
 */
@Singleton
final class CircuitBreakers {
  static final int FAILURES_TO_OPEN = 10;

  private static final String FAILURES = "failures";
  private static final String FAILING_SINCE = "failingSince";
  private static final String PROBE_AT = "probeAt";
  private static final String RETRY_AFTER = "retryAfter";

  /**
   * @param failures in a row
   * @param retryAfter the receiver has asked for nothing before then
   */
  public record Breaker(
      @BsonId String webhookId,
      int failures,
      @Nullable Instant failingSince,
      @Nullable Instant probeAt,
      @Nullable Instant retryAfter) {
    boolean isOpen() {
      return failures >= FAILURES_TO_OPEN;
    }

    /** Null where it may be sent to. */
    @Nullable Instant pausedUntil(Instant now) {
      if (retryAfter != null && retryAfter.isAfter(now)) {
        return retryAfter;
      }
      return isOpen() && probeAt != null && probeAt.isAfter(now) ? probeAt : null;
    }
  }

  private final MongoCollection<Breaker> stored;
  private final Map<String, Breaker> known = new ConcurrentHashMap<>();
  private final Clock clock;

  CircuitBreakers(MongoDatabase database, Clock clock) {
    this.stored = database.getCollection("webhookBreakers", Breaker.class);
    this.clock = clock;
  }

  void refresh() {
    Map<String, Breaker> all = new HashMap<>();
    stored.find().forEach(breaker -> all.put(breaker.webhookId(), breaker));
    known.putAll(all);
    known.keySet().retainAll(all.keySet());
  }

  Breaker of(String webhookId) {
    return known.getOrDefault(webhookId, new Breaker(webhookId, 0, null, null, null));
  }

  boolean isPaused(String webhookId) {
    return of(webhookId).pausedUntil(clock.instant()) != null;
  }

  /** Whether one event may be sent. Where the breaker is open, one of all the senders may. */
  boolean tryPass(String webhookId) {
    Breaker seen = of(webhookId);
    Instant now = clock.instant();
    if (seen.pausedUntil(now) != null) {
      return false;
    }
    return !seen.isOpen()
        || update(
                and(eq(webhookId), eq(PROBE_AT, seen.probeAt())),
                set(PROBE_AT, now.plus(Deliveries.LEASE)),
                false)
            != null;
  }

  void note(String webhookId, WebhookClient.Answer answer) {
    if (answer.attempt().succeeded()) {
      // A Retry-After stays, since another request may have got it a moment ago.
      if (of(webhookId).failures() > 0) {
        update(eq(webhookId), combine(set(FAILURES, 0), unset(FAILING_SINCE)), false);
      }
      return;
    }
    Instant now = clock.instant();
    Instant since = Objects.requireNonNullElse(of(webhookId).failingSince(), now);
    List<Bson> changes =
        new ArrayList<>(
            List.of(
                Updates.inc(FAILURES, 1),
                Updates.min(FAILING_SINCE, now),
                set(PROBE_AT, now.plus(RetrySchedule.rest(Duration.between(since, now))))));
    if (answer.retryAfter() != null) {
      changes.add(Updates.max(RETRY_AFTER, answer.retryAfter()));
    }
    update(eq(webhookId), combine(changes), true);
  }

  /** Sending goes on at once. */
  void reset(String webhookId) {
    stored.deleteOne(eq(webhookId));
    known.remove(webhookId);
  }

  private @Nullable Breaker update(Bson which, Bson change, boolean upsert) {
    Breaker after =
        stored.findOneAndUpdate(
            which,
            change,
            new FindOneAndUpdateOptions().upsert(upsert).returnDocument(ReturnDocument.AFTER));
    if (after != null) {
      known.put(after.webhookId(), after);
    }
    return after;
  }
}
