package dev.mizan.loyalty.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.mizan.data.migration.Migration;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Any edit of the loyalty settings stored the former default of {@code referralMinOrder}, 0, as if
 * it were chosen. It was chosen only where an earlier version has another value.
 */
@Singleton
public final class UnsetReferralMinOrder implements Migration {
  private static final Bson SETTINGS = Filters.eq("kind", "loyalty settings");
  private static final String FIELD = "referralMinOrder";
  private static final String BODY = "body";

  @Override
  public int number() {
    return 42;
  }

  @Override
  public String description() {
    return "Let a referralMinOrder that nobody chose follow the worth of referralPoints";
  }

  @Override
  public void apply(MongoDatabase database) {
    MongoCollection<Document> definitions = database.getCollection("definitions");
    Document current = definitions.find(SETTINGS).first();
    ObjectNode body = current == null ? null : bodyOf(current);
    if (current == null || body == null || hasAMinimum(body)) {
      return;
    }
    for (Document revision : database.getCollection("revisions").find(SETTINGS)) {
      if (hasAMinimum(bodyOf(revision))) {
        return;
      }
    }
    definitions.updateOne(
        Filters.eq(current.getString("_id")), Updates.set(BODY, Json.write(body.putNull(FIELD))));
  }

  private static boolean hasAMinimum(@Nullable ObjectNode body) {
    return body != null && body.path(FIELD).decimalValue().signum() != 0;
  }

  /** Null for one that cannot be read, which stays set aside and must not stop the service. */
  private static @Nullable ObjectNode bodyOf(Document version) {
    try {
      return Json.read(String.valueOf(version.getString(BODY)), JsonNode.class)
              instanceof ObjectNode body
          ? body
          : null;
    } catch (UncheckedIOException unreadable) {
      return null;
    }
  }
}
