package dev.mizan.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.InsertOneModel;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import com.mongodb.client.model.WriteModel;
import dev.mizan.testkit.TestStore;
import dev.mizan.testkit.http.Race;
import dev.mizan.web.api.FailureKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bson.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GuardedWritesTest {
  private final MongoCollection<Document> things = TestStore.database().getCollection("things");

  /** It adds to a text. */
  private final WriteModel<Document> impossible =
      new UpdateOneModel<>(Filters.eq("taken"), Updates.inc("name", 1));

  @BeforeEach
  void store() {
    things.insertOne(new Document("_id", "taken").append("name", "text"));
  }

  @Test
  void aDocumentPastTheLimitStopsNoOther() {
    WriteModel<Document> huge =
        new InsertOneModel<>(new Document("_id", "huge").append("body", new byte[17 << 20]));
    List<WriteModel<Document>> writes = List.of(insert("a"), huge, insert("taken"), insert("b"));

    GuardedWrites.Outcome outcome = GuardedWrites.attempt(things, writes);

    assertThat(ids()).containsExactlyInAnyOrder("taken", "a", "b");
    assertThat(outcome.losersIn(0, 1)).isEmpty();
    assertThat(outcome.losersIn(2, 4)).containsExactly(2);
    assertThatThrownBy(() -> outcome.losersIn(1, 2))
        .matches(failure -> FailureKind.of(failure) == FailureKind.TOO_LARGE);
  }

  @Test
  void ofCallersWhoShareATripEachLearnsWhatCameOfItsOwnWrite() {
    SharedWrites<Document> shared = new SharedWrites<>(things);

    List<String> outcomes =
        Race.of(
            90,
            racer -> {
              try {
                WriteModel<Document> write =
                    List.of(insert("new" + racer), insert("taken"), impossible).get(racer % 3);
                return shared.wins(write) ? "won" : "lost";
              } catch (RuntimeException failure) {
                return FailureKind.of(failure).name();
              }
            });

    assertThat(outcomes)
        .isEqualTo(
            IntStream.range(0, 90)
                .mapToObj(racer -> List.of("won", "lost", "PERMANENT").get(racer % 3))
                .toList());
    assertThat(ids()).hasSize(31);
  }

  private List<String> ids() {
    return things.distinct("_id", String.class).into(new ArrayList<>());
  }

  private static WriteModel<Document> insert(String id) {
    return new InsertOneModel<>(new Document("_id", id));
  }
}
