package dev.mizan.pricing.customer;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.SharedReads;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * The customers who are being erased. A document here is the only link between an id and its alias,
 * and goes when the work is done.
 */
@Singleton
public final class PendingErasures {
  private static final int FORMAT = 1;
  private static final String DUE_AT = "dueAt";

  /** How long a try has to finish, before any replica makes another. */
  private static final Duration LEASE = Duration.ofSeconds(15);

  /**
   * @param forfeit null is false
   * @param orders null until they have been counted
   */
  public record Pending(
      @BsonId String customerId,
      int format,
      String alias,
      Instant dueAt,
      @Nullable Boolean forfeit,
      ErasedCustomers.@Nullable Counts orders) {
    public Pending {
      Formats.requireKnown("erasure", format, FORMAT);
    }
  }

  private final MongoCollection<Pending> erasures;
  private final SharedReads<Pending> reads;
  private final Clock clock;

  PendingErasures(MongoDatabase database, Clock clock) {
    this.erasures = database.getCollection("erasures", Pending.class);
    this.reads = SharedReads.gathering(erasures);
    this.clock = clock;
  }

  /** Begins one, or takes up the one that is under way. */
  public Pending begin(String customerId, boolean forfeit) {
    return Objects.requireNonNull(
        erasures.findOneAndUpdate(
            Filters.eq(customerId),
            Updates.combine(
                lease(),
                Updates.setOnInsert("format", FORMAT),
                forfeit ? Updates.set("forfeit", true) : Updates.setOnInsert("forfeit", false),
                Updates.setOnInsert("alias", Erasure.ALIAS_PREFIX + UUID.randomUUID())),
            new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER)));
  }

  /**
   * Keeps the first count that is offered, which was made before any order had moved to the alias.
   * Empty where the erasure has ended.
   */
  public Optional<ErasedCustomers.Counts> count(Pending erasure, ErasedCustomers.Counts offered) {
    erasures.updateOne(
        Filters.and(same(erasure), Filters.eq("orders", null)), Updates.set("orders", offered));
    return Optional.ofNullable(erasures.find(same(erasure)).first()).map(Pending::orders);
  }

  public boolean has(String customerId) {
    return reads.find(customerId).isPresent();
  }

  /** One that was cut short. Of several replicas, one gets it. */
  public Optional<Pending> takeDue() {
    return Optional.ofNullable(
        erasures.findOneAndUpdate(Filters.lte(DUE_AT, clock.instant()), lease()));
  }

  public void end(Pending done) {
    erasures.deleteOne(same(done));
  }

  private static Bson same(Pending erasure) {
    return Filters.and(Filters.eq(erasure.customerId()), Filters.eq("alias", erasure.alias()));
  }

  private Bson lease() {
    return Updates.set(DUE_AT, clock.instant().plus(LEASE));
  }
}
