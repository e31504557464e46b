package dev.mizan.system.bench;

import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.TestSandbox;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One build's sandbox, loaded with W(1,000) and then started again, so that its JVMs are new. */
final class Contender implements AutoCloseable {
  private static final int RULES = 1_000;

  private final Launch launch;
  private final Workload shop;
  private final Load quote;
  private final double secondsUntilReady;

  /**
   * @param mongodb null for the embedded store
   */
  Contender(Path checkout, String name, @Nullable String mongodb) {
    Map<String, String> settings = new HashMap<>();
    settings.put("MIZAN_MONGODB_DATABASE_PREFIX", TestSandbox.newDatabasePrefix());
    if (mongodb != null) {
      settings.put("MIZAN_MONGODB_URL", mongodb);
    }
    Path data = Launch.freshFolder(name);
    String[] options = {"--empty", "--port", "" + TestSandbox.freePort()};
    try (Launch first = Launch.from(checkout, data, settings, options)) {
      shop = new Workload(first.awaitReady());
      shop.growRulesTo(RULES);
      quote = shop.quote(Workload.CART_LINES);
    }
    long launched = System.nanoTime();
    launch = Launch.from(checkout, data, settings, options);
    launch.awaitReady();
    secondsUntilReady = (System.nanoTime() - launched) / 1e9;
  }

  Workload shop() {
    return shop;
  }

  Load quote() {
    return quote;
  }

  double secondsUntilReady() {
    return secondsUntilReady;
  }

  List<Part> parts() {
    return launch.awaitReady().parts();
  }

  @Override
  public void close() {
    launch.close();
  }
}
