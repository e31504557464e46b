package dev.mizan.loyalty.migration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.migration.StoredDefinitions;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Any edit of the loyalty settings stored the former default of {@code referralMinOrder}, 0, as if
 * it were chosen. It was chosen only where an earlier version has another value.
 */
@Singleton
record UnsetReferralMinOrder(Clock clock) implements Migration {
  private static final Bson SETTINGS = Filters.eq("kind", "loyalty settings");
  private static final String FIELD = "referralMinOrder";

  @Override
  public int number() {
    return 6;
  }

  @Override
  public String description() {
    return "Let a referralMinOrder that nobody chose follow the worth of referralPoints";
  }

  @Override
  public void apply(MongoDatabase database) {
    Document current = database.getCollection("definitions").find(SETTINGS).first();
    ObjectNode body = current == null ? null : StoredDefinitions.body(current);
    if (current == null || body == null) {
      return;
    }
    StoredDefinitions.keepFormerDefaults(database, current, "{\"referralMinOrder\": 0}");
    if (!body.hasNonNull(FIELD) || hasAMinimum(body)) {
      return;
    }
    for (Document revision : database.getCollection("revisions").find(SETTINGS)) {
      if (hasAMinimum(StoredDefinitions.body(revision))) {
        return;
      }
    }
    StoredDefinitions.writeNextVersion(database, current, body.putNull(FIELD), clock.instant());
  }

  private static boolean hasAMinimum(@Nullable ObjectNode body) {
    return body != null && body.path(FIELD).decimalValue().signum() != 0;
  }
}
