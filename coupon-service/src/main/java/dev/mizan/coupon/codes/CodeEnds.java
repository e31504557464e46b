package dev.mizan.coupon.codes;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bson.Document;

/** The ends that imported codes brought with them. Every method blocks. */
@Singleton
public final class CodeEnds {
  private static final String END = "endsAt";

  private final MongoCollection<Document> ends;

  CodeEnds(MongoDatabase database) {
    ends = database.getCollection("code_ends");
  }

  /** Call it before the batch's codes are claimed, so that none ever works without its end. */
  void put(String batchId, Map<String, Instant> byCode) {
    // A loser was stored by an earlier turn of the same job.
    var unused =
        GuardedWrites.losersOf(
            ends,
            byCode.entrySet().stream()
                .map(
                    end ->
                        new InsertOneModel<>(
                            new Document("_id", key(batchId, end.getKey()))
                                .append("format", 1)
                                .append(END, Date.from(end.getValue()))))
                .toList());
  }

  /** Reads nothing for a batch without ends. */
  public Map<String, Instant> of(String batchId, List<String> codes) {
    Map<String, Instant> byCode = new HashMap<>();
    if (CodeBatch.hasEnds(batchId)) {
      ends.find(Filters.in("_id", codes.stream().map(code -> key(batchId, code)).toList()))
          .forEach(
              end ->
                  byCode.put(
                      end.getString("_id").substring(key(batchId, "").length()),
                      end.getDate(END).toInstant()));
    }
    return byCode;
  }

  void drop(CodeBatch batch) {
    if (CodeBatch.hasEnds(batch.id())) {
      ends.deleteMany(
          Filters.in("_id", batch.codes().stream().map(code -> key(batch.id(), code)).toList()));
    }
  }

  private static String key(String batchId, String code) {
    return batchId + "/" + code;
  }
}
