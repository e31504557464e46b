package dev.mizan.loyalty.card;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import dev.mizan.data.store.GuardedWrites;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bson.Document;
import org.bson.types.ObjectId;

/**
 * Leads to a gift card from its code's hash. A card's own id is random, so the hash need never be
 * shown. Every method blocks.
 */
@Singleton
public record CardKeys(MongoDatabase database, Cards cards) {
  private static final String CARD = "cardId";

  /** Card ids by key, without the keys that lead nowhere. */
  public Map<String, String> idsOf(Collection<String> keys) {
    Map<String, String> ids = new HashMap<>();
    if (!keys.isEmpty()) {
      links()
          .find(Filters.in("_id", keys))
          .forEach(link -> ids.put(link.getString("_id"), link.getString(CARD)));
    }
    return ids;
  }

  /** Cards by key, without the keys that lead nowhere. */
  public Map<String, Card> cardsOf(Collection<String> keys) {
    Map<String, String> ids = idsOf(keys);
    Map<String, Card> byId = ids.isEmpty() ? Map.of() : cards.read(ids.values());
    Map<String, Card> byKey = new HashMap<>();
    ids.forEach((key, id) -> byKey.compute(key, (same, none) -> byId.get(id)));
    return byKey;
  }

  /**
   * Makes the cards whose codes are free, and returns the card of each code, new or not. A code is
   * claimed before its card is made, so whoever follows a crash makes the card under the same id.
   *
   * @param drafts each with its code's hash in place of an id
   */
  public Collection<Card> issue(List<Cards.Draft> drafts, String by) {
    List<String> hashes = drafts.stream().map(draft -> draft.card().id()).toList();
    GuardedWrites.losersOf(
        links(),
        hashes.stream()
            .map(
                hash ->
                    new InsertOneModel<>(
                        new Document("_id", hash)
                            .append("format", 1)
                            .append(CARD, new ObjectId().toHexString())))
            .toList());
    Map<String, String> ids = idsOf(hashes);
    cards.create(
        drafts.stream()
            .map(
                draft ->
                    new Cards.Draft(
                        draft.card().withId(Objects.requireNonNull(ids.get(draft.card().id()))),
                        draft.amount()))
            .toList(),
        by);
    return cards.read(ids.values()).values();
  }

  private MongoCollection<Document> links() {
    return database.getCollection("cardKeys");
  }
}
