package dev.mizan.pricing.migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.cards.CardCode;
import dev.mizan.data.events.Message;
import dev.mizan.data.events.Outbox;
import dev.mizan.data.migration.FormerCardIds;
import dev.mizan.testkit.Interruptions;
import dev.mizan.testkit.StoredText;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.json.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HideCardCodeHashesTest {
  private static final String ORDER = "6b28c0a1e4b0f2a9d3c41e07";
  private static final String FIRST = CardCode.of("1111-2222-3333").hash();
  private static final String SECOND = CardCode.of("4444-5555-3333").hash();
  private static final String CREDIT = "6b28bfd10519a4bd5bf85e89";
  private static final List<CardClaim> PAID =
      List.of(new CardClaim(FIRST, 30_00), new CardClaim(SECOND, 30_00));

  private final MongoDatabase database = TestStore.database();
  private final MongoCollection<Document> orders = database.getCollection("orders");
  private final MongoCollection<Document> deliveries = database.getCollection("webhookDeliveries");

  @BeforeEach
  void anOrderItsEventAndTheirDeliveriesNameCardsByHash() {
    List<Document> cards =
        PAID.stream()
            .map(
                card ->
                    new Document("cardId", card.cardId()).append("amountMinor", card.amountMinor()))
            .toList();
    Message placed = event(ORDER + "-1", ORDER, Map.of("id", ORDER, "giftCards", PAID));
    orders.insertOne(
        Outbox.addTo(
            new Document("_id", ORDER)
                .append("purchase", new Document("total", 90_00L).append("cards", cards))
                .append(
                    "claims",
                    new Document("points", new Document("points", 7L).append("cards", cards))),
            List.of(placed)));
    orders.insertOne(new Document("_id", "cash").append("purchase", new Document("total", 1L)));
    deliver("msg_order", "dev.mizan.order.placed", placed);
    for (int sequence = 1; sequence <= 2; sequence++) {
      deliver(
          "msg_of_a_hash_" + sequence,
          "dev.mizan.gift-card.entry",
          event("card-" + FIRST + ":" + sequence, FIRST, Map.of("cardId", FIRST, "last4", "3333")));
    }
    deliver(
        "msg_credit",
        "dev.mizan.gift-card.entry",
        event("card-" + CREDIT + ":1", CREDIT, Map.of("cardId", CREDIT)));
  }

  @Test
  void noHashIsLeftAndASecondRunChangesNothing() {
    new HideCardCodeHashes().apply(database);
    String once = StoredText.of(database);
    new HideCardCodeHashes().apply(database);

    assertThat(StoredText.of(database)).isEqualTo(once);
    assertMigrated();
  }

  @Test
  void itMayBeStoppedAnywhereAndBegunAgain() {
    assertThat(Interruptions.untilDone(database, new HideCardCodeHashes()::apply)).isGreaterThan(3);

    assertMigrated();
  }

  private void assertMigrated() {
    assertThat(StoredText.of(database))
        .doesNotContain(FIRST, SECOND, "msg_of_a_hash", "salt")
        .contains("msg_credit", CREDIT);
    Map<String, String> standIns = FormerCardIds.standIns(ORDER, PAID);
    List<String> named = List.of(standIns.get(FIRST), standIns.get(SECOND));
    assertThat(named).containsExactlyInAnyOrder(ORDER + "-3000-0", ORDER + "-3000-1");
    Document order = orders.find(Filters.eq(ORDER)).first();
    assertThat(Json.tree(order.get("purchase")).findValuesAsText("cardId")).isEqualTo(named);
    assertThat(Json.tree(order.get("claims")).findValuesAsText("cardId")).isEqualTo(named);
    assertThat(Json.tree(order.get("claims")).at("/points/points").asLong()).isEqualTo(7);
    assertThat(cardIdsIn(order.getList("outbox", Document.class).get(0), "event")).isEqualTo(named);
    assertThat(cardIdsIn(deliveries.find(Filters.eq("msg_order")).first(), "body"))
        .isEqualTo(named);

    List<Document> entries =
        deliveries.find(Filters.regex("eventId", "^card-former-")).into(new ArrayList<>());
    assertThat(entries).hasSize(2).allMatch(entry -> entry.getInteger("failures") == 3);
    assertThat(cardIdsIn(entries.get(0), "body")).isEqualTo(cardIdsIn(entries.get(1), "body"));
  }

  private static List<String> cardIdsIn(Document stored, String field) {
    return FormerCardIds.read(stored.get(field, Binary.class)).findValuesAsText("cardId");
  }

  private static Message event(String id, String key, Object data) {
    return Message.of("topic", "type", key, id, Instant.EPOCH, data);
  }

  private void deliver(String id, String type, Message event) {
    deliveries.insertOne(
        new Document("_id", id)
            .append("eventId", event.id())
            .append("eventType", type)
            .append("body", event.packed())
            .append("failures", 3));
  }
}
