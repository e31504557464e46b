package dev.mizan.pricing.webhook;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

/** The queue of every webhook, which is also its log. Every method blocks. */
@Singleton
public final class Deliveries implements StoreSetup {
  private static final String WEBHOOK = "webhookId";
  private static final String DUE_AT = "dueAt";
  private static final String CREATED_AT = "createdAt";
  private static final Duration KEPT = Duration.ofDays(30);

  /** Longer than an attempt, so only one whose sender died is made again. */
  private static final Duration LEASE = WebhookClient.PATIENCE.plusSeconds(5);

  private record After(long createdAt, String id) {}

  private final MongoCollection<EventDelivery> deliveries;
  private final Clock clock;

  Deliveries(MongoDatabase database, Clock clock) {
    this.deliveries = database.getCollection("webhookDeliveries", EventDelivery.class);
    this.clock = clock;
  }

  @Override
  public void apply(MongoDatabase database) {
    deliveries.createIndex(Indexes.ascending(WEBHOOK, DUE_AT));
    deliveries.createIndex(Indexes.ascending(WEBHOOK, CREATED_AT, "_id"));
    deliveries.createIndex(Indexes.ascending(CREATED_AT));
  }

  /** One that is there already is left as it is. */
  void add(List<EventDelivery> queued) {
    GuardedWrites.losersOf(deliveries, queued.stream().map(InsertOneModel::new).toList());
  }

  /** Of several senders, one gets it. */
  Optional<EventDelivery> takeDue(String webhookId) {
    Instant now = clock.instant();
    return Optional.ofNullable(
        deliveries.findOneAndUpdate(
            Filters.and(Filters.eq(WEBHOOK, webhookId), Filters.lte(DUE_AT, now)),
            Updates.set(DUE_AT, now.plus(LEASE)),
            new FindOneAndUpdateOptions().sort(Sorts.ascending(DUE_AT))));
  }

  void save(EventDelivery delivery) {
    deliveries.replaceOne(Filters.eq(delivery.id()), delivery);
  }

  EventDelivery require(String webhookId, String id) {
    EventDelivery found =
        deliveries.find(Filters.and(Filters.eq(id), Filters.eq(WEBHOOK, webhookId))).first();
    if (found == null) {
      throw ApiError.notFound("delivery", id);
    }
    return found;
  }

  /** Newest first. */
  Listing<DeliveryView> page(String webhookId, PageQuery query) {
    Bson filter = Filters.eq(WEBHOOK, webhookId);
    if (query.cursor() != null) {
      After after = Cursor.read(query.cursor(), After.class);
      Instant at = Instant.ofEpochMilli(after.createdAt());
      filter =
          Filters.and(
              filter,
              Filters.lte(CREATED_AT, at),
              Filters.or(Filters.lt(CREATED_AT, at), Filters.lt("_id", after.id())));
    }
    return Listing.cut(
        deliveries
            .find(filter)
            .sort(Sorts.descending(CREATED_AT, "_id"))
            .limit(query.limit() + 1)
            .batchSize(100)
            .map(DeliveryView::of)
            .into(new ArrayList<>()),
        query.limit(),
        last -> new After(last.createdAt().toEpochMilli(), last.id()));
  }

  void dropAllOf(String webhookId) {
    deliveries.deleteMany(Filters.eq(WEBHOOK, webhookId));
  }

  /** For an erasure. An event of theirs that is still waiting is not sent. */
  public void forget(String customerId) {
    deliveries.deleteMany(Filters.eq("customerId", customerId));
  }

  @Scheduled(
      identity = "old-deliveries",
      every = "10m",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void dropOld() {
    deliveries.deleteMany(Filters.lt(CREATED_AT, clock.instant().minus(KEPT)));
  }
}
