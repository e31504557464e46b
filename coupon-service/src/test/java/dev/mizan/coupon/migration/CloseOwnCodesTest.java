package dev.mizan.coupon.migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.mongodb.client.MongoDatabase;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.data.definition.Definitions;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.Shop;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class CloseOwnCodesTest {
  private static final Shop SHOP = new Shop(Currency.getInstance("ILS"), ZoneId.of("UTC"));

  private final MongoDatabase database = TestStore.database();
  private final MovableClock clock = MovableClock.at("2026-06-10T09:00:00Z");
  private final Binder binder = new Binder(SHOP);
  private final Definitions<Coupon> coupons =
      new Coupons(new Registry(database, binder, clock), SHOP).definitions();

  @Test
  void anOwnCodeIsClosedWhereThereAreOtherCodesAndNoOrderHasIt() {
    for (String id :
        List.of("batch", "personal", "used", "held", "cancelled", "alone", "deleted")) {
      String type = id.equals("personal") ? "\"unlock\"" : "\"fixed\", \"value\": 5.10";
      JsonNode body =
          Json.read("{\"code\": \"" + id + "\", \"type\": " + type + "}", JsonNode.class);
      coupons.save(id, none -> binder.bind(body, Coupon.class), "dana");
    }
    List.of("batch", "used", "held", "cancelled", "deleted")
        .forEach(id -> insert("code_batches", "{_id: '" + id + "/job/0000'}"));
    coupons.deleteAll(List.of("deleted"), "dana");
    insert("personalCodes", "{couponId: 'personal', code: 'X1'}");
    insert("personalCodes", "{couponId: 'alone'}");
    insert(
        "holds",
        "{state: 'CONSUMED', coupon: {id: 'batch', code: 'X2'}, moreCoupons: [{id: 'used', code: 'USED'}]}");
    insert("holds", "{state: 'HELD', coupon: {id: 'held', code: 'HELD'}}");
    insert("holds", "{state: 'RELEASED', coupon: {id: 'cancelled', code: 'CANCELLED'}}");

    new CloseOwnCodes(clock).apply(database);
    // As if it had been stopped before each coupon's last write.
    database.getCollection("issuingCoupons").drop();
    new CloseOwnCodes(clock).apply(database);

    assertThat(List.of("batch", "personal", "used", "held", "cancelled", "alone"))
        .filteredOn(id -> coupons.require(id).value().issuedOnly())
        .containsExactly("batch", "personal", "cancelled");
    assertThat(coupons.require("batch").value().value()).isEqualByComparingTo("5.1");
    assertThat(coupons.require("personal").value().isActive()).isTrue();
    assertThat(coupons.revisions("batch", Long.MAX_VALUE, 10))
        .extracting(revision -> revision.value().issuedOnly())
        .containsExactly(true, false);
    assertThat(database.getCollection("issuingCoupons").countDocuments()).isEqualTo(6);
  }

  private void insert(String collection, String json) {
    database.getCollection(collection).insertOne(Document.parse(json));
  }
}
