package dev.mizan.pricing.migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import dev.mizan.testkit.TestStore;
import java.util.stream.IntStream;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class IndexSegmentsTest {
  @Test
  void everyProfilesSegmentsAreCopiedFromItsBody() {
    MongoDatabase database = TestStore.database();
    new IndexSegments().apply(database);
    MongoCollection<Document> profiles = database.getCollection("customers");
    profiles.insertOne(new Document("_id", "omar").append("body", "{\"segments\":[]}"));
    profiles.insertMany(
        IntStream.range(0, 501)
            .mapToObj(
                n ->
                    new Document("_id", "c" + n)
                        .append("body", "{\"segments\":[\"vip\",\"s" + n + "\"]}"))
            .toList());

    new IndexSegments().apply(database);
    new IndexSegments().apply(database);

    assertThat(profiles.countDocuments(Filters.eq("segments", "vip"))).isEqualTo(501);
    assertThat(profiles.find(Filters.eq("c500")).first().getList("segments", String.class))
        .containsExactly("vip", "s500");
  }
}
