package dev.mizan.pricing.order.store;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import com.mongodb.client.model.WriteModel;
import dev.mizan.data.admin.Search;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Receipt;
import dev.mizan.pricing.order.model.Stage;
import dev.mizan.pricing.search.SearchKeys;
import dev.mizan.pricing.shipping.Address;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bson.BsonArray;
import org.bson.BsonDocument;
import org.bson.BsonDocumentWrapper;
import org.bson.BsonString;
import org.bson.Document;
import org.bson.codecs.configuration.CodecRegistry;
import org.bson.conversions.Bson;

/** Keeps the keys by which an order is found, and matches a search against their indexes. */
@Singleton
final class OrderSearch implements StoreSetup {
  static final String NUMBER = "number";

  /** Inside the address, so that whatever erases that erases them, in any release. */
  private static final String RECIPIENT = OrderLists.ADDRESS + ".keys";

  private static final int BATCH = 200;

  private final MongoCollection<Order> orders;

  OrderSearch(MongoDatabase database) {
    orders = OrderCollection.in(database);
  }

  @Override
  public void apply(MongoDatabase database) {
    orders.createIndex(Indexes.ascending(NUMBER));
    orders.createIndex(Indexes.ascending(RECIPIENT), new IndexOptions().sparse(true));
  }

  /**
   * @param buyers the customers whom the text finds, since a pickup has no recipient
   */
  static Bson matching(String text, List<String> buyers) {
    String typed = text.strip();
    String bare = Search.fold(typed).replaceFirst("^#\\s*", "");
    List<Bson> any =
        new ArrayList<>(
            List.of(
                Filters.eq(OrderCollection.ID, bare),
                Filters.eq(NUMBER, bare),
                Filters.in(
                    OrderCollection.EXTERNAL_ID,
                    typed,
                    "#" + typed,
                    typed.replaceFirst("^#", ""))));
    List<String> keys = SearchKeys.wantedBy(typed);
    if (!keys.isEmpty()) {
      any.add(Filters.all(RECIPIENT, keys));
    }
    any.add(
        Filters.in(
            OrderCollection.CUSTOMER, Stream.concat(buyers.stream(), Stream.of(typed)).toList()));
    return Filters.or(any);
  }

  static BsonDocument withKeys(Receipt receipt, CodecRegistry codecs) {
    BsonDocument stored = BsonDocumentWrapper.asBsonDocument(receipt, codecs);
    Address address = receipt.delivery().address();
    if (address != null) {
      stored
          .getDocument("delivery")
          .getDocument("address")
          .append("keys", new BsonArray(keysOf(address).stream().map(BsonString::new).toList()));
    }
    return stored;
  }

  /** The first release writes no keys, and may go on taking orders during an upgrade. */
  @Scheduled(
      identity = "order-keys",
      every = "1m",
      concurrentExecution = SKIP,
      skipExecutionIf = Unfit.class)
  void addMissingKeys() {
    for (boolean more = true; more; ) {
      List<WriteModel<Order>> writes = new ArrayList<>();
      orders
          .find(
              Filters.and(
                  Filters.eq(NUMBER, null),
                  Filters.ne(OrderCollection.STAGE, Stage.PLACING.name())),
              Document.class)
          .projection(Projections.include(OrderLists.ADDRESS))
          .limit(BATCH)
          .forEach(order -> writes.addAll(keying(order)));
      more = !writes.isEmpty() && orders.bulkWrite(writes).getModifiedCount() > 0;
    }
  }

  private static List<WriteModel<Order>> keying(Document order) {
    String id = order.getString(OrderCollection.ID);
    WriteModel<Order> number =
        new UpdateOneModel<>(Filters.eq(id), Updates.set(NUMBER, Order.numberOf(id)));
    Document address = order.getEmbedded(List.of("receipt", "delivery", "address"), Document.class);
    if (address == null) {
      return List.of(number);
    }
    // Unless the address has been erased since it was read.
    return List.of(
        new UpdateOneModel<>(
            Filters.and(Filters.eq(id), Filters.exists(OrderLists.ADDRESS)),
            Updates.set(
                RECIPIENT,
                SearchKeys.of(address.getString("fullName"), address.getString("phone"), null))),
        number);
  }

  private static List<String> keysOf(Address address) {
    return SearchKeys.of(address.fullName(), address.phone(), null);
  }
}
