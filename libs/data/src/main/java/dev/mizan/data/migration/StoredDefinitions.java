package dev.mizan.data.migration;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.ReplaceOptions;
import dev.mizan.web.json.Json;
import java.time.Instant;
import java.util.Date;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/** Reads and writes definitions as raw documents, for the migrations that change one. */
public final class StoredDefinitions {
  private static final ReplaceOptions UPSERT = new ReplaceOptions().upsert(true);

  private StoredDefinitions() {}

  /** Null where it is deleted, or cannot be read and waits for a merchant to mend it. */
  public static @Nullable ObjectNode body(Document version) {
    try {
      return version.get("body") instanceof String text
              && Json.MAPPER.readTree(text) instanceof ObjectNode body
          ? body
          : null;
    } catch (JsonProcessingException unreadable) {
      return null;
    }
  }

  /**
   * Archives the present version, so that the history keeps what the merchant wrote, and writes the
   * next in the name of "upgrade".
   *
   * @param present with version 0 for a definition that is not stored yet
   */
  public static void writeNextVersion(
      MongoDatabase database, Document present, JsonNode body, Instant now) {
    long version = present.getLong("version");
    if (version > 0) {
      String archived = present.getString("kind") + "/" + version + "/" + present.getString("name");
      database
          .getCollection("revisions")
          .replaceOne(Filters.eq(archived), new Document(present).append("_id", archived), UPSERT);
    }
    Document next =
        new Document(present)
            .append("version", version + 1)
            .append("updatedAt", Date.from(now))
            .append("updatedBy", "upgrade")
            .append("body", Json.write(body));
    database
        .getCollection("definitions")
        .replaceOne(Filters.eq(present.getString("_id")), next, UPSERT);
  }
}
