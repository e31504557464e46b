package dev.mizan.system.bench;

import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Part;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Measures the quote through the gateway of a sandbox of its own. docs/performance.md has the
 * method.
 */
public final class Benchmark {
  private static final int CONNECTIONS = 8;
  private static final int HEAP_MEGABYTES = 256;
  private static final int WARMING_EDITS = 5;

  /** The JIT counts calls, and on shared cores the rate can stall for a while before it is done. */
  private static final int WARMING_QUOTES = 100_000;

  /** Enough for 100,000 products; see the ceilings in docs/operations.md. */
  private static final String HEAP = "-Xmx384m";

  private static final Duration WARM_UP = Duration.ofSeconds(60);

  private final Sandbox sandbox;
  private final Workload shop;
  private final Report report;

  private Benchmark(Sandbox sandbox, Report report) {
    this.sandbox = sandbox;
    this.shop = new Workload(sandbox);
    this.report = report;
  }

  public static void main(String[] args) {
    String javaOptions = System.getenv().getOrDefault("MIZAN_JAVA_OPTIONS", "") + " " + HEAP;
    Map<String, String> settings =
        Map.of(
            "MIZAN_JAVA_OPTIONS",
            javaOptions,
            "MIZAN_MONGODB_DATABASE_PREFIX",
            TestSandbox.newDatabasePrefix());
    System.out.println("Starting an empty sandbox. The whole run takes about twelve minutes.");
    Report report = new Report();
    long launched = System.nanoTime();
    try (Launch launch = Launch.of(Launch.freshFolder("benchmark"), settings, "--empty")) {
      Sandbox sandbox = launch.awaitReady();
      report.atMost("seconds until the sandbox is ready", (System.nanoTime() - launched) / 1e9, 45);
      new Benchmark(sandbox, report).run();
    }
    report.printTargets();
  }

  private void run() {
    List<Long> pids = sandbox.parts().stream().map(Part::pid).toList();
    shop.growRulesTo(10);
    // Edits come first, so that their code is compiled before any rate is taken.
    for (int i = 0; i < WARMING_EDITS; i++) {
      shop.ruleEditMillis();
      shop.productEditMillis();
    }
    Load quote = shop.quote(Workload.CART_LINES);
    Measure.repeat(CONNECTIONS, WARMING_QUOTES, quote);
    Measure.warmUp(CONNECTIONS, WARM_UP, quote, shop.me());
    double ruleEdit = shop.ruleEditMillis();
    double productEdit = shop.productEditMillis();
    report.edit("edit among 10 rules", ruleEdit);
    report.edit("edit among 200 products", productEdit);

    double fewRules = quotes("N = 10");
    shop.growCatalogueTo(2_000);
    largeCarts();
    shop.growRulesTo(1_000);
    quotes("N = 1,000");
    shop.growRulesTo(10_000);
    double manyRules = manyRules(fewRules);
    compareEdit("10,000 rules", shop.ruleEditMillis(), ruleEdit);
    ProcessorTime.of(sandbox.parts(), shop.quote(Workload.CART_LINES), CONNECTIONS)
        .forEach(report::processorTime);
    memory("W(10,000)");

    shop.useMerchantToolsElsewhere();
    double withTools = quotes("merchant tools in use");
    report.atLeast("rate with merchant tools in use / without", withTools / manyRules, 0.85);

    shop.growCatalogueTo(100_000);
    report.atLeast(
        "rate with 100,000 products / without", quotes("100,000 products") / withTools, 0.85);
    compareEdit("100,000 products", shop.productEditMillis(), productEdit);
    report.memory("pricing-service, 100,000 products", Memory.of(sandbox.part("pricing-service")));

    if (!pids.equals(sandbox.parts().stream().map(Part::pid).toList())) {
      throw new IllegalStateException(
          "A part died during the run; see " + sandbox.data().resolve("logs"));
    }
  }

  /**
   * The quote's rate as a share of that of GET /me beside it, which cancels the machine's drift.
   */
  private double quotes(String label) {
    Load quote = shop.quote(Workload.CART_LINES);
    Measure.warmUp(CONNECTIONS, WARM_UP, quote);
    List<Measure> both = Measure.sideBySide(CONNECTIONS, quote, shop.me());
    report.measure("quote, " + label, both.get(0));
    report.measure("  GET /me beside it", both.get(1));
    return both.get(0).rate() / both.get(1).rate();
  }

  private double manyRules(double fewRules) {
    double share = quotes("N = 10,000");
    report.atLeast("rate at N = 10,000 / GET /me", share, 0.10);
    report.atLeast("rate at N = 10,000 / at N = 10", share / fewRules, 0.85);
    List<Measure> alone = Measure.sideBySide(1, shop.quote(Workload.CART_LINES), shop.me());
    report.measure("quote, N = 10,000, one connection", alone.get(0));
    report.measure("  GET /me beside it", alone.get(1));
    report.atMost(
        "median quote / median GET /me, one connection",
        alone.get(0).p50() / alone.get(1).p50(),
        10);
    return share;
  }

  private void largeCarts() {
    Load large = shop.quote(2_000);
    Load small = shop.quote(200);
    Measure.warmUp(1, WARM_UP.dividedBy(3), large, small);
    List<Measure> both = Measure.sideBySide(1, large, small);
    report.measure("quote of 2,000 lines, one connection", both.get(0));
    report.measure("quote of 200 lines, one connection", both.get(1));
    report.atMost("median of 2,000 lines / of 200", both.get(0).p50() / both.get(1).p50(), 12);
  }

  /** Reloading them all would take a thousand times as long. */
  private void compareEdit(String among, double millis, double amongFew) {
    report.edit("edit among " + among, millis);
    report.atMost("edit among " + among + " / among few", millis / amongFew, 3);
  }

  private void memory(String label) {
    long largest = 0;
    for (Part part : sandbox.parts()) {
      if (part.name().endsWith("-service")) {
        Memory memory = Memory.of(part);
        report.memory(part.name() + ", " + label, memory);
        largest = Math.max(largest, memory.heap());
      }
    }
    report.atMost("largest live heap on " + label + ", MB", (double) largest, HEAP_MEGABYTES);
  }
}
