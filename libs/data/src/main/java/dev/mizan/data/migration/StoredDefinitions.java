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
import java.util.Map;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/** Reads and writes definitions as raw documents, for the migrations that change one. */
public final class StoredDefinitions {
  private static final String AUTHOR = "upgrade";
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
      archive(database, present);
    }
    Document next =
        new Document(present)
            .append("version", version + 1)
            .append("updatedAt", Date.from(now))
            .append("updatedBy", AUTHOR)
            .append("body", Json.write(body));
    database
        .getCollection("definitions")
        .replaceOne(Filters.eq(present.getString("_id")), next, UPSERT);
  }

  /**
   * Stores, as version 0, the defaults that a settings' first version was changed from. Without it
   * their history would blame a merchant for each default that a release has changed.
   *
   * @param formerDefaults JSON. A field that the first version lacks is younger, and is left out
   */
  public static void keepFormerDefaults(
      MongoDatabase database, Document present, String formerDefaults) {
    Document archived =
        database.getCollection("revisions").find(Filters.eq(revisionKey(present, 1))).first();
    ObjectNode first = body(archived == null ? present : archived);
    ObjectNode defaults = Json.read(formerDefaults, ObjectNode.class);
    if (first != null) {
      defaults.retain(first.propertyStream().map(Map.Entry::getKey).toList());
    }
    archive(
        database,
        new Document(present)
            .append("version", 0L)
            .append("updatedAt", present.get("createdAt"))
            .append("updatedBy", AUTHOR)
            .append("body", Json.write(defaults)));
  }

  private static void archive(MongoDatabase database, Document version) {
    String key = revisionKey(version, version.getLong("version"));
    database
        .getCollection("revisions")
        .replaceOne(Filters.eq(key), new Document(version).append("_id", key), UPSERT);
  }

  private static String revisionKey(Document definition, long version) {
    return definition.getString("kind") + "/" + version + "/" + definition.getString("name");
  }
}
