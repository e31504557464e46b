package dev.mizan.loyalty.migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.contracts.cards.CardCode;
import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.data.events.Broker;
import dev.mizan.data.events.Outboxes;
import dev.mizan.data.migration.FormerCardIds;
import dev.mizan.data.store.Gzip;
import dev.mizan.loyalty.Programme;
import dev.mizan.loyalty.ProgrammeTest;
import dev.mizan.loyalty.TestOrder;
import dev.mizan.loyalty.card.Card;
import dev.mizan.loyalty.card.Cards;
import dev.mizan.testkit.Interruptions;
import dev.mizan.testkit.StoredText;
import dev.mizan.web.json.Json;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.MockProducer;
import org.bson.Document;
import org.bson.types.Binary;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GiveCardsRandomIdsTest extends ProgrammeTest {
  private static final String FIRST = CardCode.of("1111-2222-3333").hash();
  private static final String SECOND = CardCode.of("4444-5555-3333").hash();

  private TestOrder paid;
  private TestOrder unpaid;
  private OrderEvent unread;
  private String creditId;

  @BeforeEach
  void twoCardsAndCreditHavePaidAlikeUnderTheHashesOfTheirCodes() {
    // Its outbox is never started, so its events stay unsent.
    Cards unsent =
        new Cards(
            shop.database,
            new Outboxes(
                shop.database,
                new Broker(MockProducer::new),
                shop.clock,
                new SimpleMeterRegistry()),
            shop.clock);
    unsent.create(List.of(draft(FIRST, 100_00), draft(SECOND, 200_00)), "ann");
    shop.credits.apply(
        DANA, Programme.SHOP.currency(), card -> card.adjust("r", 30_00, "Sorry", "ann"));
    creditId = shop.credits.of(DANA).get(0).id();
    paid = shop.buy(shop.order(DANA, 200_00).paidWith(claims(30_00, creditId, SECOND, FIRST)));
    unpaid = shop.order(DANA, 50_00).paidWith(claims(5_00, FIRST));
    TestOrder confirmed = shop.order(DANA, 50_00).paidWith(claims(7_00, SECOND));
    Stream.of(unpaid, confirmed).forEach(order -> assertThat(shop.hold(order)).isNull());
    unread = confirmed.confirm();

    MongoCollection<Document> entries = shop.database.getCollection("cardEntries");
    Document issue = entries.findOneAndDelete(Filters.eq(FIRST + "/000000000001"));
    assertThat(issue.getList("outbox", Document.class)).hasSize(1);
    Stream.of("giftCards", "cardEntries", "cardUses")
        .forEach(
            name ->
                shop.database
                    .getCollection(name)
                    .updateMany(Filters.empty(), Updates.set("format", 1)));
    shop.database
        .getCollection("giftCards")
        .updateOne(
            Filters.eq(FIRST),
            Updates.combine(
                Updates.set("cardEntries", List.of(issue.append("format", 1))),
                Updates.set("wakeAt", Date.from(shop.clock.instant()))));
    String answer = Json.write(Map.of("data", Map.of("id", FIRST, "last4", "3333")));
    shop.database
        .getCollection("idempotencyKeys")
        .insertOne(
            new Document("_id", "k")
                .append("answer", new Binary(Gzip.pack(answer.getBytes(StandardCharsets.UTF_8)))));
  }

  @Test
  void onlyTheKeysKeepAHashAndOldOrdersStillReachTheirCards() {
    new GiveCardsRandomIds().apply(shop.database);
    String once = StoredText.of(shop.database);
    new GiveCardsRandomIds().apply(shop.database);

    assertThat(StoredText.of(shop.database)).isEqualTo(once);
    assertMigrated();
  }

  @Test
  void itMayBeStoppedAnywhereAndBegunAgain() {
    assertThat(Interruptions.untilDone(shop.database, new GiveCardsRandomIds()::apply))
        .isGreaterThan(10);

    assertMigrated();
  }

  private void assertMigrated() {
    Card first = shop.cardKeys.cardsOf(List.of(FIRST)).get(FIRST);
    assertThat(StoredText.of(shop.database, "cardKeys"))
        .doesNotContain(FIRST, SECOND)
        .contains("card-" + first.id() + ":1");
    assertThat(StoredText.of(shop.database.getCollection("idempotencyKeys"))).contains(first.id());
    assertThat(balances()).containsExactly(0L, 163_00L, 65_00L);

    shop.holds.release(unpaid.id);
    shop.hear(unread);
    Map<String, String> standIns = FormerCardIds.standIns(paid.id, paid.cards());
    paid.paidWith(claims(30_00, standIns.get(creditId), standIns.get(SECOND), standIns.get(FIRST)));
    shop.hear(paid.refund(40_00));
    assertThat(balances()).containsExactly(0L, 173_00L, 100_00L);

    shop.hear(paid.refund(160_00));
    assertThat(balances()).containsExactly(30_00L, 193_00L, 100_00L);
    assertThat(shop.cardArchive.page(null, null, null, 10))
        .hasSize(3)
        .allMatch(card -> card.held() == 0);
  }

  private List<Long> balances() {
    Map<String, Card> cards = shop.cardKeys.cardsOf(List.of(FIRST, SECOND));
    return Stream.of(shop.credits.of(DANA).get(0), cards.get(SECOND), cards.get(FIRST))
        .map(Card::balance)
        .toList();
  }

  private Cards.Draft draft(String id, long amount) {
    Card.Terms terms = new Card.Terms(null, null, true, null);
    return new Cards.Draft(
        Card.blank(id, "3333", Programme.SHOP.currency(), terms, "request", shop.clock.instant()),
        amount);
  }

  private static List<CardClaim> claims(long each, String... ids) {
    return Stream.of(ids).map(id -> new CardClaim(id, each)).toList();
  }
}
