package dev.mizan.holds.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.data.store.ErasedKeys;
import dev.mizan.data.store.SharedReads;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bson.Document;

/**
 * What erased customers had taken of their own pools. It is kept under a keyed hash of each pool's
 * id, and counts against the pool that the same customer id opens later.
 */
public final class ErasedPools {
  private static final String TAKEN = "taken";

  /** In a pool that is being erased: the count that is to be remembered. */
  private static final String TOTAL = "erasedTotal";

  private final MongoCollection<Document> pools;
  private final MongoCollection<Document> erased;
  private final SharedReads<Document> reads;
  private final ErasedKeys keys;

  public ErasedPools(MongoDatabase database) {
    pools = database.getCollection(PoolStore.COLLECTION);
    erased = database.getCollection("erasedPools");
    reads = SharedReads.prompt(erased);
    keys = new ErasedKeys(database);
  }

  /** By pool, for those that have any. No ids take no round trip. */
  public Map<String, Long> taken(Collection<String> poolIds) {
    Map<String, String> poolByHash = new HashMap<>();
    poolIds.forEach(id -> poolByHash.put(keys.of(id), id));
    Map<String, Long> taken = new HashMap<>();
    reads
        .findAll(poolByHash.keySet())
        .forEach(found -> taken.put(poolByHash.get(found.getString("_id")), found.getLong(TAKEN)));
    return taken;
  }

  /**
   * Remembers and deletes these pools. What an unpaid order holds counts as taken, since it may yet
   * be paid. No move but a reserve creates a pool, so one that is on its way changes nothing.
   */
  public void erase(Pattern poolIds) {
    for (Document pool : pools.find(Filters.regex("_id", poolIds))) {
      String id = pool.getString("_id");
      // The sum is fixed in the pool first, so that a repeat does not add it again.
      long sum = PoolStore.decode(pool).balance().taken() + taken(List.of(id)).getOrDefault(id, 0L);
      pools.updateOne(
          Filters.and(Filters.eq(id), Filters.exists(TOTAL, false)), Updates.set(TOTAL, sum));
      Document fixed = pools.find(Filters.eq(id)).first();
      if (fixed != null && fixed.get(TOTAL) instanceof Long total && total > 0) {
        erased.updateOne(
            Filters.eq(keys.of(id)),
            Updates.combine(PoolStore.FORMAT, Updates.max(TAKEN, total)),
            new UpdateOptions().upsert(true));
      }
      pools.deleteOne(Filters.eq(id));
    }
  }
}
