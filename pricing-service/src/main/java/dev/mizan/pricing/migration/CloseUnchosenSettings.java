package dev.mizan.pricing.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.migration.StoredDefinitions;
import dev.mizan.web.json.Json;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.bson.Document;

/**
 * Stored settings hold every field, so an open default looks like a choice. A value counts as
 * chosen only if some version of the settings had another. The rest are closed in a new version,
 * which the history shows.
 */
@Singleton
record CloseUnchosenSettings(Clock clock) implements Migration {
  private static final String KEY = "settings/shop";
  private static final String METHODS = "paymentMethods";
  private static final String WHOLESALE = "publicWholesalePrices";
  private static final List<String> ALL_METHODS = List.of("cod", "stripe", "external");
  private static final String FORMER_DEFAULTS =
      "{\"paymentMethods\": [\"cod\", \"stripe\", \"external\"], \"publicWholesalePrices\": true}";

  @Override
  public int number() {
    return 8;
  }

  @Override
  public String description() {
    return "Keep cod and external where the shop has orders by them, and hide wholesale prices";
  }

  @Override
  public void apply(MongoDatabase database) {
    Document stored = database.getCollection("definitions").find(Filters.eq(KEY)).first();
    ObjectNode before =
        stored == null ? Json.MAPPER.createObjectNode() : StoredDefinitions.body(stored);
    if (before == null) {
      return;
    }
    ObjectNode after = before.deepCopy();
    if (!anyVersion(database, before, CloseUnchosenSettings::leavesOutAMethod)) {
      ArrayNode kept = Json.MAPPER.createArrayNode();
      ALL_METHODS.stream()
          .filter(method -> method.equals("stripe") || hasOrdersBy(database, method))
          .forEach(kept::add);
      if (kept.size() > 1 || before.has(METHODS)) {
        after.set(METHODS, kept);
      }
    }
    if (before.path(WHOLESALE).asBoolean()
        && !anyVersion(database, before, body -> !body.path(WHOLESALE).asBoolean(true))) {
      after.put(WHOLESALE, false);
    }
    if (stored == null && after.isEmpty()) {
      return;
    }
    Document present = stored == null ? unsaved() : stored;
    StoredDefinitions.keepFormerDefaults(database, present, FORMER_DEFAULTS);
    if (!after.equals(before)) {
      StoredDefinitions.writeNextVersion(database, present, after, clock.instant());
    }
  }

  private static boolean leavesOutAMethod(ObjectNode body) {
    JsonNode methods = body.path(METHODS);
    return methods.isArray()
        && !methods.valueStream().map(JsonNode::asText).toList().containsAll(ALL_METHODS);
  }

  private static boolean anyVersion(
      MongoDatabase database, ObjectNode present, Predicate<ObjectNode> test) {
    try (MongoCursor<Document> earlier =
        database.getCollection("revisions").find(Filters.eq("kind", "settings")).cursor()) {
      boolean found = test.test(present);
      while (!found && earlier.hasNext()) {
        ObjectNode body = StoredDefinitions.body(earlier.next());
        found = body != null && test.test(body);
      }
      return found;
    }
  }

  /** The shop's own server places its orders whatever the setting says, so they do not count. */
  private static boolean hasOrdersBy(MongoDatabase database, String method) {
    return database
            .getCollection("orders")
            .find(
                Filters.and(
                    Filters.eq("placement.method", method.toUpperCase(Locale.ROOT)),
                    Filters.eq("placement.external", null),
                    Filters.nin("state.progress.stage", "PLACING", "UNDONE")))
            .projection(Projections.include("_id"))
            .first()
        != null;
  }

  private Document unsaved() {
    return new Document("_id", KEY)
        .append("format", 1)
        .append("kind", "settings")
        .append("name", "shop")
        .append("version", 0L)
        .append("createdAt", Date.from(clock.instant()));
  }
}
