package dev.mizan.system.bench;

import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.TestSandbox;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One build's sandbox, loaded with W(1,000). Each start gives it new JVMs on the same data. */
final class Contender implements AutoCloseable {
  private static final int RULES = 1_000;

  private final Supplier<Launch> starter;
  private final Workload shop;
  private final Load quote;
  private Launch launch;

  /**
   * @param mongodb null for the embedded store
   * @param more what to load beside W(1,000)
   */
  Contender(Path checkout, String name, @Nullable String mongodb, Consumer<Workload> more) {
    Map<String, String> settings = new HashMap<>();
    settings.put("MIZAN_MONGODB_DATABASE_PREFIX", TestSandbox.newDatabasePrefix());
    if (mongodb != null) {
      settings.put("MIZAN_MONGODB_URL", mongodb);
    }
    Path data = Launch.freshFolder(name);
    String[] options = {"--empty", "--port", "" + TestSandbox.freePort()};
    starter = () -> Launch.from(checkout, data, settings, options);
    Map<String, String> loading = new HashMap<>(settings);
    loading.put("MIZAN_WARM_UP", "0s");
    launch = Launch.from(checkout, data, loading, options);
    try (Launch first = launch) {
      shop = new Workload(first.awaitReady());
      shop.growRulesTo(RULES);
      more.accept(shop);
      quote = shop.quote(Workload.CART_LINES);
    }
  }

  /** Returns the seconds until it was ready. */
  double start() {
    long launched = System.nanoTime();
    launch = starter.get();
    launch.awaitReady();
    return (System.nanoTime() - launched) / 1e9;
  }

  void stop() {
    launch.close();
  }

  Workload shop() {
    return shop;
  }

  Load quote() {
    return quote;
  }

  Part part(String name) {
    return launch.awaitReady().part(name);
  }

  List<Part> parts() {
    return launch.awaitReady().parts();
  }

  @Override
  public void close() {
    stop();
  }
}
