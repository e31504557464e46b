package dev.mizan.pricing.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.data.migration.FormerCardIds;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.store.GuardedWrites;
import dev.mizan.web.json.Fingerprint;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.bson.Document;
import org.bson.types.Binary;

/**
 * A gift card's id was a hash of its code. This takes those ids out of orders, their unsent events
 * and webhook deliveries. See {@link FormerCardIds}.
 */
@Singleton
public final class HideCardCodeHashes implements Migration {
  private static final String ID = "_id";
  private static final String CARD = "cardId";
  private static final String BODY = "body";
  private static final String OUTBOX = "outbox";
  private static final int BATCH = 100;

  @Override
  public int number() {
    return 5;
  }

  @Override
  public String description() {
    return "Take the hashes of gift cards' codes out of orders and webhook deliveries";
  }

  @Override
  public void apply(MongoDatabase database) {
    MongoCollection<Document> orders = database.getCollection("orders");
    orders
        .find(Filters.exists("purchase.cards.0"))
        .projection(Projections.include("purchase.cards", OUTBOX))
        .batchSize(BATCH)
        .forEach(order -> hideInOrder(orders, order));

    MongoCollection<Document> deliveries = database.getCollection("webhookDeliveries");
    deliveries
        .find(Filters.regex("eventType", "^dev\\.mizan\\.order\\."))
        .batchSize(BATCH)
        .forEach(delivery -> hideInOrderEvent(deliveries, delivery));

    MongoCollection<Document> scratch = database.getCollection("hideCardCodeHashes");
    String salt = saltIn(scratch);
    deliveries
        .find(Filters.eq("eventType", "dev.mizan.gift-card.entry"))
        .batchSize(BATCH)
        .forEach(delivery -> hideInCardEvent(deliveries, delivery, salt));
    scratch.deleteMany(Filters.empty());
  }

  private static void hideInOrder(MongoCollection<Document> orders, Document order) {
    List<Document> cards = order.get("purchase", Document.class).getList("cards", Document.class);
    Map<String, String> standIns =
        FormerCardIds.standIns(
            order.getString(ID),
            cards.stream()
                .map(
                    card ->
                        new CardClaim(
                            card.getString(CARD),
                            card.get("amountMinor", Number.class).longValue()))
                .toList());
    if (standIns.isEmpty()) {
      return;
    }
    cards.forEach(card -> card.put(CARD, FormerCardIds.replacedIn(card.getString(CARD), standIns)));
    FormerCardIds.replaceInOutbox(order, standIns);
    Document changes = new Document("purchase.cards", cards).append("claims.points.cards", cards);
    if (order.containsKey(OUTBOX)) {
      changes.put(OUTBOX, order.get(OUTBOX));
    }
    orders.updateOne(Filters.eq(order.getString(ID)), new Document("$set", changes));
  }

  private static void hideInOrderEvent(MongoCollection<Document> deliveries, Document delivery) {
    Binary body = delivery.get(BODY, Binary.class);
    JsonNode order = FormerCardIds.read(body).path("data");
    Map<String, String> standIns =
        FormerCardIds.standIns(
            order.path("id").asText(),
            order
                .path("giftCards")
                .valueStream()
                .map(
                    card ->
                        new CardClaim(card.path(CARD).asText(), card.path("amountMinor").asLong()))
                .toList());
    if (!standIns.isEmpty()) {
      deliveries.updateOne(
          Filters.eq(delivery.getString(ID)),
          Updates.set(BODY, FormerCardIds.replacedIn(body, standIns)));
    }
  }

  /**
   * No order is here to make a stand-in from, so the card gets an id that only keeps its entries
   * together. The delivery's own id was made from the event's, and is replaced too.
   */
  private static void hideInCardEvent(
      MongoCollection<Document> deliveries, Document delivery, String salt) {
    Binary body = delivery.get(BODY, Binary.class);
    JsonNode entry = FormerCardIds.read(body).path("data");
    String former = entry.path(CARD).asText();
    boolean storeCredit = !entry.hasNonNull("last4");
    if (storeCredit || !FormerCardIds.couldBeOne(former)) {
      return;
    }
    Map<String, String> newIds = Map.of(former, "former-" + salted(former, salt));
    GuardedWrites.wins(
        deliveries,
        new InsertOneModel<>(
            new Document(delivery)
                .append(ID, "msg_" + salted(delivery.getString(ID), salt))
                .append("eventId", FormerCardIds.replacedIn(delivery.getString("eventId"), newIds))
                .append(BODY, FormerCardIds.replacedIn(body, newIds))));
    deliveries.deleteOne(Filters.eq(delivery.getString(ID)));
  }

  /** It is stored until the end, so that a second start makes the same ids. */
  private static String saltIn(MongoCollection<Document> scratch) {
    GuardedWrites.wins(
        scratch,
        new InsertOneModel<>(
            new Document(ID, "salt").append("value", UUID.randomUUID().toString())));
    return Objects.requireNonNull(scratch.find(Filters.eq("salt")).first()).getString("value");
  }

  private static String salted(String id, String salt) {
    return Fingerprint.of(List.of(salt, id)).substring(0, 32);
  }
}
