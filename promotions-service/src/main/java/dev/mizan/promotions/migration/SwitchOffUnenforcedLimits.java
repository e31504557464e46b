package dev.mizan.promotions.migration;

import static com.mongodb.client.model.Filters.in;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoDatabase;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.migration.StoredDefinitions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bson.Document;
import org.jboss.logging.Logger;

/**
 * An offer or a campaign could be saved with a field that its type ignored, such as a budget on a
 * gift, and then gave more than it said. Each gets a new version that is switched off and lacks the
 * field. Its history keeps what the merchant wrote.
 */
@Singleton
public final class SwitchOffUnenforcedLimits implements Migration {
  private static final Logger LOG = Logger.getLogger(SwitchOffUnenforcedLimits.class);
  private static final String GIFT = "BUY_X_GET_Y";
  private static final Set<String> WITH_A_VALUE = Set.of("PERCENT_OFF", "FIXED_OFF");

  private final Clock clock;

  SwitchOffUnenforcedLimits(Clock clock) {
    this.clock = clock;
  }

  @Override
  public int number() {
    return 1;
  }

  @Override
  public String description() {
    return "Switch off the offers and campaigns that have a limit which nothing enforced";
  }

  @Override
  public void apply(MongoDatabase database) {
    database
        .getCollection("definitions")
        .find(in("kind", "offer", "campaign"))
        .batchSize(100)
        .forEach(stored -> mend(stored, database));
  }

  private void mend(Document stored, MongoDatabase database) {
    ObjectNode body = StoredDefinitions.body(stored);
    if (body == null) {
      return;
    }
    String kind = stored.getString("kind");
    List<String> ignored = kind.equals("offer") ? ignoredByOffer(body) : ignoredByCampaign(body);
    if (ignored.isEmpty()) {
      return;
    }
    // A campaign that goes by its other list never gave more than it said.
    if (kind.equals("offer") || body.path("appliesTo").asText("all").equals("all")) {
      holderOf("isActive", body).put("isActive", false);
      LOG.warnf(
          "The %s %s is switched off, since it ignored its %s. Check it, and switch it on again",
          kind, stored.getString("name"), String.join(", ", ignored));
    }
    body.remove(ignored);
    StoredDefinitions.writeNextVersion(database, stored, body, clock.instant());
  }

  private static List<String> ignoredByOffer(ObjectNode body) {
    String type = holderOf("type", body).path("type").asText();
    List<String> ignored = new ArrayList<>();
    if (type.equals(GIFT)) {
      Stream.of("budget", "maxDiscount").filter(body::hasNonNull).forEach(ignored::add);
    } else {
      Stream.of("buyProductId", "buyVariantId", "getProductId", "getVariantId")
          .filter(body::hasNonNull)
          .forEach(ignored::add);
      Stream.of("buyQty", "getQty")
          .filter(name -> body.path(name).asInt(1) != 1)
          .forEach(ignored::add);
    }
    if (!WITH_A_VALUE.contains(type) && body.path("value").decimalValue().signum() != 0) {
      ignored.add("value");
    }
    return ignored;
  }

  private static List<String> ignoredByCampaign(JsonNode body) {
    String appliesTo = body.path("appliesTo").asText("all");
    List<String> ignored = new ArrayList<>();
    if (!appliesTo.equals("products") && !body.path("productIds").isEmpty()) {
      ignored.add("productIds");
    }
    if (!appliesTo.equals("categories") && !body.path("categoryIds").isEmpty()) {
      ignored.add("categoryIds");
    }
    return ignored;
  }

  /** A deal or a conditional promotion keeps some of its real fields behind stand-ins. */
  private static ObjectNode holderOf(String field, ObjectNode body) {
    return body.get("mizanFields") instanceof ObjectNode real && real.has(field) ? real : body;
  }
}
