package dev.mizan.coupon.migration;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.migration.Migration;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;
import org.bson.conversions.Bson;

/**
 * Moves each use of a personal code from the pool {@code issued:COUPON} to the pools that {@code
 * usageLimit} and {@code usagePerUser} are held against.
 */
@Singleton
record CountPersonalUses() implements Migration {
  private static final String ISSUED = "issued:";

  /** The last order that was added to a pool. Orders go in turn, so a restart adds none twice. */
  private static final String COUNTED = "countedOrder";

  @Override
  public int number() {
    return 3;
  }

  @Override
  public String description() {
    return "Count the uses of personal codes against usageLimit and usagePerUser";
  }

  @Override
  public void apply(MongoDatabase database) {
    MongoCollection<Document> holds = database.getCollection("holds");
    MongoCollection<Document> pools = database.getCollection("pools");
    Bson oldPools = Filters.regex("_id", "^" + ISSUED);
    if (pools.find(oldPools).first() == null) {
      return;
    }
    holds
        .find(Filters.regex("shares.pool", "^" + ISSUED))
        .sort(Sorts.ascending("_id"))
        .forEach(
            hold ->
                holds.updateOne(
                    Filters.eq(hold.getString("_id")), Updates.set("shares", move(hold, pools))));
    pools.updateMany(Filters.exists(COUNTED), Updates.unset(COUNTED));
    pools.deleteMany(oldPools);
  }

  /** Returns the hold's new shares. */
  private static List<Document> move(Document hold, MongoCollection<Document> pools) {
    List<Document> shares = new ArrayList<>();
    for (Document share : hold.getList("shares", Document.class)) {
      String pool = share.getString("pool");
      if (pool.startsWith(ISSUED)) {
        for (String target :
            targets(pool.substring(ISSUED.length()), hold.getString("customerId"))) {
          count(hold, target, pools);
          shares.add(new Document("pool", target).append("amount", 1L));
        }
      } else {
        shares.add(share);
      }
    }
    return shares;
  }

  /** An erased customer has no pools. */
  private static List<String> targets(String couponId, String customerId) {
    String uses = "uses:" + couponId;
    return customerId.startsWith("erased:")
        ? List.of(uses)
        : List.of("customer:" + couponId + ":" + customerId, uses);
  }

  /** The hold's state decides, so a step that a crash left in the old pool needs no settling. */
  private static void count(Document hold, String pool, MongoCollection<Document> pools) {
    String state = hold.getString("state");
    if (state.equals("RELEASED")) {
      return;
    }
    String orderId = hold.getString("_id");
    pools.updateOne(
        Filters.eq(pool), Updates.setOnInsert("format", 1), new UpdateOptions().upsert(true));
    pools.updateOne(
        Filters.and(Filters.eq(pool), Filters.ne(COUNTED, orderId)),
        Updates.combine(
            Updates.inc(state.equals("HELD") ? "reserved" : "used", 1L),
            Updates.inc("load", 1L),
            Updates.set(COUNTED, orderId)));
  }
}
