package dev.mizan.loyalty.checkout;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.StoreSetup;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Leads from an order's id to the wallet and the cards that may hold something for it. A ticket is
 * written before the hold and dropped after it, so no hold is without one. They alone say what is
 * held.
 */
@Singleton
public final class OpenHolds implements StoreSetup {
  private static final String CHECK_AT = "checkAt";
  private static final String CUSTOMER = "customerId";
  private static final String RELEASED = "released";
  private static final String CARDS = "cardIds";

  private final MongoCollection<Document> tickets;

  /**
   * @param customerId null where no points are claimed, or a release came before any reserve
   */
  record Ticket(
      String orderId, @Nullable String customerId, List<String> cardIds, boolean released) {}

  public OpenHolds(MongoDatabase database) {
    this.tickets = database.getCollection("openHolds");
  }

  @Override
  public void apply(MongoDatabase database) {
    tickets.createIndex(Indexes.ascending(CHECK_AT));
  }

  Ticket open(String orderId, @Nullable String customerId, List<String> cardIds, Instant checkAt) {
    return upsert(
        orderId,
        Updates.combine(Updates.set(CUSTOMER, customerId), Updates.set(CARDS, cardIds)),
        checkAt);
  }

  Ticket markReleased(String orderId, Instant checkAt) {
    return upsert(orderId, Updates.set(RELEASED, true), checkAt);
  }

  List<Ticket> due(Instant now, int limit) {
    return tickets
        .find(Filters.lte(CHECK_AT, Date.from(now)))
        .sort(Sorts.ascending(CHECK_AT))
        .limit(limit)
        .map(OpenHolds::ticket)
        .into(new ArrayList<>());
  }

  void postpone(String orderId, Instant checkAt) {
    tickets.updateOne(Filters.eq("_id", orderId), Updates.set(CHECK_AT, Date.from(checkAt)));
  }

  public void handOver(String customerId, String alias) {
    tickets.updateMany(Filters.eq(CUSTOMER, customerId), Updates.set(CUSTOMER, alias));
  }

  void drop(String orderId) {
    tickets.deleteOne(Filters.eq("_id", orderId));
  }

  private Ticket upsert(String orderId, Bson change, Instant checkAt) {
    return ticket(
        Objects.requireNonNull(
            tickets.findOneAndUpdate(
                Filters.eq("_id", orderId),
                Updates.combine(
                    change,
                    Updates.setOnInsert("format", 1),
                    Updates.setOnInsert(CHECK_AT, Date.from(checkAt))),
                new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER))));
  }

  private static Ticket ticket(Document stored) {
    return new Ticket(
        stored.getString("_id"),
        stored.getString(CUSTOMER),
        stored.getList(CARDS, String.class, List.of()),
        stored.getBoolean(RELEASED, false));
  }
}
