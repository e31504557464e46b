package dev.mizan.system.replay;

import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.http.Api;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Quotes real invoices through the gateway, and checks that each adds up. */
public final class Replay {
  private static final int LARGEST_CART = 2000;
  private static final int LARGEST_CART_QUOTES = 20;

  private final PrintStream out;

  Replay(PrintStream out) {
    this.out = out;
  }

  /**
   * Takes the folder of invoices. Ends with 1 if a quote fails, and 2 if the folder is unusable.
   */
  public static void main(String[] args) {
    Invoices invoices;
    try {
      invoices = Invoices.read(Path.of(args[0]));
    } catch (IOException | UncheckedIOException e) {
      System.err.println("The invoices cannot be read: " + e.getMessage());
      System.exit(2);
      return;
    }
    System.out.println("Starting an empty sandbox");
    Map<String, String> settings =
        Map.of("MIZAN_MONGODB_DATABASE_PREFIX", TestSandbox.newDatabasePrefix());
    boolean passed;
    try (Launch launch = Launch.of(Launch.freshFolder("replay"), settings, "--empty")) {
      passed = new Replay(System.out).run(invoices, launch.awaitReady());
    }
    System.exit(passed ? 0 : 1);
  }

  boolean run(Invoices invoices, Sandbox sandbox) {
    List<String> inline = replayInline(invoices, sandbox);
    try (ReplayShop shop = new ReplayShop(sandbox, invoices)) {
      Api customer = sandbox.newCustomer();
      Tally cold = Tally.of(invoices.carts(), shop, customer);
      Tally warm = Tally.of(invoices.carts(), shop, customer);
      Cart largest = largestCart(invoices);
      Tally large = Tally.of(Collections.nCopies(LARGEST_CART_QUOTES, largest), shop, customer);

      printInput(invoices);
      printMoney(warm);
      printTimes("First pass", cold);
      printTimes("Second pass", warm);
      printTimes(largest.name(), large);
      List<String> failures =
          Stream.concat(
                  inline.stream(),
                  Stream.of(cold, warm, large).flatMap(each -> each.failures().stream()))
              .distinct()
              .toList();
      print("Failures", "%,d", failures.size());
      failures.forEach(failure -> out.println("  " + failure));
      return failures.isEmpty();
    }
  }

  /** First, while the shop has no product. Returns the failures. */
  private List<String> replayInline(Invoices invoices, Sandbox sandbox) {
    try (InlineReplay inline = new InlineReplay(sandbox, invoices)) {
      inline.quoteInline();
      ReplayShop.loadProducts(sandbox.merchant(), invoices);
      inline.compareWithTheCatalogue(sandbox.anonymous());
      print("Quoted inline", "%,d", invoices.carts().size());
      inline.applied().forEach((offer, carts) -> print("", "%,d: %s", carts, offer));
      return inline.failures();
    }
  }

  private static Cart largestCart(Invoices invoices) {
    List<Cart.Line> lines =
        invoices.items().stream().limit(LARGEST_CART).map(item -> new Cart.Line(item, 2)).toList();
    return new Cart(String.format(Locale.ROOT, "A cart of %,d lines", lines.size()), lines);
  }

  private void printInput(Invoices invoices) {
    print("Rows read", "%,d", invoices.rows());
    print("Rows skipped", "%,d", invoices.skipped().values().stream().mapToInt(n -> n).sum());
    invoices.skipped().forEach((reason, rows) -> print("", "%,d: %s", rows, reason));
    print("Variants loaded", "%,d", invoices.items().size());
  }

  private void printMoney(Tally tally) {
    print("Carts quoted", "%,d", tally.quoted());
    print("At list prices", "GBP %,.2f", pounds(tally.listPence()));
    long given = tally.discounts().values().stream().mapToLong(pence -> pence).sum();
    print("Discount given", "GBP %,.2f", pounds(given));
    tally.discounts().forEach((step, pence) -> print("", "%,.2f: %s", pounds(pence), step));
  }

  private void printTimes(String label, Tally tally) {
    print(label, "p50 %.1f ms, p99 %.1f ms", tally.millisAt(50), tally.millisAt(99));
  }

  private static BigDecimal pounds(long pence) {
    return BigDecimal.valueOf(pence, 2);
  }

  private void print(String label, String format, Object... values) {
    out.printf("%-24s%s%n", label, new Formatter(Locale.ROOT).format(format, values));
  }
}
