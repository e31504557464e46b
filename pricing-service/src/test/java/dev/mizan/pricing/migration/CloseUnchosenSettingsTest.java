package dev.mizan.pricing.migration;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoDatabase;
import dev.mizan.pricing.Bodies;
import dev.mizan.pricing.settings.PaymentMethod;
import dev.mizan.pricing.settings.ShopSettings;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.time.Instant;
import java.util.Date;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class CloseUnchosenSettingsTest {
  private static final String OPEN =
      "{'vatRate':0.17,'publicWholesalePrices':true,'paymentMethods':['cod','stripe','external'],'maxUndeliveredCodOrders':null}";

  private final MongoDatabase database = TestStore.database();

  @Test
  void aNewShopStoresNothingAndTakesStripeAlone() {
    migrate();

    assertThat(database.getCollection("definitions").countDocuments()).isZero();
    ShopSettings defaults = Bodies.read("{}", ShopSettings.class);
    assertThat(defaults.paymentMethods()).containsExactly(PaymentMethod.STRIPE);
    assertThat(defaults.publicWholesalePrices()).isFalse();
    assertThat(defaults.maxUndeliveredCodOrders()).isEqualTo(10);
  }

  @Test
  void aShopThatNeverSavedItsSettingsKeepsTheMethodsOfItsStorefrontOrders() {
    order("{method: 'COD'}", "CANCELLED");
    order("{method: 'EXTERNAL', external: {id: '1001'}}", "CONFIRMED");
    order("{method: 'EXTERNAL'}", "UNDONE");

    migrate();

    assertThat(settings().paymentMethods())
        .containsExactly(PaymentMethod.COD, PaymentMethod.STRIPE);
    assertThat(present()).containsEntry("version", 1L).containsEntry("updatedBy", "upgrade");
  }

  @Test
  void openDefaultsThatWereSavedBesideAnotherChangeAreClosedInANewVersion() {
    store("definitions", "settings/shop", 1, OPEN);
    order("{method: 'EXTERNAL'}", "PENDING_PAYMENT");

    migrate();

    assertThat(settings().paymentMethods())
        .containsExactly(PaymentMethod.STRIPE, PaymentMethod.EXTERNAL);
    assertThat(settings().publicWholesalePrices()).isFalse();
    assertThat(settings().maxUndeliveredCodOrders()).isEqualTo(10);
    assertThat(settings().vatRate()).isEqualByComparingTo("0.17");
    assertThat(present()).containsEntry("version", 2L);
    assertThat(database.getCollection("revisions").find())
        .satisfiesExactlyInAnyOrder(
            former ->
                assertThat(former)
                    .containsEntry("_id", "settings/0/shop")
                    .containsEntry(
                        "body",
                        "{'paymentMethods':['cod','stripe','external'],'publicWholesalePrices':true}"
                            .replace('\'', '"')),
            archived ->
                assertThat(archived)
                    .containsEntry("_id", "settings/1/shop")
                    .containsEntry("body", OPEN.replace('\'', '"')));
  }

  @Test
  void whatAMerchantClosedAndOpenedAgainStaysOpen() {
    store(
        "revisions",
        "settings/1/shop",
        1,
        "{'publicWholesalePrices':false,'paymentMethods':['stripe']}");
    store("definitions", "settings/shop", 2, OPEN);

    migrate();

    assertThat(present()).containsEntry("version", 2L);
  }

  @Test
  void aMethodThatWasSwitchedOffStaysOffWhateverItsOrders() {
    store("definitions", "settings/shop", 1, "{'paymentMethods':['external']}");
    order("{method: 'COD'}", "DELIVERED");

    migrate();

    assertThat(settings().paymentMethods()).containsExactly(PaymentMethod.EXTERNAL);
  }

  @Test
  void settingsThatCannotBeReadAreLeftToBeMended() {
    store("definitions", "settings/shop", 1, "{broken");

    migrate();

    assertThat(present()).containsEntry("body", "{broken");
  }

  private void migrate() {
    CloseUnchosenSettings migration =
        new CloseUnchosenSettings(MovableClock.at("2026-06-10T09:00:00Z"));
    migration.apply(database);
    migration.apply(database);
  }

  private void order(String placement, String stage) {
    database
        .getCollection("orders")
        .insertOne(
            Document.parse(
                "{placement: %s, state: {progress: {stage: '%s'}}}".formatted(placement, stage)));
  }

  private void store(String collection, String key, long version, String body) {
    database
        .getCollection(collection)
        .insertOne(
            Document.parse("{format: 1, kind: 'settings', name: 'shop', updatedBy: 'me'}")
                .append("_id", key)
                .append("version", version)
                .append("createdAt", Date.from(Instant.EPOCH))
                .append("updatedAt", Date.from(Instant.EPOCH))
                .append("body", body.replace('\'', '"')));
  }

  private Document present() {
    return database.getCollection("definitions").find().first();
  }

  private ShopSettings settings() {
    return Bodies.read(present().getString("body"), ShopSettings.class);
  }
}
