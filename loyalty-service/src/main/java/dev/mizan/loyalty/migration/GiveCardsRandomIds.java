package dev.mizan.loyalty.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.data.migration.FormerCardIds;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.bson.types.Binary;
import org.bson.types.ObjectId;

/**
 * A gift card's id was a hash of its code. This gives each card a random id, and keeps the hash as
 * the key that leads to it. It also links the stand-ins by which pricing's stored orders name their
 * cards from here on; see {@link FormerCardIds}. Store credit had a random id already.
 */
@Singleton
public final class GiveCardsRandomIds implements Migration {
  private static final String CARDS = "giftCards";
  private static final String ENTRIES = "cardEntries";
  private static final String USES = "cardUses";
  private static final String KEYS = "cardKeys";
  private static final String ID = "_id";
  private static final String CARD = "cardId";
  private static final String BODY = "body";
  private static final Bson UNMOVED = Filters.eq("format", 1);
  private static final int BATCH = 500;

  @Override
  public int number() {
    return 4;
  }

  @Override
  public String description() {
    return "Give gift cards ids that tell nothing of their codes";
  }

  @Override
  public void apply(MongoDatabase database) {
    fileJournals(database);
    inBatches(
        database.getCollection(CARDS).find(Filters.and(UNMOVED, Filters.ne("last4", null))),
        cards ->
            link(
                database,
                cards.stream()
                    .collect(
                        Collectors.toMap(
                            card -> card.getString(ID), card -> new ObjectId().toHexString()))));
    linkStandIns(database);
    renameInHolds(database);
    renameInAnswers(database);
    Stream.of(ENTRIES, USES, CARDS).forEach(collection -> move(database, collection));
  }

  /** A write that was cut short left its entries and uses in the card's own document. */
  private static void fileJournals(MongoDatabase database) {
    MongoCollection<Document> cards = database.getCollection(CARDS);
    for (Document card :
        cards.find(Filters.and(UNMOVED, Filters.exists("wakeAt"))).batchSize(BATCH)) {
      for (String book : List.of(ENTRIES, USES)) {
        GuardedWrites.losersOf(
            database.getCollection(book),
            card.getList(book, Document.class, List.of()).stream()
                .map(
                    record ->
                        new ReplaceOneModel<>(
                            Filters.and(
                                Filters.eq(record.getString(ID)),
                                Filters.lt("version", record.getLong("version"))),
                            record,
                            new ReplaceOptions().upsert(true)))
                .toList());
      }
      cards.updateOne(
          Filters.eq(card.getString(ID)),
          Updates.combine(Updates.unset(ENTRIES), Updates.unset(USES), Updates.unset("wakeAt")));
    }
  }

  /** Uses lie by card, so they are first gathered by order, in a collection for the purpose. */
  private static void linkStandIns(MongoDatabase database) {
    MongoCollection<Document> byOrder = database.getCollection("cardPaymentsByOrder");
    inBatches(
        database
            .getCollection(USES)
            .find(Filters.and(UNMOVED, Filters.regex(ID, "^[^/]+/PAYMENT/"))),
        uses ->
            byOrder.bulkWrite(
                uses.stream()
                    .map(use -> Json.read(use.getString(BODY), JsonNode.class))
                    .map(
                        use ->
                            new UpdateOneModel<Document>(
                                Filters.eq(use.path("causeId").asText()),
                                Updates.set(
                                    "paid." + use.path(CARD).asText(), use.path("amount").asLong()),
                                new UpdateOptions().upsert(true)))
                    .toList()));
    inBatches(
        byOrder.find(),
        orders -> {
          Map<String, String> formerIds = new HashMap<>();
          for (Document order : orders) {
            Document paid = order.get("paid", Document.class);
            FormerCardIds.standIns(
                    order.getString(ID),
                    paid.keySet().stream().map(id -> new CardClaim(id, paid.getLong(id))).toList())
                .forEach((former, standIn) -> formerIds.put(standIn, former));
          }
          Map<String, String> newIds = newIds(database, formerIds.values());
          formerIds.replaceAll((standIn, former) -> newIds.getOrDefault(former, former));
          link(database, formerIds);
        });
    byOrder.drop();
  }

  private static void renameInHolds(MongoDatabase database) {
    MongoCollection<Document> tickets = database.getCollection("openHolds");
    for (Document ticket : tickets.find(Filters.exists("cardIds.0")).batchSize(BATCH)) {
      List<String> ids = ticket.getList("cardIds", String.class);
      Map<String, String> newIds = newIds(database, ids);
      tickets.updateOne(
          Filters.eq(ticket.getString(ID)),
          Updates.set("cardIds", ids.stream().map(id -> newIds.getOrDefault(id, id)).toList()));
    }
  }

  /** The stored answers to making and adjusting a card. */
  private static void renameInAnswers(MongoDatabase database) {
    MongoCollection<Document> keys = database.getCollection("idempotencyKeys");
    for (Document key : keys.find(Filters.exists("answer")).batchSize(BATCH)) {
      Binary answer = key.get("answer", Binary.class);
      JsonNode card = FormerCardIds.read(answer).path("data");
      if (card.hasNonNull("last4")) {
        keys.updateOne(
            Filters.eq(key.getString(ID)),
            Updates.set(
                "answer",
                FormerCardIds.replacedIn(
                    answer, newIds(database, List.of(card.path("id").asText())))));
      }
    }
  }

  /** Each document's id begins with its card's. It is copied first, and deleted only then. */
  private static void move(MongoDatabase database, String name) {
    MongoCollection<Document> collection = database.getCollection(name);
    inBatches(
        collection.find(UNMOVED),
        batch -> {
          Map<String, String> newIds =
              newIds(database, batch.stream().map(GiveCardsRandomIds::cardOf).toList());
          List<String> moved = new ArrayList<>();
          List<InsertOneModel<Document>> copies = new ArrayList<>();
          for (Document document : batch) {
            String newId = newIds.get(cardOf(document));
            if (newId != null) {
              moved.add(document.getString(ID));
              copies.add(new InsertOneModel<>(renamed(document, Map.of(cardOf(document), newId))));
            }
          }
          GuardedWrites.losersOf(collection, copies);
          collection.deleteMany(Filters.in(ID, moved));
        });
  }

  private static Document renamed(Document document, Map<String, String> newId) {
    FormerCardIds.replaceInOutbox(document, newId);
    return document
        .append(ID, FormerCardIds.replacedIn(document.getString(ID), newId))
        .append("format", 2)
        .append(BODY, FormerCardIds.replacedIn(document.getString(BODY), newId));
  }

  private static String cardOf(Document document) {
    return document.getString(ID).split("/", 2)[0];
  }

  /** A key that an earlier start has linked stays as it is. */
  private static void link(MongoDatabase database, Map<String, String> cardIdsByKey) {
    GuardedWrites.losersOf(
        database.getCollection(KEYS),
        cardIdsByKey.entrySet().stream()
            .map(
                link ->
                    new InsertOneModel<>(
                        new Document(ID, link.getKey())
                            .append("format", 1)
                            .append(CARD, link.getValue())))
            .toList());
  }

  private static Map<String, String> newIds(MongoDatabase database, Collection<String> formerIds) {
    Map<String, String> newIds = new HashMap<>();
    for (Document link : database.getCollection(KEYS).find(Filters.in(ID, Set.copyOf(formerIds)))) {
      newIds.put(link.getString(ID), link.getString(CARD));
    }
    return newIds;
  }

  private static void inBatches(FindIterable<Document> found, Consumer<List<Document>> work) {
    List<Document> batch = new ArrayList<>();
    try (MongoCursor<Document> documents = found.batchSize(BATCH).cursor()) {
      while (documents.hasNext()) {
        batch.add(documents.next());
        if (batch.size() == BATCH || !documents.hasNext()) {
          work.accept(batch);
          batch.clear();
        }
      }
    }
  }
}
