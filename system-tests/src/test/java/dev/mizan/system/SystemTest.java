package dev.mizan.system;

import dev.mizan.system.client.Launch;
import dev.mizan.system.client.ReplicaSet;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.TestStore;
import dev.mizan.testkit.http.ApiTest;
import dev.mizan.testkit.http.Contracts;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;

/** A test against the one sandbox of the whole run, or the one in -Dmizan.sandbox=DIR. */
public abstract class SystemTest extends ApiTest {
  protected static final Sandbox SANDBOX = shared();

  static {
    SANDBOX.onResponse(new Contracts()::check);
    // Tests order by cash on delivery, and seldom deliver.
    SANDBOX.merchant().patch("/admin/settings", "{maxUndeliveredCodOrders: 1000}").data();
    SANDBOX.settleDefinitions();
  }

  protected SystemTest() {
    super(SANDBOX);
  }

  @Override
  protected void settleDefinitions() {
    SANDBOX.settleDefinitions();
  }

  /** In the shop's zone. It waits out a day's last minute, so that the answer stays true. */
  protected static LocalDate today() {
    ZoneId zone = ZoneId.of(SANDBOX.setting("MIZAN_TIME_ZONE"));
    Wait.until(
        "it is not about to be midnight",
        Duration.ofMinutes(2),
        () -> LocalTime.now(zone).isBefore(LocalTime.of(23, 59)));
    return LocalDate.now(zone);
  }

  private static Sandbox shared() {
    String running = System.getProperty("mizan.sandbox");
    if (running != null) {
      return Sandbox.attach(Launch.home().resolve(running));
    }
    // The test of a frozen store sits through this time-out.
    Map<String, String> store = new HashMap<>(Map.of("QUARKUS_MONGODB_READ_TIMEOUT", "10s"));
    ReplicaSet.forTests()
        .or(TestStore.Containers::mongoUrl)
        .ifPresent(url -> store.put("MIZAN_MONGODB_URL", url));
    Launch launch = TestSandbox.launch(Launch.freshFolder("shared"), store);
    Runtime.getRuntime().addShutdownHook(new Thread(launch::close));
    return launch.awaitReady();
  }
}
