package dev.mizan.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Filters.ne;
import static com.mongodb.client.model.Filters.nor;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.UpdateOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class QueriesTest {
  private static final EmbeddedStore STORE = new EmbeddedStore(Tables.inMemory(), 0);
  private static final MongoClient CLIENT = MongoClients.create(STORE.url());

  private final MongoCollection<Document> things =
      CLIENT.getDatabase("shop").getCollection(UUID.randomUUID().toString());

  @AfterAll
  static void stop() {
    CLIENT.close();
    STORE.close();
  }

  @Test
  void racingGuardedWritesNeverPassTheLimit() {
    things.insertOne(new Document("_id", "pool").append("used", 0));
    Bson hasRoom = and(eq("_id", "pool"), lt("used", 100));

    long taken =
        IntStream.range(0, 400)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> things.updateOne(hasRoom, inc("used", 1)).getModifiedCount()))
            .toList()
            .stream()
            .mapToLong(CompletableFuture::join)
            .sum();

    assertThat(taken).isEqualTo(100);
  }

  @Test
  void aReaderNeverSeesHalfOfAWrite() {
    things.insertOne(new Document("_id", 1).append("a", 0).append("b", 0));
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 500; i++) {
                things.updateOne(eq("_id", 1), combine(inc("a", 1), inc("b", 1)));
              }
            });

    while (!writer.isDone()) {
      Document seen = things.find(eq("_id", 1)).first();
      assertThat(seen.get("a")).isEqualTo(seen.get("b"));
    }
    writer.join();
  }

  @Test
  void anUpsertWhoseGuardFailsIsADuplicateKey() {
    Bson guard = and(eq("_id", "pool"), lt("used", 1));
    var upsert = new UpdateOptions().upsert(true);
    things.updateOne(guard, inc("used", 1), upsert);

    assertThatThrownBy(() -> things.updateOne(guard, inc("used", 1), upsert))
        .isInstanceOfSatisfying(
            MongoException.class, e -> assertThat(e.getCode()).isEqualTo(11000));
    assertThatThrownBy(
            () ->
                things.findOneAndUpdate(
                    guard, inc("used", 1), new FindOneAndUpdateOptions().upsert(true)))
        .isInstanceOfSatisfying(
            MongoException.class, e -> assertThat(e.getCode()).isEqualTo(11000));
    assertThat(things.find()).containsExactly(new Document("_id", "pool").append("used", 1));
  }

  @Test
  void aQueryByIdLooksAtNoOtherDocument() {
    things.insertOne(new Document("_id", "fine").append("n", 1));
    things.insertOne(new Document("_id", "trap").append("n", "text"));
    Bson failsOnTheTrap = Document.parse("{$expr: {$gt: [{$divide: [1, '$n']}, 0]}}");
    Bson byId = and(failsOnTheTrap, eq("_id", "fine"));

    assertThatThrownBy(() -> things.countDocuments(failsOnTheTrap))
        .hasMessageContaining("only supports numeric");
    assertThat(things.find(and(failsOnTheTrap, in("_id", "fine", "absent")))).hasSize(1);
    assertThat(things.find(and(failsOnTheTrap, lt("_id", "g")))).hasSize(1);
    assertThat(things.countDocuments(byId)).isOne();
    assertThat(things.updateOne(byId, inc("n", 1)).getModifiedCount()).isOne();
    assertThat(things.findOneAndUpdate(byId, inc("n", 1))).containsEntry("n", 2);
    assertThat(things.deleteOne(byId).getDeletedCount()).isOne();
  }

  @Test
  void aLongResultComesInBatches() {
    things.insertMany(IntStream.range(0, 2500).mapToObj(i -> new Document("_id", i)).toList());

    assertThat(things.find().into(new ArrayList<>())).hasSize(2500);
  }

  @Test
  void indexesFindExactlyWhatAScanFinds() {
    Random random = new Random(1);
    things.createIndex(new Document("n", 1));
    things.createIndex(new Document("tags.t", 1).append("n", 1));
    for (int step = 0; step < 400; step++) {
      Document thing =
          new Document("n", random.nextInt(5) == 0 ? null : random.nextInt(30))
              .append(
                  "tags",
                  random
                      .ints(random.nextInt(3), 0, 30)
                      .mapToObj(t -> new Document("t", t))
                      .toList());
      things.replaceOne(eq("_id", random.nextInt(30)), thing, new ReplaceOptions().upsert(true));
      if (step % 3 == 0) {
        things.deleteOne(eq("_id", random.nextInt(30)));
      }

      Bson query = and(condition(random), condition(random));
      Bson order = new Document("_id", random.nextBoolean() ? 1 : -1);
      Bson scan = nor(nor(query));
      assertThat(things.find(query).sort(order).into(new ArrayList<>()))
          .as("%s", query)
          .isEqualTo(things.find(scan).sort(order).into(new ArrayList<>()));
    }
  }

  private static Bson condition(Random random) {
    String field = List.of("_id", "n", "tags.t").get(random.nextInt(3));
    long value = random.nextInt(30);
    return List.of(
            eq(field, value),
            eq(field, null),
            ne(field, value),
            in(field, value, value + 3, value),
            gt(field, value),
            gte(field, value),
            lt(field, value),
            lte(field, value))
        .get(random.nextInt(8));
  }
}
