package dev.mizan.data.idempotency;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.UpdateOneModel;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.Gzip;
import dev.mizan.data.store.SharedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.money.AmountOverflow;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.bson.BsonMaximumSizeExceededException;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.bson.types.Binary;
import org.bson.types.ObjectId;
import org.jboss.logging.Logger;

/**
 * Gives a repeated request its first answer. The key's record and the effect are two documents, so
 * the record alone cannot make the effect happen once: it gives every try the same {@link
 * Operation}, and the work writes under that id.
 */
@Singleton
public final class Idempotency implements StoreSetup {
  private static final Logger LOG = Logger.getLogger(Idempotency.class);
  private static final Duration KEEP = Duration.ofDays(2);

  /** How long a try that has not answered is taken to be alive. */
  private static final Duration LEASE = Duration.ofSeconds(20);

  private static final String OWNER = "owner";
  private static final String LEASE_END = "leaseEnd";
  private static final String OPERATION = "operation";
  private static final String ANSWER = "answer";

  private final MongoCollection<Document> keys;
  private final SharedWrites<Document> writes;
  private final Clock clock;

  public Idempotency(MongoDatabase database, Clock clock) {
    this.keys = database.getCollection("idempotencyKeys");
    this.writes = new SharedWrites<>(keys);
    this.clock = clock;
  }

  @Override
  public void apply(MongoDatabase database) {
    keys.createIndex(
        Indexes.ascending("createdAt"),
        new IndexOptions().expireAfter(KEEP.toSeconds(), TimeUnit.SECONDS));
  }

  /**
   * @param status the one that the route gives the work's result
   * @param work returns the whole body of the answer. Where it refuses with a 4xx, it must have
   *     changed nothing
   * @throws Replay where the key has an answer already
   */
  public <T> T once(KeyedRequest request, int status, Function<Operation, T> work) {
    if (request.key() == null) {
      return work.apply(new Operation(freshId(), false, this::freshId));
    }
    String id = request.scopeHash();
    String owner = UUID.randomUUID().toString();
    Operation operation = claim(id, request.bodyHash(), owner);
    T result;
    try {
      result = work.apply(operation);
    } catch (RuntimeException failure) {
      if (isRefusal(failure)) {
        leaveToLeaseOnOutage(() -> keys.deleteOne(ownedBy(id, owner)));
      } else {
        leaveToLeaseOnOutage(
            () -> keys.updateOne(ownedBy(id, owner), set(LEASE_END, Date.from(Instant.EPOCH))));
      }
      throw failure;
    }
    Binary answer = new Binary(Gzip.pack(Json.write(result).getBytes(UTF_8)));
    leaveToLeaseOnOutage(
        () ->
            writes.apply(
                List.of(
                    new UpdateOneModel<>(
                        ownedBy(id, owner), combine(set("status", status), set(ANSWER, answer))))));
    return result;
  }

  private Operation claim(String id, String bodyHash, String owner) {
    Date leaseEnd = Date.from(clock.instant().plus(LEASE));
    String fresh = freshId();
    Document claim =
        new Document("_id", id)
            .append("format", 1)
            .append("body", bodyHash)
            .append(OPERATION, fresh)
            .append(OWNER, owner)
            .append(LEASE_END, leaseEnd)
            .append("createdAt", Date.from(clock.instant()));
    Document earlier = null;
    while (earlier == null) {
      earlier = writes.wins(new InsertOneModel<>(claim)) ? claim : keys.find(eq("_id", id)).first();
    }
    if (owner.equals(earlier.getString(OWNER))) {
      return new Operation(fresh, false, () -> renew(id, owner));
    }
    requireResumable(earlier, bodyHash);
    Document taken =
        keys.findOneAndUpdate(
            ownedBy(id, earlier.getString(OWNER)),
            combine(set(OWNER, owner), set(LEASE_END, leaseEnd)));
    if (taken == null) {
      throw inFlight();
    }
    return new Operation(taken.getString(OPERATION), true, () -> renew(id, owner));
  }

  private void requireResumable(Document earlier, String bodyHash) {
    Formats.requireKnown("idempotency key", earlier.getInteger("format"), 1);
    if (!bodyHash.equals(earlier.getString("body"))) {
      throw new ApiError(
          422, "IDEMPOTENCY_MISMATCH", "This Idempotency-Key was used with another body");
    }
    if (earlier.get(ANSWER) instanceof Binary answer) {
      throw new Replay(earlier.getInteger("status"), Gzip.unpack(answer.getData()));
    }
    if (earlier.getDate(LEASE_END).toInstant().isAfter(clock.instant())) {
      throw inFlight();
    }
  }

  private String renew(String id, String owner) {
    String fresh = freshId();
    if (keys.updateOne(ownedBy(id, owner), set(OPERATION, fresh)).getMatchedCount() == 0) {
      throw inFlight();
    }
    return fresh;
  }

  private String freshId() {
    return new ObjectId(Date.from(clock.instant())).toHexString();
  }

  private static Bson ownedBy(String id, String owner) {
    return and(eq("_id", id), eq(OWNER, owner), exists(ANSWER, false));
  }

  private static boolean isRefusal(RuntimeException failure) {
    return failure instanceof InvalidInput
        || failure instanceof AmountOverflow
        || (failure instanceof ApiError error && error.status() < 500);
  }

  /** The caller is still told what the work did; a later try resumes it. */
  private static void leaveToLeaseOnOutage(Runnable write) {
    try {
      write.run();
    } catch (MongoException | BsonMaximumSizeExceededException down) {
      LOG.warnf("An idempotency key stays in flight until its lease ends: %s", down.toString());
    }
  }

  private static ApiError inFlight() {
    return new ApiError(
        409, "IDEMPOTENCY_IN_FLIGHT", "A request with this Idempotency-Key is still being handled");
  }
}
