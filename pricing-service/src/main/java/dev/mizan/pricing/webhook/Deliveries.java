package dev.mizan.pricing.webhook;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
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
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The queue of every webhook, which is also its log. Every method blocks. */
@Singleton
public final class Deliveries implements StoreSetup {
  private static final String WEBHOOK = "webhookId";
  private static final String DUE_AT = "dueAt";
  private static final String CREATED_AT = "createdAt";
  private static final String GIVE_UP_AT = "giveUpAt";
  private static final Bson EVER_TAKEN =
      Filters.elemMatch(
          "attempts", Filters.and(Filters.gte("statusCode", 200), Filters.lt("statusCode", 300)));
  private static final Duration KEPT = Duration.ofDays(30);
  private static final int DROPPED_AT_ONCE = 1_000;

  /** Longer than an attempt, so only one whose sender died is made again. */
  static final Duration LEASE = WebhookClient.PATIENCE.plusSeconds(5);

  public record DeliveryQuery(
      EventDelivery.@Nullable DeliveryStatus status,
      @Nullable String cursor,
      @Min(1) @Max(Listing.MAX_LIMIT) @Default("50") int limit)
      implements Body {}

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

    return deliveries
        .updateMany(
            Filters.and(
                Filters.eq(WEBHOOK, webhookId),
                Filters.eq(DUE_AT, null),
                Filters.ne("eventType", EventDelivery.TEST_TYPE),
                Filters.nor(EVER_TAKEN)),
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
  Listing<DeliveryView> page(String webhookId, DeliveryQuery query) {
    Bson filter = Filters.eq(WEBHOOK, webhookId);
    if (query.status() != null) {
      filter = Filters.and(filter, mayBe(query.status()));
    }
    if (query.cursor() != null) {
      After after = Cursor.read(query.cursor(), After.class);
      Instant at = Instant.ofEpochMilli(after.createdAt());
      filter =
          Filters.and(
              filter,
              Filters.lte(CREATED_AT, at),
              Filters.or(Filters.lt(CREATED_AT, at), Filters.lt("_id", after.id())));
    }
    List<DeliveryView> found = new ArrayList<>();
    try (MongoCursor<EventDelivery> cursor =
        deliveries
            .find(filter)
            .sort(Sorts.descending(CREATED_AT, "_id"))
            .limit(query.status() == null ? query.limit() + 1 : 0)
            .batchSize(100)
            .cursor()) {
      while (found.size() <= query.limit() && cursor.hasNext()) {
        EventDelivery delivery = cursor.next();
        if (query.status() == null || query.status() == delivery.status()) {
          found.add(DeliveryView.of(delivery));
        }
      }
    }
    return Listing.cut(
        found, query.limit(), last -> new After(last.createdAt().toEpochMilli(), last.id()));
  }

  /** The last attempt decides, which a query cannot name, so one with several may be either. */
  private static Bson mayBe(EventDelivery.DeliveryStatus status) {
    Bson over = Filters.eq(DUE_AT, null);
    return switch (status) {
      case PENDING -> Filters.ne(DUE_AT, null);
      case DELIVERED -> Filters.and(over, EVER_TAKEN);
      case FAILED ->
          Filters.and(over, Filters.or(Filters.nor(EVER_TAKEN), Filters.exists("attempts.1")));
    };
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
