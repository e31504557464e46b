package dev.mizan.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.system.OwnSandbox;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.ReplicaSet;
import dev.mizan.system.client.TestSandbox;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * On real MongoDB, which counts its requests. Events count, and the polls of a shop at rest do not.
 */
@EnabledIfSystemProperty(
    named = "mizan.mongod",
    matches = ".+",
    disabledReason = "-Dmizan.mongod does not name MongoDB's server")
@OwnSandbox
class RoundTripsIT {

  @Test
  void checkoutsInARushShareTheirRoundTrips() {
    Path mongod = Path.of(System.getProperty("mizan.mongod"));
    Map<String, String> settings = TestSandbox.environment();
    try (ReplicaSet mongodb = ReplicaSet.ofOne(mongod, Launch.freshFolder("round-trips-mongodb"))) {
      settings.put("MIZAN_MONGODB_URL", mongodb.url());
      try (Launch launch = Launch.of(Launch.freshFolder("round-trips"), settings, "--empty")) {
        Workload shop = new Workload(launch.awaitReady());
        shop.growRulesTo(10);
        Rush rush = shop.checkouts(1);
        rush.run(Duration.ofSeconds(5));
        double each = rush.roundTrips(mongodb);
        System.out.printf("%.1f round trips a checkout%n", each);
        // Without sharing there are some thirty-five.
        assertThat(each).isStrictlyBetween(0.0, 10.0);
      }
    }
  }
}
