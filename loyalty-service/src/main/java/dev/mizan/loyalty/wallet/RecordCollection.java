package dev.mizan.loyalty.wallet;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import dev.mizan.data.store.Formats;
import dev.mizan.engine.points.ChallengeProgress;
import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.ExpiryNotice;
import dev.mizan.loyalty.ledger.Grant;
import dev.mizan.loyalty.paging.Page;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.purchase.Purchase;
import dev.mizan.loyalty.purchase.Tallies.Tally;
import dev.mizan.web.json.Json;
import java.util.List;
import org.bson.Document;
import org.bson.conversions.Bson;

/**
 * A collection of records that belong to wallets. A record's {@code _id} begins with its owner, so
 * one customer's are found by a range of ids, and its {@code version} is that of the wallet's write
 * that made it.
 */
record RecordCollection<T>(String name, Class<T> type) {
  static final RecordCollection<Page> PAGES = new RecordCollection<>("pages", Page.class);
  static final RecordCollection<Grant> GRANTS = new RecordCollection<>("grants", Grant.class);
  static final RecordCollection<Purchase> PURCHASES =
      new RecordCollection<>("purchases", Purchase.class);
  static final RecordCollection<Tally> TALLIES = new RecordCollection<>("tallies", Tally.class);
  static final RecordCollection<Entry> ENTRIES = new RecordCollection<>("entries", Entry.class);
  static final RecordCollection<Posting> POSTINGS =
      new RecordCollection<>("postings", Posting.class);
  static final RecordCollection<ExpiryNotice> NOTICES =
      new RecordCollection<>("notices", ExpiryNotice.class);

  static final RecordCollection<Prize> PRIZES = new RecordCollection<>("prizes", Prize.class);
  static final RecordCollection<EarnedPrize> EARNED_PRIZES =
      new RecordCollection<>("earnedPrizes", EarnedPrize.class);
  static final RecordCollection<EarnedPrize.Latest> LATEST_PRIZES =
      new RecordCollection<>("latestPrizes", EarnedPrize.Latest.class);
  static final RecordCollection<ChallengeProgress> CHALLENGES =
      new RecordCollection<>("challengeProgress", ChallengeProgress.class);

  static final List<RecordCollection<?>> ALL =
      List.of(
          PAGES,
          GRANTS,
          PURCHASES,
          TALLIES,
          ENTRIES,
          POSTINGS,
          NOTICES,
          PRIZES,
          EARNED_PRIZES,
          LATEST_PRIZES,
          CHALLENGES);

  static final String ID = "_id";
  static final String OWNER = "customerId";
  static final String VERSION = "version";
  static final String BODY = "body";
  private static final int FORMAT = 1;

  /** The length keeps apart two customers of whom one's id is the start of the other's. */
  static String id(String customerId, String key) {
    return customerId.length() + ":" + customerId + "/" + key;
  }

  static String entryKey(long sequence) {
    String digits = Long.toString(sequence);
    return "0".repeat(Math.max(0, 12 - digits.length())) + digits;
  }

  /** Sorts after the ids of all the customer's records, and before the next customer's. */
  static String idAfterAllOf(String customerId) {
    return customerId.length() + ":" + customerId + "0";
  }

  static Bson allOf(String customerId) {
    return Filters.and(
        Filters.gte(ID, id(customerId, "")), Filters.lt(ID, idAfterAllOf(customerId)));
  }

  Document write(String id, long version, T record) {
    return new Document(ID, id)
        .append("format", FORMAT)
        .append(VERSION, version)
        .append(BODY, Json.write(record));
  }

  T read(Document stored) {
    Formats.requireKnown("record in " + name, stored.getInteger("format"), FORMAT);
    return Json.read(stored.getString(BODY), type);
  }

  MongoCollection<Document> in(MongoDatabase database) {
    return database.getCollection(name);
  }
}
