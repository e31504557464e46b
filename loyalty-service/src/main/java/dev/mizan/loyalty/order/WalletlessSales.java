package dev.mizan.loyalty.order;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.data.store.Formats;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.data.store.StoreSetup;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.money.Percent;
import dev.mizan.loyalty.cost.CostSplit;
import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.cost.Share;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.function.Consumer;
import org.bson.Document;

/**
 * What sellers are due for the orders that no wallet posts: those of guests, and those in another
 * currency than the shop's. Points pay for neither. Each order is one document, which one write
 * under its version moves on, so an event may come twice, late or never. Every method blocks.
 */
@Singleton
public final class WalletlessSales implements StoreSetup {
  private static final String VERSION = "orderVersion";
  private static final String CURRENCY = "currency";
  private static final String FIRST_AT = "firstAt";
  private static final String LAST_AT = "lastAt";
  private static final String BODY = "body";
  private static final int FORMAT = 1;
  private static final int BATCH = 500;
  private static final Percent NO_SHARE = Percent.of(BigDecimal.ZERO);

  private final MongoCollection<Document> sales;
  private final Currency shopCurrency;

  /**
   * @param shares what the postings add up to
   */
  private record Books(List<Share> shares, List<Posting> postings) {}

  public WalletlessSales(MongoDatabase database, Shop shop) {
    this.sales = database.getCollection("walletlessSales");
    this.shopCurrency = shop.currency();
  }

  @Override
  public void apply(MongoDatabase database) {
    sales.createIndex(Indexes.ascending(LAST_AT));
  }

  /** Passes over an order that a wallet posts, that was never confirmed, or that has no seller. */
  public void follow(OrderEvent order) {
    Instant confirmedAt = order.confirmedAt();
    if (confirmedAt == null
        || (!order.guest() && order.currency().equals(shopCurrency))
        || order.lines().stream().allMatch(line -> line.sellerId() == null)) {
      return;
    }
    boolean done;
    do {
      done = tryToPost(order, confirmedAt);
    } while (!done);
  }

  /** Both ends are inclusive. */
  public void postings(Currency currency, Instant from, Instant to, Consumer<Posting> reader) {
    sales
        .find(
            Filters.and(
                Filters.gte(LAST_AT, Date.from(from)),
                Filters.lte(FIRST_AT, Date.from(to)),
                Filters.eq(CURRENCY, currency.getCurrencyCode())))
        .batchSize(BATCH)
        .forEach(
            stored ->
                read(stored).postings().stream()
                    .filter(posting -> !posting.at().isBefore(from) && !posting.at().isAfter(to))
                    .forEach(reader));
  }

  /** Returns false where another write came first. */
  private boolean tryToPost(OrderEvent order, Instant confirmedAt) {
    Document stored = sales.find(Filters.eq(order.id())).first();
    long seen = stored == null ? -1 : stored.getLong(VERSION);
    if (order.version() <= seen) {
      return true;
    }
    Books before = stored == null ? new Books(List.of(), List.of()) : read(stored);
    CostSplit split = new CostSplit(order, seller -> NO_SHARE);
    List<Posting> postings = new ArrayList<>(before.postings());
    postings.addAll(split.postingsSince(stored == null ? null : before.shares(), confirmedAt));
    Document after =
        new Document("_id", order.id())
            .append("format", FORMAT)
            .append(VERSION, order.version())
            .append(CURRENCY, order.currency().getCurrencyCode())
            .append(FIRST_AT, Date.from(Collections.min(List.of(confirmedAt, order.createdAt()))))
            .append(LAST_AT, Date.from(Collections.max(List.of(confirmedAt, order.updatedAt()))))
            .append(BODY, Json.write(new Books(split.afterRefunds(), postings)));
    return GuardedWrites.wins(
        sales,
        new ReplaceOneModel<>(
            Filters.and(Filters.eq(order.id()), Filters.eq(VERSION, seen)),
            after,
            new ReplaceOptions().upsert(true)));
  }

  private static Books read(Document stored) {
    Formats.requireKnown("sale without a wallet", stored.getInteger("format"), FORMAT);
    return Json.read(stored.getString(BODY), Books.class);
  }
}
