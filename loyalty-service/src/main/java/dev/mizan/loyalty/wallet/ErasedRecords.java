package dev.mizan.loyalty.wallet;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.ReplaceOptions;
import dev.mizan.data.store.ErasedKeys;
import dev.mizan.engine.points.ChallengeProgress;
import dev.mizan.loyalty.purchase.Tallies;
import dev.mizan.loyalty.purchase.Tallies.Tally;
import java.util.Optional;
import org.bson.Document;

/**
 * What erased customers had been given. Each record lies in its own book under a keyed hash of its
 * id, and stands in for it until the same customer id has written its own.
 */
record ErasedRecords(MongoDatabase database, ErasedKeys keys) {

  /** Where the record would lie after an erasure, if it is one that outlasts that. */
  Optional<String> idOf(RecordCollection<?> book, String customerId, String key) {
    boolean lasts =
        book.equals(RecordCollection.CHALLENGES)
            || (book.equals(RecordCollection.TALLIES) && Tallies.outlastsErasure(key));
    return lasts ? Optional.of(keys.of(RecordCollection.id(customerId, key))) : Optional.empty();
  }

  /** For a wallet that is frozen. It may be repeated. */
  void remember(String customerId, Wallet wallet) {
    int prefix = RecordCollection.id(customerId, "").length();
    for (Document stored : all(RecordCollection.TALLIES, customerId)) {
      String key = stored.getString(RecordCollection.ID).substring(prefix);
      put(RecordCollection.TALLIES, customerId, key, RecordCollection.TALLIES.read(stored));
    }
    for (Document stored : all(RecordCollection.CHALLENGES, customerId)) {
      String key = stored.getString(RecordCollection.ID).substring(prefix);
      ChallengeProgress was = RecordCollection.CHALLENGES.read(stored);
      // Steps toward the next reward belong to the orders, which have moved to the alias.
      long given = was.redeemed();
      put(
          RecordCollection.CHALLENGES,
          customerId,
          key,
          new ChallengeProgress(
              Math.min(was.counted(), given),
              Math.min(was.matured(), given),
              given,
              was.completed()));
    }
    if (wallet.standing().invitation() != null) {
      put(RecordCollection.TALLIES, customerId, Tallies.WAS_INVITED, new Tally(1));
    }
  }

  private Iterable<Document> all(RecordCollection<?> book, String customerId) {
    return book.in(database).find(RecordCollection.allOf(customerId));
  }

  private <T> void put(RecordCollection<T> book, String customerId, String key, T record) {
    idOf(book, customerId, key)
        .ifPresent(
            id ->
                book.in(database)
                    .replaceOne(
                        Filters.eq(id),
                        book.write(id, 0, record),
                        new ReplaceOptions().upsert(true)));
  }
}
