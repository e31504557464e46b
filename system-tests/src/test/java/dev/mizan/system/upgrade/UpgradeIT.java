package dev.mizan.system.upgrade;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import dev.mizan.system.OwnSandbox;
import dev.mizan.system.client.Kafka;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.ReplicaSet;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.TestStore;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each release stored opens whole, through the migrations, and its open work is finished. */
@OwnSandbox
class UpgradeIT {
  private static final String STOREFRONT_ONLY = "cc71c80";
  private static final String INTEGRATED = "1a0ed6c";
  private static final List<String> CONSUMERS =
      List.of("promotions-service", "coupon-service", "gift-inventory-service", "loyalty-service");

  @ParameterizedTest
  @ValueSource(strings = {STOREFRONT_ONLY, INTEGRATED})
  void documentsAndRecordsOpen(String release) throws IOException {
    Fixture fixture = new Fixture(release);
    Map<String, String> environment = TestSandbox.environment();
    String url = ReplicaSet.forTests().orElseGet(TestStore::url);
    environment.put("MIZAN_MONGODB_URL", url);
    Notes notes;
    try (MongoClient store = MongoClients.create(url)) {
      notes = fixture.loadDocuments(store, environment.get(Fixture.PREFIX_SETTING));
    }

    // Two replicas of a service race for its migrations.
    try (Launch launch =
        Launch.of(
            Launch.freshFolder("upgrade-" + release),
            environment,
            "--empty",
            "--replicas",
            "loyalty=2")) {
      Sandbox sandbox = launch.awaitReady();
      Kafka kafka = new Kafka(sandbox);
      kafka.send(
          fixture.events().stream()
              .map(
                  event ->
                      new ProducerRecord<>(
                          "mizan.orders", Json.of(event).get("subject").asText(), event))
              .toList());
      kafka.awaitConsumed("mizan.orders", CONSUMERS);

      // The delivery of the first one's refund was waiting.
      assertReadsBackAndFinishes(sandbox, release, notes, "1001", "2001");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {STOREFRONT_ONLY, INTEGRATED})
  void aSandboxsDataFolderOpens(String release) throws IOException {
    Path data = Launch.freshFolder("upgrade-folder-" + release);
    Notes notes = new Fixture(release).unpackDataFolder(data);
    Map<String, String> environment = TestSandbox.environment();
    environment.put(Fixture.PREFIX_SETTING, Fixture.FOLDER_PREFIX);

    try (Launch launch = Launch.of(data, environment, "--empty")) {
      // Deliveries are kept for 30 days, and a folder's dates cannot be moved.
      assertReadsBackAndFinishes(launch.awaitReady(), release, notes, "2001");
    }
  }

  private static void assertReadsBackAndFinishes(
      Sandbox sandbox, String release, Notes notes, String... refundsToDeliver) {
    assertThat(notes.exchanges()).hasSizeGreaterThan(30);
    SoftAssertions.assertSoftly(
        all ->
            MigratedAnswers.of(notes, sandbox)
                .forEach(
                    exchange ->
                        all.assertThatCode(
                                () -> assertHas(exchange.repeatOn(sandbox), "?", exchange.answer()))
                            .as(exchange.path())
                            .doesNotThrowAnyException()));

    OpenWork work = new OpenWork(sandbox, notes);
    work.finishStorefrontOrders();
    if (release.equals(INTEGRATED)) {
      work.finishIntegrationOrders();
      work.resumeWebhookAndAwaitRefundsOf(refundsToDeliver);
    }
    work.awaitBalancedBooks();
  }
}
