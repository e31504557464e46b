package dev.mizan.system.bench;

import dev.mizan.system.client.Launch;
import dev.mizan.system.client.TestSandbox;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Measures this build's quote beside that of another checkout, such as the released one. */
public final class Comparison {
  private static final int CONNECTIONS = 8;
  private static final int WARMING_QUOTES = 100_000;
  private static final int RULES = 1_000;

  private Comparison() {}

  public static void main(String[] args) {
    Report report = new Report();
    try (Launch own = start(Launch.home(), "compare-own");
        Launch other = start(Path.of(args[0]), "compare-other")) {
      List<Load> quotes = Stream.of(own, other).map(Comparison::warmQuotes).toList();
      Measure.warmUp(CONNECTIONS, Duration.ofSeconds(30), quotes.get(0), quotes.get(1));
      List<Measure> both = Measure.sideBySide(CONNECTIONS, 21, quotes.get(0), quotes.get(1));
      report.measure("quote, this build", both.get(0));
      report.measure("quote, the release", both.get(1));
      for (int i = 0; i < quotes.size(); i++) {
        String whose = i == 0 ? ", this build" : ", the release";
        ProcessorTime.of((i == 0 ? own : other).awaitReady().parts(), quotes.get(i), CONNECTIONS)
            .forEach((part, micros) -> report.processorTime(part + whose, micros));
      }
      report.atLeast(
          "rate of this build / of the release", both.get(0).rate() / both.get(1).rate(), 0.95);
    }
    report.printTargets();
  }

  private static Launch start(Path checkout, String name) {
    return Launch.from(
        checkout,
        Launch.freshFolder(name),
        Map.of("MIZAN_MONGODB_DATABASE_PREFIX", TestSandbox.newDatabasePrefix()),
        "--empty");
  }

  private static Load warmQuotes(Launch launch) {
    Workload shop = new Workload(launch.awaitReady());
    shop.growRulesTo(RULES);
    Load quote = shop.quote(Workload.CART_LINES);
    Measure.repeat(CONNECTIONS, WARMING_QUOTES, quote);
    return quote;
  }
}
