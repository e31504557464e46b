package dev.mizan.pricing.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import dev.mizan.data.migration.Migration;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.bson.Document;

/** A profile's segments stood only in its body, which is text, so no index could list them. */
@Singleton
final class IndexSegments implements Migration {
  private static final int BATCH = 500;

  @Override
  public int number() {
    return 10;
  }

  @Override
  public String description() {
    return "Copy each profile's segments to where an index can list them";
  }

  @Override
  public void apply(MongoDatabase database) {
    MongoCollection<Document> profiles = database.getCollection("customers");
    List<UpdateOneModel<Document>> writes = new ArrayList<>();
    try (MongoCursor<Document> old =
        profiles
            .find(Filters.exists("segments", false))
            .projection(Projections.include("body"))
            .batchSize(BATCH)
            .cursor()) {
      while (old.hasNext()) {
        Document profile = old.next();
        List<String> segments =
            Json.read(profile.getString("body"), JsonNode.class)
                .path("segments")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
        if (!segments.isEmpty()) {
          writes.add(
              new UpdateOneModel<>(
                  Filters.eq(profile.get("_id")), Updates.set("segments", segments)));
        }
        if (writes.size() == BATCH || (!old.hasNext() && !writes.isEmpty())) {
          profiles.bulkWrite(writes);
          writes.clear();
        }
      }
    }
  }
}
