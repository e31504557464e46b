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
  private static final Duration LONG_WARM_UP = Duration.ofSeconds(150);
  private static final Duration SHORT_WARM_UP = Duration.ofSeconds(20);

  private final Sandbox sandbox;
  private final Workload shop;
  private final Report report;

  private Benchmark(Sandbox sandbox, Report report) {
    this.sandbox = sandbox;
    this.shop = new Workload(sandbox);
    this.report = report;
  }

  public static void main(String[] args) {
    String javaOptions =
        System.getenv().getOrDefault("MIZAN_JAVA_OPTIONS", "") + " -Xmx" + HEAP_MEGABYTES + "m";
    Map<String, String> settings =
        Map.of(
            "MIZAN_JAVA_OPTIONS",
            javaOptions,
            "MIZAN_MONGODB_DATABASE_PREFIX",
            TestSandbox.newDatabasePrefix());
    System.out.println("Starting an empty sandbox. The whole run takes about six minutes.");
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
    shop.ruleEditMillis();
    shop.productEditMillis();
    Measure.warmUp(CONNECTIONS, LONG_WARM_UP, shop.quote(Workload.CART_LINES), shop.me());
    double ruleEdit = shop.ruleEditMillis();
    double productEdit = shop.productEditMillis();
    report.edit("edit among 10 rules", ruleEdit);
    report.edit("edit among 200 products", productEdit);

    Measure fewRules = quotes("N = 10").get(0);
    shop.growCatalogueTo(2_000);
    largeCarts();
    shop.growRulesTo(1_000);
    quotes("N = 1,000");
    shop.growRulesTo(10_000);
    Measure manyRules = manyRules(fewRules);
    compareEdit("10,000 rules", shop.ruleEditMillis(), ruleEdit);
    memory("W(10,000)");

    shop.growCatalogueTo(100_000);
    report.atLeast(
        "rate with 100,000 products / without",
        quotes("100,000 products").get(0).rate() / manyRules.rate(),
        0.85);
    compareEdit("100,000 products", shop.productEditMillis(), productEdit);
    report.memory("pricing-service, 100,000 products", Memory.of(sandbox.part("pricing-service")));

    checkouts();
    if (!pids.equals(sandbox.parts().stream().map(Part::pid).toList())) {
      throw new IllegalStateException(
          "A part died during the run; see " + sandbox.data().resolve("logs"));
    }
  }

  /** The quote's figures, and those of GET /me beside them. */
  private List<Measure> quotes(String label) {
    Load quote = shop.quote(Workload.CART_LINES);
    Measure.warmUp(CONNECTIONS, SHORT_WARM_UP.dividedBy(2), quote);
    List<Measure> both = Measure.sideBySide(CONNECTIONS, quote, shop.me());
    report.measure("quote, " + label, both.get(0));
    report.measure("  GET /me beside it", both.get(1));
    return both;
  }

  private Measure manyRules(Measure fewRules) {
    List<Measure> both = quotes("N = 10,000");
    report.atLeast("rate at N = 10,000 / GET /me", both.get(0).rate() / both.get(1).rate(), 0.10);
    report.atLeast("rate at N = 10,000 / at N = 10", both.get(0).rate() / fewRules.rate(), 0.85);
    List<Measure> alone = Measure.sideBySide(1, shop.quote(Workload.CART_LINES), shop.me());
    report.measure("quote, N = 10,000, one connection", alone.get(0));
    report.measure("  GET /me beside it", alone.get(1));
    report.atMost(
        "median quote / median GET /me, one connection",
        alone.get(0).p50() / alone.get(1).p50(),
        10);
    return both.get(0);
  }

  private void largeCarts() {
    Load large = shop.quote(2_000);
    Load small = shop.quote(200);
    Measure.warmUp(1, SHORT_WARM_UP, large, small);
    List<Measure> both = Measure.sideBySide(1, large, small);
    report.measure("quote of 2,000 lines, one connection", both.get(0));
    report.measure("quote of 200 lines, one connection", both.get(1));
    report.atMost("median of 2,000 lines / of 200", both.get(0).p50() / both.get(1).p50(), 12);
  }

  private void checkouts() {
    Load hot = shop.checkouts(1);
    Load distinct = shop.checkouts(64);
    Measure.warmUp(CONNECTIONS, SHORT_WARM_UP, distinct, hot);
    List<Measure> both = Measure.sideBySide(CONNECTIONS, hot, distinct);
    report.measure("checkout, one hot coupon", both.get(0));
    report.measure("checkout, 64 coupons", both.get(1));
    report.atLeast(
        "checkouts on one coupon / on 64", both.get(0).rate() / both.get(1).rate(), 0.70);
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
