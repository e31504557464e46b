package dev.mizan.loyalty.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.event.CommandListener;
import com.mongodb.event.CommandSucceededEvent;
import dev.mizan.loyalty.Programme;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.report.Range;
import dev.mizan.loyalty.report.SummaryReport;
import dev.mizan.testkit.MovableClock;
import dev.mizan.testkit.TestStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.bson.BsonDocument;
import org.junit.jupiter.api.Test;

/** Counts what the store is asked, which unlike time is the same on every machine. */
class LargeWalletTest {
  private static final int ENTRIES = 10_000;

  private final Thread caller = Thread.currentThread();
  private final List<String> commands = new ArrayList<>();
  private int mostDocumentsAtOnce;

  @Test
  void tenThousandLotsAddNoCommandToAReadOrASpendAndAreReportedInBatches() {
    try (MongoClient client = watchedClient();
        Programme shop =
            new Programme(
                client.getDatabase(TestStore.database().getName()),
                MovableClock.at("2026-01-10T09:00:00Z"))) {
      shop.give("new", 100);
      shop.wallets.apply("old", account -> fill(account.ledger()));

      for (String customerId : List.of("new", "old")) {
        assertThat(commandsOf(() -> shop.facts(customerId, null))).containsExactly("find");
      }
      assertThat(commandsOf(() -> shop.hold(shop.order("old", 500_00).paidWith(50, 5_00))))
          .isEqualTo(commandsOf(() -> shop.hold(shop.order("new", 500_00).paidWith(50, 5_00))));

      SummaryReport report = new SummaryReport(shop.archive, shop.rates, Programme.SHOP);
      assertThat(report.of(new Range(null, null)).issued()).isEqualTo(100L * (ENTRIES + 1));
      assertThat(mostDocumentsAtOnce).isBetween(2, 500);
    }
  }

  private static void fill(Ledger ledger) {
    for (int lot = 1; lot <= ENTRIES; lot++) {
      Instant expiry = ledger.now().plus(Duration.ofDays(100)).plusSeconds(lot);
      ledger.earn(EntryType.ADJUSTMENT, 100, expiry, Cause.of("lot" + lot, null));
    }
  }

  private List<String> commandsOf(Runnable work) {
    commands.clear();
    work.run();
    return List.copyOf(commands);
  }

  private MongoClient watchedClient() {
    CommandListener watcher =
        new CommandListener() {
          @Override
          public void commandSucceeded(CommandSucceededEvent event) {
            if (Thread.currentThread().equals(caller)) {
              commands.add(event.getCommandName());
              event.getResponse().getDocument("cursor", new BsonDocument()).values().stream()
                  .filter(batch -> batch.isArray())
                  .forEach(
                      batch ->
                          mostDocumentsAtOnce =
                              Math.max(mostDocumentsAtOnce, batch.asArray().size()));
            }
          }
        };
    return MongoClients.create(
        MongoClientSettings.builder()
            .applyConnectionString(new ConnectionString(TestStore.url()))
            .addCommandListener(watcher)
            .build());
  }
}
