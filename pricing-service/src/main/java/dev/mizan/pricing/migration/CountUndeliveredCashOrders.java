package dev.mizan.pricing.migration;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.migration.Migration;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;

/**
 * A shop without {@code maxUndeliveredCodOrders} kept no list of each customer's cash orders. Every
 * shop has that limit, and the orders that are on their way count against it.
 */
@Singleton
final class CountUndeliveredCashOrders implements Migration {
  private static final int BATCH = 500;

  /** No limit is higher, so a list that has this place is full. */
  private static final String LAST_PLACE = "orderIds.999";

  @Override
  public int number() {
    return 9;
  }

  @Override
  public String description() {
    return "Count each customer's undelivered cash orders against their limit";
  }

  @Override
  public void apply(MongoDatabase database) {
    MongoCollection<Document> lists = database.getCollection("undeliveredOrders");
    List<UpdateOneModel<Document>> writes = new ArrayList<>();
    try (MongoCursor<Document> orders =
        database
            .getCollection("orders")
            .find(
                Filters.and(
                    Filters.eq("state.progress.stage", "CONFIRMED"),
                    Filters.eq("placement.method", "COD"),
                    Filters.eq("placement.external", null)))
            .projection(
                Projections.include(
                    "placement.customerId", "purchase.total", "purchase.points", "purchase.cards"))
            .batchSize(BATCH)
            .cursor()) {
      while (orders.hasNext()) {
        Document order = orders.next();
        if (cashDue(order.get("purchase", Document.class)) > 0) {
          writes.addAll(listing(order));
        }
        if (writes.size() >= BATCH || (!orders.hasNext() && !writes.isEmpty())) {
          lists.bulkWrite(writes);
          writes.clear();
        }
      }
    }
  }

  private static List<UpdateOneModel<Document>> listing(Document order) {
    String customerId = order.get("placement", Document.class).getString("customerId");
    return List.of(
        new UpdateOneModel<>(
            Filters.eq(customerId), Updates.set("format", 1), new UpdateOptions().upsert(true)),
        new UpdateOneModel<>(
            Filters.and(Filters.eq(customerId), Filters.exists(LAST_PLACE, false)),
            Updates.addToSet("orderIds", order.getString("_id"))));
  }

  private static long cashDue(Document purchase) {
    return purchase.getLong("total")
        - purchase.get("points", Document.class).getLong("value")
        - purchase.getList("cards", Document.class, List.of()).stream()
            .mapToLong(card -> card.getLong("amountMinor"))
            .sum();
  }
}
