package dev.mizan.pricing.customer;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.ErasedKeys;
import dev.mizan.data.store.SharedReads;
import dev.mizan.engine.cart.Customer;
import jakarta.inject.Singleton;
import org.bson.Document;

/**
 * How many orders erased customers had placed, under a keyed hash of their id, so that the same id
 * has no second first order. Every method blocks.
 */
@Singleton
public final class ErasedCustomers {
  private static final String ORDERS = "orderCount";
  private static final String EVER = "everConfirmed";

  /** As in {@link Customer.History}. */
  public record Counts(long orderCount, long everConfirmed) {
    public Customer.History addedTo(Customer.History own) {
      return new Customer.History(
          own.orderCount() + orderCount,
          own.spend(),
          own.lastOrderAt(),
          own.everConfirmed() + everConfirmed);
    }
  }

  private final MongoCollection<Document> erased;
  private final SharedReads<Document> reads;
  private final ErasedKeys keys;

  ErasedCustomers(MongoDatabase database) {
    erased = database.getCollection("erasedCustomers");
    reads = SharedReads.prompt(erased);
    keys = new ErasedKeys(database);
  }

  public Counts of(String customerId) {
    return reads
        .find(keys.of(customerId))
        .map(stored -> new Counts(stored.getLong(ORDERS), stored.getLong(EVER)))
        .orElse(new Counts(0, 0));
  }

  /**
   * @param total with what was remembered before, so that it may be repeated
   */
  public void remember(String customerId, Counts total) {
    if (total.orderCount() > 0 || total.everConfirmed() > 0) {
      erased.updateOne(
          Filters.eq(keys.of(customerId)),
          Updates.combine(
              Updates.setOnInsert("format", 1),
              Updates.max(ORDERS, total.orderCount()),
              Updates.max(EVER, total.everConfirmed())),
          new UpdateOptions().upsert(true));
    }
  }
}
