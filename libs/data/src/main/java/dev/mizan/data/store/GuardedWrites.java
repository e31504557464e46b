package dev.mizan.data.store;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.MongoWriteException;
import com.mongodb.bulk.BulkWriteError;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.WriteModel;
import dev.mizan.web.api.FailureKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bson.BsonDocument;
import org.bson.BsonMaximumSizeExceededException;
import org.bson.codecs.Codec;
import org.bson.codecs.configuration.CodecRegistry;
import org.bson.conversions.Bson;

/** Inserts and guarded upserts, each of which loses its race as a duplicate key. */
public final class GuardedWrites {
  private GuardedWrites() {}

  /**
   * What came of the writes that were not made, by their positions.
   *
   * @param failures each concerns its own write alone
   */
  record Outcome(Set<Integer> losers, NavigableMap<Integer, RuntimeException> failures) {
    /** The losers in this range of positions. It throws the first failure in the range. */
    Set<Integer> losersIn(int from, int to) {
      Map.Entry<Integer, RuntimeException> failed = failures.ceilingEntry(from);
      if (failed != null && failed.getKey() < to) {
        throw failed.getValue();
      }
      return IntStream.range(from, to).filter(losers::contains).boxed().collect(Collectors.toSet());
    }
  }

  /**
   * Tries every write, and returns the positions of those that lost. Where the store refuses one
   * for another reason, the others are made before that is thrown.
   */
  public static <D> Set<Integer> losersOf(
      MongoCollection<D> collection, List<? extends WriteModel<D>> writes) {
    return attempt(collection, writes).losersIn(0, writes.size());
  }

  /** Throws only where it is not known which were made. */
  static <D> Outcome attempt(MongoCollection<D> collection, List<? extends WriteModel<D>> writes) {
    Outcome outcome = new Outcome(new HashSet<>(), new TreeMap<>());
    List<Integer> sent = new ArrayList<>();
    for (int i = 0; i < writes.size(); i++) {
      // The driver would give up the whole bulk for it, perhaps half way.
      if (fits(collection, writes.get(i))) {
        sent.add(i);
      } else {
        outcome
            .failures()
            .put(i, new BsonMaximumSizeExceededException("A document is past 16 MiB"));
      }
    }
    if (sent.isEmpty()) {
      return outcome;
    }
    try {
      collection.bulkWrite(
          sent.stream().<WriteModel<D>>map(writes::get).toList(),
          new BulkWriteOptions().ordered(false));
    } catch (MongoBulkWriteException failure) {
      // After an outage the store may not have tried the rest.
      if (FailureKind.of(failure) == FailureKind.OUTAGE) {
        throw failure;
      }
      for (BulkWriteError error : failure.getWriteErrors()) {
        int position = sent.get(error.getIndex());
        if (error.getCategory() == ErrorCategory.DUPLICATE_KEY) {
          outcome.losers().add(position);
        } else {
          outcome
              .failures()
              .put(position, new MongoWriteException(error, failure.getServerAddress(), Set.of()));
        }
      }
    }
    return outcome;
  }

  public static <D> boolean wins(MongoCollection<D> collection, WriteModel<D> write) {
    return losersOf(collection, List.of(write)).isEmpty();
  }

  private static <D> boolean fits(MongoCollection<D> collection, WriteModel<D> write) {
    CodecRegistry codecs = collection.getCodecRegistry();
    Codec<D> codec = codecs.get(collection.getDocumentClass());
    if (write instanceof InsertOneModel<D> insert) {
      return DocumentSize.fits(insert.getDocument(), codec, DocumentSize.MONGODB_LIMIT);
    } else if (write instanceof ReplaceOneModel<D> replace) {
      return DocumentSize.fits(replace.getReplacement(), codec, DocumentSize.MONGODB_LIMIT);
    }
    Bson change = write instanceof UpdateOneModel<D> update ? update.getUpdate() : null;
    return change == null
        || DocumentSize.fits(
            change.toBsonDocument(collection.getDocumentClass(), codecs),
            codecs.get(BsonDocument.class),
            DocumentSize.MONGODB_LIMIT);
  }
}
