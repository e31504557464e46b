package dev.mizan.store;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.inc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.IndexOptions;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.bson.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurabilityTest {
  private static final long SMALL_JOURNAL = 64 << 10;

  @TempDir Path folder;

  @Test
  void everyAcknowledgedWriteSurvivesKillNine() throws Exception {
    Process store =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                EmbeddedStore.class.getName(),
                folder.toString(),
                "0")
            .start();
    try (MongoClient client = MongoClients.create(store.inputReader().readLine())) {
      for (int i = 0; i < 500; i++) {
        things(client).insertOne(new Document("_id", i));
      }
      things(client).deleteOne(eq("_id", 7));
      store.destroyForcibly().waitFor();
    } finally {
      store.destroyForcibly();
    }

    withStore(things -> assertThat(things.countDocuments()).isEqualTo(499));
  }

  @Test
  void theFileStaysSmallHoweverOftenADocumentChanges() throws IOException {
    withStore(
        things -> {
          things.insertOne(new Document("_id", "a").append("padding", "x".repeat(1000)));
          for (int i = 0; i < 2000; i++) {
            things.updateOne(eq("_id", "a"), inc("n", 1));
          }
        });

    assertThat(Files.size(journal())).isLessThan(1_000_000);
    withStore(things -> assertThat(things.find().first().getInteger("n")).isEqualTo(2000));
  }

  @Test
  void aWriteCutShortIsDroppedAndLaterOnesAreKept() throws IOException {
    withStore(things -> things.insertOne(new Document("_id", "whole")));
    withStore(things -> things.insertOne(new Document("_id", "cut")));
    try (FileChannel file = FileChannel.open(journal(), StandardOpenOption.WRITE)) {
      file.truncate(file.size() - 3);
    }

    withStore(things -> things.insertOne(new Document("_id", "later")));

    withStore(
        things ->
            assertThat(things.find().map(thing -> thing.get("_id")))
                .containsExactly("later", "whole"));
  }

  @Test
  void aDamagedFileIsRefusedAndLeftAsItIs() throws IOException {
    withStore(things -> things.insertOne(new Document("_id", "a")));
    byte[] bytes = Files.readAllBytes(journal());
    bytes[20] ^= 1;
    Files.write(journal(), bytes);

    assertThatThrownBy(() -> Tables.durable(folder, SMALL_JOURNAL)).hasMessageContaining("damaged");
    assertThat(journal()).hasBinaryContent(bytes);
  }

  @Test
  void idsAndUniqueFieldsStayUniqueAfterARestart() throws IOException {
    withStore(
        things -> {
          things.createIndex(new Document("code", 1), new IndexOptions().unique(true));
          things.insertOne(new Document("_id", 1).append("code", "A"));
        });

    withStore(
        things -> {
          assertThatThrownBy(() -> things.insertOne(new Document("_id", 1).append("code", "B")))
              .isInstanceOf(MongoWriteException.class);
          assertThatThrownBy(() -> things.insertOne(new Document("_id", 2).append("code", "A")))
              .isInstanceOf(MongoWriteException.class);
        });
  }

  @Test
  void aDroppedCollectionStaysDropped() throws IOException {
    withStore(
        things -> {
          things.insertOne(new Document("_id", 1));
          things.drop();
          things.insertOne(new Document("_id", 2));
        });

    withStore(things -> assertThat(things.find()).containsExactly(new Document("_id", 2)));
  }

  private Path journal() {
    return folder.resolve(Journal.FILE_NAME);
  }

  private void withStore(Consumer<MongoCollection<Document>> work) throws IOException {
    try (var store = new EmbeddedStore(Tables.durable(folder, SMALL_JOURNAL), 0);
        MongoClient client = MongoClients.create(store.url())) {
      work.accept(things(client));
    }
  }

  private static MongoCollection<Document> things(MongoClient client) {
    return client.getDatabase("shop").getCollection("things");
  }
}
