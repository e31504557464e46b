package dev.mizan.coupon.migration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import dev.mizan.data.migration.Migration;
import dev.mizan.data.migration.StoredDefinitions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bson.Document;
import org.bson.conversions.Bson;

/** Closes the own code of each coupon that has issued others, unless an order has used it. */
@Singleton
record CloseOwnCodes(Clock clock) implements Migration {
  @Override
  public int number() {
    return 2;
  }

  @Override
  public String description() {
    return "Close the unused own code of each coupon that has single-use or personal codes";
  }

  @Override
  public void apply(MongoDatabase database) {
    MongoCollection<Document> issuing = database.getCollection("issuingCoupons");
    // One id for each coupon, and the service holds all coupons in memory anyway.
    Set<String> couponIds = new HashSet<>();
    database
        .getCollection("code_batches")
        .find()
        .projection(Projections.include("_id"))
        .forEach(batch -> couponIds.add(batch.getString("_id").split("/", 2)[0]));
    database
        .getCollection("personalCodes")
        .find(Filters.exists("code"))
        .projection(Projections.include("couponId"))
        .forEach(code -> couponIds.add(code.getString("couponId")));
    for (String id : couponIds) {
      if (issuing.find(Filters.eq(id)).first() == null) {
        close(database, id);
        issuing.insertOne(new Document("_id", id).append("format", 1));
      }
    }
  }

  /** As a new version, so that the coupon's history tells the merchant. */
  private void close(MongoDatabase database, String id) {
    Document coupon =
        database.getCollection("definitions").find(Filters.eq("coupon/" + id)).first();
    ObjectNode body = coupon == null ? null : StoredDefinitions.body(coupon);
    if (coupon == null
        || body == null
        || body.path("issuedOnly").asBoolean()
        || isUsed(database, id, body.path("code").asText())) {
      return;
    }
    StoredDefinitions.writeNextVersion(
        database, coupon, body.put("issuedOnly", true), clock.instant());
  }

  private static boolean isUsed(MongoDatabase database, String id, String code) {
    // One state at a time, since each has an index of its own.
    for (String state : List.of("CONSUMED", "HELD")) {
      for (String note : List.of("coupon", "moreCoupons")) {
        Bson use =
            Filters.and(
                Filters.eq(note + ".code", code),
                Filters.eq("state", state),
                Filters.eq(note + ".id", id));
        if (database.getCollection("holds").find(use).first() != null) {
          return true;
        }
      }
    }
    return false;
  }
}
