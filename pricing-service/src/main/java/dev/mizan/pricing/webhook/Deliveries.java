package dev.mizan.pricing.webhook;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.bson.Document;
import org.bson.conversions.Bson;

/** The queue of every webhook, which is also its log. Every method blocks. */
@Singleton
public final class Deliveries implements StoreSetup {
  private static final String WEBHOOK = "webhookId";
  private static final String DUE_AT = "dueAt";
  private static final String CREATED_AT = "createdAt";
  private static final String GIVE_UP_AT = "giveUpAt";
  private static final Duration KEPT = Duration.ofDays(30);
  private static final int DROPPED_AT_ONCE = 1_000;

  /** Longer than an attempt, so only one whose sender died is made again. */
  static final Duration LEASE = WebhookClient.PATIENCE.plusSeconds(5);

  private record After(long createdAt, String id) {}

  private final MongoCollection<EventDelivery> deliveries;

  /** The ids of deleted webhooks that still have deliveries. */
  private final MongoCollection<Document> discarded;

  private final Clock clock;

  Deliveries(MongoDatabase database, Clock clock) {
    this.deliveries = database.getCollection("webhookDeliveries", EventDelivery.class);
    this.discarded = database.getCollection("webhooksDiscarded");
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

  /** Those of these webhooks that have something to send. */
  List<String> withSomethingDue(Collection<String> webhookIds) {
    return webhookIds.isEmpty()
        ? List.of()
        : deliveries
            .distinct(
                WEBHOOK,
                Filters.and(Filters.in(WEBHOOK, webhookIds), Filters.lte(DUE_AT, clock.instant())),
                String.class)
            .into(new ArrayList<>());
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

  /** Queues anew each event but a test that was given up and never taken. Returns how many. */
  long retryFailed(String webhookId) {
    Instant now = clock.instant();
    Bson taken = Filters.and(Filters.gte("statusCode", 200), Filters.lt("statusCode", 300));
    return deliveries
        .updateMany(
            Filters.and(
                Filters.eq(WEBHOOK, webhookId),
                Filters.eq(DUE_AT, null),
                Filters.ne("eventType", EventDelivery.TEST_TYPE),
                Filters.nor(Filters.elemMatch("attempts", taken))),
            Updates.combine(
                Updates.set(DUE_AT, now),
                Updates.set(GIVE_UP_AT, now.plus(RetrySchedule.TRIED_FOR)),
                Updates.set("failures", 0)))
        .getModifiedCount();
  }

  /** Returns how many. */
  long giveUpOverdue(String webhookId) {
    Instant now = clock.instant();
    return deliveries
        .updateMany(
            Filters.and(
                Filters.eq(WEBHOOK, webhookId),
                Filters.lte(DUE_AT, now),
                Filters.lte(GIVE_UP_AT, now)),
            Updates.unset(DUE_AT))
        .getModifiedCount();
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

  /** Leaves the deliveries of a deleted webhook to {@link #dropSomeDiscarded}. */
  void discardAllOf(String webhookId) {
    GuardedWrites.wins(discarded, new InsertOneModel<>(new Document("_id", webhookId)));
  }

  void dropSomeDiscarded() {
    int room = DROPPED_AT_ONCE;
    for (String webhookId : discarded.distinct("_id", String.class).into(new ArrayList<>())) {
      List<String> ids =
          deliveries
              .find(Filters.eq(WEBHOOK, webhookId), Document.class)
              .projection(Projections.include("_id"))
              .limit(room)
              .map(delivery -> delivery.getString("_id"))
              .into(new ArrayList<>());
      deliveries.deleteMany(Filters.in("_id", ids));
      room -= ids.size();
      if (room == 0) {
        return;
      }
      discarded.deleteOne(Filters.eq(webhookId));
    }
  }

  /** For an erasure. An event of theirs that is still waiting is not sent. */
  public void forget(String customerId) {
    deliveries.deleteMany(Filters.eq("customerId", customerId));
  }

  void dropOld() {
    deliveries.deleteMany(Filters.lt(CREATED_AT, clock.instant().minus(KEPT)));
  }
}
