package dev.mizan.loyalty.migration;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.loyalty.order.WalletlessSales;
import dev.mizan.web.client.ServiceClients;
import dev.mizan.web.fitness.Unfit;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/**
 * The events of guests' orders, and of those in another currency, were consumed without a posting
 * for their sellers. Only pricing has those orders, and a migration cannot ask it. So this notes
 * the debt, and the running service then reads pricing's orders once, a page at a time.
 */
@Singleton
public final class SettlePastOrders implements Migration {
  private static final String COLLECTION = "backfills";
  private static final String ID = "walletless-sales";
  private static final String AFTER = "after";

  @Override
  public int number() {
    return 7;
  }

  @Override
  public String description() {
    return "Bring past orders of guests, and those in other currencies, into the settlement";
  }

  @Override
  public void apply(MongoDatabase database) {
    GuardedWrites.wins(
        database.getCollection(COLLECTION),
        new InsertOneModel<>(new Document("_id", ID).append("format", 1)));
  }

  /**
   * @param next null once a page is empty
   */
  record Page(List<Listed> orders, @Nullable String next) {}

  /**
   * @param state null for a hidden order
   */
  record Listed(@Nullable OrderEvent state) {}

  /** Posting an order again changes nothing, so replicas may overlap, and any may die. */
  static void catchUp(
      MongoDatabase database, WalletlessSales sales, Function<Optional<String>, Page> pageAfter) {
    MongoCollection<Document> debts = database.getCollection(COLLECTION);
    for (Document debt = debts.find(Filters.eq(ID)).first();
        debt != null;
        debt = debts.find(Filters.eq(ID)).first()) {
      Page page = pageAfter.apply(Optional.ofNullable(debt.getString(AFTER)));
      page.orders().stream()
          .flatMap(order -> Stream.ofNullable(order.state()))
          .forEach(sales::follow);
      if (page.next() == null) {
        debts.deleteOne(Filters.eq(ID));
      } else {
        debts.updateOne(Filters.eq(ID), Updates.set(AFTER, page.next()));
      }
    }
  }

  @Singleton
  record Reader(MongoDatabase database, WalletlessSales sales, ServiceClients services) {

    @Scheduled(
        identity = "past-orders",
        every = "10s",
        concurrentExecution = SKIP,
        skipExecutionIf = Unfit.class)
    void read() {
      catchUp(
          database,
          sales,
          after ->
              services
                  .pricing()
                  .get(
                      "/internal/v1/orders/ledgers?limit=100"
                          + after.map(id -> "&after=" + id).orElse(""),
                      Page.class)
                  .await()
                  .indefinitely());
    }
  }
}
