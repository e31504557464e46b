package dev.mizan.promotions.migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import dev.mizan.testkit.http.Json;
import java.time.Instant;
import java.util.Date;
import org.bson.Document;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchOffUnenforcedLimitsTest {
  private final MongoDatabase database = TestStore.database();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "offer|{isActive:true, type:'BUY_X_GET_Y', getProductId:'p', buyQty:2, budget:10, maxDiscount:5}|{isActive:false, type:'BUY_X_GET_Y', getProductId:'p', buyQty:2}",
        "offer|{isActive:true, type:'PERCENT_OFF', value:5.25, buyProductId:'p', buyQty:2, getQty:1}|{isActive:false, type:'PERCENT_OFF', value:5.25, getQty:1}",
        "offer|{isActive:true, type:'FREE_SHIPPING', value:10, budget:7}|{isActive:false, type:'FREE_SHIPPING', budget:7}",
        "offer|{isActive:false, type:'FREE_SHIPPING', budget:1, mizanFields:{isActive:true, type:'BUY_X_GET_Y'}}|{isActive:false, type:'FREE_SHIPPING', mizanFields:{isActive:false, type:'BUY_X_GET_Y'}}",
        "campaign|{isActive:true, appliesTo:'all', productIds:['p'], categoryIds:[]}|{isActive:false, appliesTo:'all', categoryIds:[]}",
        "campaign|{isActive:true, appliesTo:'products', productIds:['p'], categoryIds:['c']}|{isActive:true, appliesTo:'products', productIds:['p']}"
      })
  void whatIgnoredAFieldGetsANewVersionAndKeepsItsHistory(
      String kind, String before, String after) {
    Document stored = store(kind, Json.of(before).toString());

    migrate();

    assertThat(Json.of(present().getString("body"))).isEqualTo(Json.of(after));
    assertThat(present()).containsEntry("version", 4L).containsEntry("updatedBy", "upgrade");
    assertThat(database.getCollection("revisions").find())
        .containsExactly(stored.append("_id", kind + "/3/it"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "offer|{'isActive':true, 'type':'BUY_X_GET_Y', 'getProductId':'p', 'budget':null, 'value':0}",
        "offer|{'type':'FREE_SHIPPING', 'value':5, 'buyQty':1, 'mizanFields':{'type':'PERCENT_OFF'}}",
        "campaign|{'isActive':true, 'appliesTo':'categories', 'productIds':[], 'categoryIds':['c']}",
        "offer|{broken",
        "offer|"
      })
  void aSoundAnUnreadableAndADeletedOneAreLeftAlone(String kind, String body) {
    Document stored = store(kind, body == null ? null : body.replace('\'', '"'));

    migrate();

    assertThat(present()).isEqualTo(stored);
    assertThat(database.getCollection("revisions").countDocuments()).isZero();
  }

  private void migrate() {
    SwitchOffUnenforcedLimits migration =
        new SwitchOffUnenforcedLimits(MovableClock.at("2026-06-10T09:00:00Z"));
    migration.apply(database);
    migration.apply(database);
  }

  private Document store(String kind, String body) {
    Document stored =
        new Document("_id", kind + "/it")
            .append("kind", kind)
            .append("name", "it")
            .append("version", 3L)
            .append("updatedAt", Date.from(Instant.EPOCH))
            .append("updatedBy", "me")
            .append("body", body);
    database.getCollection("definitions").insertOne(stored);
    return stored;
  }

  private Document present() {
    return database.getCollection("definitions").find().first();
  }
}
