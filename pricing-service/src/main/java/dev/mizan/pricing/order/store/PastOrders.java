package dev.mizan.pricing.order.store;

import static dev.mizan.pricing.order.store.OrderCollection.CREATED_AT;
import static dev.mizan.pricing.order.store.OrderCollection.ID;

import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.money.Money;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.quote.OrderHistory;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Reads many orders in bounded memory, without their receipts. A sale is an order that was
 * confirmed and not cancelled, and a range of times includes both its ends. Every method blocks.
 */
@Singleton
public final class PastOrders implements OrderHistory {
  /** Large orders make a page shorter, so that it stays a few megabytes. */
  private static final int LINES_A_PAGE = 10_000;

  private static final int BATCH = 100;

  private final MongoCollection<Order> orders;

  public PastOrders(MongoDatabase database) {
    orders = OrderCollection.in(database);
  }

  @Override
  public Customer.History of(String customerId, Currency shopCurrency, @Nullable Instant before) {
    Bson theirs =
        Filters.and(
            Filters.eq(OrderCollection.CUSTOMER, customerId),
            Filters.ne("state.progress.confirmedAt", null),
            before == null ? Filters.empty() : Filters.lt(CREATED_AT, before));
    long ever = 0;
    long count = 0;
    long spend = 0;
    Instant last = null;
    for (Document order :
        orders
            .find(theirs, Document.class)
            .projection(
                Projections.include(
                    CREATED_AT,
                    OrderCollection.STAGE,
                    "purchase.currency",
                    "purchase.total",
                    "state.refunded"))) {
      ever++;
      Document state = order.get("state", Document.class);
      if (Stage.valueOf(state.get("progress", Document.class).getString("stage")).outcome()
          == OrderOutcome.CONFIRMED) {
        count++;
        Instant placed = order.get("placement", Document.class).getDate("createdAt").toInstant();
        last = last == null || placed.isAfter(last) ? placed : last;
        Document purchase = order.get("purchase", Document.class);
        if (shopCurrency.getCurrencyCode().equals(purchase.getString("currency"))) {
          spend +=
              purchase.getLong("total") - state.get("refunded", Document.class).getLong("amount");
        }
      }
    }
    return new Customer.History(count, Money.major(spend, shopCurrency), last, ever);
  }

  /** Whether the customer has an order that was confirmed and not cancelled. */
  public boolean hasOrdered(String customerId) {
    Bson theirs =
        Filters.and(Filters.eq(OrderCollection.CUSTOMER, customerId), OrderCollection.isSale());
    return orders.find(theirs, Document.class).projection(Projections.include(ID)).first() != null;
  }

  /** A customer's newest orders, the hidden ones too, each with its stage. */
  public Map<String, Stage> newestOf(String customerId, int most) {
    Map<String, Stage> stages = new LinkedHashMap<>();
    orders
        .find(Filters.eq(OrderCollection.CUSTOMER, customerId), OutcomeReader.Glance.class)
        .projection(Projections.include("state.progress"))
        .sort(Sorts.descending(CREATED_AT))
        .limit(most)
        .forEach(order -> stages.put(order.id(), order.state().progress().stage()));
    return stages;
  }

  public long count(Instant from, Instant to) {
    return orders.countDocuments(sales(from, to));
  }

  /** The next orders by id, the hidden ones too. Only an empty page is the end. */
  public List<Order> pageOfAll(@Nullable String afterId, int limit) {
    FindIterable<Order> found =
        orders
            .find(afterId == null ? Filters.empty() : Filters.gt(ID, afterId))
            .projection(OrderCollection.WITHOUT_RECEIPT)
            .sort(Sorts.ascending(ID))
            .limit(limit)
            .batchSize(BATCH);
    try (MongoCursor<Order> cursor = found.cursor()) {
      return take(cursor, limit);
    }
  }

  /** Oldest first. Each has its delivery, and not its stored quote. */
  public void forEachSale(Instant from, Instant to, Consumer<Order> action) {
    orders
        .find(sales(from, to))
        .projection(Projections.exclude("outbox", "receipt.pricing", "receipt.lines"))
        .sort(Sorts.ascending(CREATED_AT))
        .batchSize(BATCH)
        .forEach(action);
  }

  /** Every sale that got this promotion, without its receipt. */
  public void forEachSaleWith(String promotionId, Consumer<Order> action) {
    orders
        .find(
            Filters.and(
                Filters.eq(OrderCollection.PROMOTION, promotionId), OrderCollection.isSale()))
        .projection(OrderCollection.WITHOUT_RECEIPT)
        .batchSize(BATCH)
        .forEach(action);
  }

  /** Those of the customers who have ever placed an order. */
  public Set<String> withAnOrder(Collection<String> customerIds) {
    return orders
        .distinct(
            OrderCollection.CUSTOMER,
            Filters.in(OrderCollection.CUSTOMER, customerIds),
            String.class)
        .into(new HashSet<>());
  }

  /** Takes orders until they have a page's worth of lines, and always at least one. */
  static List<Order> take(MongoCursor<Order> cursor, int limit) {
    List<Order> page = new ArrayList<>();
    for (int lines = 0; lines < LINES_A_PAGE && page.size() < limit && cursor.hasNext(); ) {
      Order order = cursor.next();
      page.add(order);
      lines += order.purchase().lines().size();
    }
    return page;
  }

  private static Bson sales(Instant from, Instant to) {
    return Filters.and(
        Filters.gte(CREATED_AT, from), Filters.lte(CREATED_AT, to), OrderCollection.isSale());
  }
}
