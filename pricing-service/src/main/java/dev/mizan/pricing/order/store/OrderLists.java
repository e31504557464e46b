package dev.mizan.pricing.order.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.lte;
import static dev.mizan.pricing.order.store.OrderCollection.CREATED_AT;
import static dev.mizan.pricing.order.store.OrderCollection.CUSTOMER;
import static dev.mizan.pricing.order.store.OrderCollection.ID;

import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import dev.mizan.pricing.customer.Profiles;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.web.api.Cursor;
import dev.mizan.web.api.Listing;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The orders that routes show, newest first. */
@Singleton
public final class OrderLists {
  static final String ADDRESS = "receipt.delivery.address";

  /** It has the city too. */
  static final String BUYER = "receipt.buyer";

  private static final int BATCH = 100;

  private record After(long createdAt, String id) {}

  private final MongoCollection<Order> orders;
  private final Function<String, List<String>> buyersFoundBy;

  @Inject
  OrderLists(MongoDatabase database, Profiles profiles) {
    this(database, profiles::idsFoundBy);
  }

  OrderLists(MongoDatabase database, Function<String, List<String>> buyersFoundBy) {
    this.buyersFoundBy = buyersFoundBy;
    orders = OrderCollection.in(database);
  }

  /**
   * @param customerId narrows the query to one customer's orders; null for everybody's
   */
  public Listing<Order> page(OrderQuery query, @Nullable String customerId) {
    FindIterable<Order> found =
        find(query, customerId).projection(OrderCollection.WITH_RECEIPT).limit(query.limit() + 1);
    try (MongoCursor<Order> cursor = found.cursor()) {
      List<Order> page = PastOrders.take(cursor, query.limit());
      if (!cursor.hasNext()) {
        return Listing.of(page, null);
      }
      Order last = page.get(page.size() - 1);
      return Listing.of(page, Cursor.of(new After(last.createdAt().toEpochMilli(), last.id())));
    }
  }

  /** Every order that matches, whatever the limit, without its receipt. Close the stream. */
  public Stream<Order> all(OrderQuery query) {
    MongoCursor<Order> cursor =
        find(query, null).projection(OrderCollection.WITHOUT_RECEIPT).cursor();
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(cursor, Spliterator.ORDERED), false)
        .onClose(cursor::close);
  }

  /** Returns how many orders had one. */
  public long eraseAddresses(String customerId) {
    return orders
        .updateMany(
            and(eq(CUSTOMER, customerId), Filters.exists(ADDRESS)),
            Updates.combine(Updates.unset(ADDRESS), Updates.unset(BUYER)))
        .getModifiedCount();
  }

  private FindIterable<Order> find(OrderQuery query, @Nullable String customerId) {
    List<Bson> filters = new ArrayList<>();
    filters.add(
        OrderCollection.stageIs(
            stage ->
                stage.isShown() && (query.status() == null || query.status() == stage.status())));
    if (customerId != null) {
      filters.add(eq(CUSTOMER, customerId));
    }
    if (query.customerId() != null) {
      filters.add(eq(CUSTOMER, query.customerId()));
    }
    if (query.externalId() != null) {
      filters.add(eq(OrderCollection.EXTERNAL_ID, query.externalId()));
    }
    if (query.q() != null && !query.q().isBlank()) {
      filters.add(OrderSearch.matching(query.q(), buyersFoundBy.apply(query.q())));
    }
    if (query.from() != null) {
      filters.add(Filters.gte(CREATED_AT, query.from()));
    }
    if (query.to() != null) {
      filters.add(lte(CREATED_AT, query.to()));
    }
    if (query.cursor() != null) {
      After after = Cursor.read(query.cursor(), After.class);
      Instant at = Instant.ofEpochMilli(after.createdAt());
      filters.add(lte(CREATED_AT, at));
      filters.add(Filters.or(lt(CREATED_AT, at), lt(ID, after.id())));
    }
    return orders.find(and(filters)).sort(Sorts.descending(CREATED_AT, ID)).batchSize(BATCH);
  }
}
