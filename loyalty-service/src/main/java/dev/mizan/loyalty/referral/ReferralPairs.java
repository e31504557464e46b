package dev.mizan.loyalty.referral;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.web.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bson.Document;

/**
 * Which of two customers invited the other. The pair is claimed as an {@code _id}, so it can never
 * be linked both ways.
 */
public final class ReferralPairs {
  private static final String INVITER = "inviterId";

  public record Pair(String inviterId, String friendId) {
    String id() {
      return Json.write(Stream.of(friendId, inviterId).sorted().toList());
    }
  }

  private final MongoCollection<Document> pairs;

  public ReferralPairs(MongoDatabase database) {
    pairs = database.getCollection("referralPairs");
  }

  /** False where the two are linked the other way. */
  boolean claim(Pair pair) {
    Document claim =
        new Document("_id", pair.id()).append("format", 1).append(INVITER, pair.inviterId());
    return GuardedWrites.wins(pairs, new InsertOneModel<>(claim))
        || pairs
                .find(Filters.and(Filters.eq(pair.id()), Filters.eq(INVITER, pair.inviterId())))
                .first()
            != null;
  }

  /** It scans the ids, so it is for erasures. */
  public List<Pair> of(String customerId) {
    List<Pair> found = new ArrayList<>();
    for (Document stored :
        pairs.find(Filters.regex("_id", Pattern.quote(Json.write(customerId))))) {
      List<String> both = List.of(Json.read(stored.getString("_id"), String[].class));
      String inviterId = stored.getString(INVITER);
      if (both.contains(customerId)) {
        found.add(new Pair(inviterId, both.get(1 - both.indexOf(inviterId))));
      }
    }
    return found;
  }

  public void replace(Pair before, Pair after) {
    claim(after);
    pairs.deleteOne(Filters.eq(before.id()));
  }
}
