package dev.mizan.system.wallets;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Compares a wallet of many entries, each a live lot, with new wallets, through the gateway. The
 * two take turns, so whatever else the machine is doing falls on both alike.
 */
public final class WalletBenchmark {
  private static final String VETERAN = "veteran";
  private static final int LOT = 100;
  private static final int SPENT = 50;
  private static final int WARM_UP = 200;
  private static final int ROUNDS = 300;

  private final Sandbox sandbox;
  private final Api merchant;

  private record Operation(String name, Consumer<Api> call) {}

  private WalletBenchmark(Sandbox sandbox) {
    this.sandbox = sandbox;
    this.merchant = sandbox.merchant();
  }

  /** Takes the number of entries, by default 10,000, and the folder of a sandbox to use. */
  public static void main(String[] args) {
    int entries = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
    if (args.length > 1) {
      new WalletBenchmark(Sandbox.attach(Path.of(args[1]))).run(entries);
      return;
    }
    Map<String, String> environment =
        Map.of("MIZAN_MONGODB_DATABASE_PREFIX", TestSandbox.newDatabasePrefix());
    try (Launch launch = Launch.of(Launch.freshFolder("wallets"), environment, "--empty")) {
      new WalletBenchmark(launch.awaitReady()).run(entries);
    }
  }

  private void run(int entries) {
    merchant.patch("/admin/settings", "{maxUndeliveredCodOrders: 1000}").data();
    merchant
        .put(
            "/admin/products/p",
            "{title: 'Mug', variants: [{id: 'v', prices: [{currency: 'ILS', amount: 500}]}]}")
        .data();
    System.out.printf(Locale.ROOT, "Writing %,d entries%n", entries);
    for (int entry = 0; entry < entries; entry++) {
      give(VETERAN);
    }
    compare();
    JsonNode audit = merchant.post("/admin/loyalty/audit", "{}").data();
    require(audit.path("mismatches").asInt(-1) == 0, audit);
    System.out.printf(Locale.ROOT, "The audit agrees with all %s wallets%n", audit.path("wallets"));
  }

  private void compare() {
    JsonNode cart =
        Json.of(
            "{shippingMode: 'STORE_PICKUP', points: ?, items: [{variantId: 'v', quantity: 1}]}",
            SPENT);
    List<Operation> operations =
        List.of(
            new Operation("read the wallet", api -> api.get("/customer/points").data()),
            new Operation(
                "read the last entry", api -> api.get("/customer/points/history?limit=1").data()),
            new Operation(
                "quote with points",
                api -> spends(api.post("/checkout/quote", cart), "/points/used")),
            new Operation(
                "check out with points",
                api -> spends(api.post("/checkout/cod", cart), "/pointsUsed")));
    long[][] fresh = new long[operations.size()][ROUNDS];
    long[][] old = new long[operations.size()][ROUNDS];
    Api veteran = sandbox.customer(VETERAN);
    for (int round = -WARM_UP; round < ROUNDS; round++) {
      give("new" + round);
      Api newcomer = sandbox.customer("new" + round);
      // A first request checks the token and claims the referral code, which the veteran is past.
      operations.subList(0, 3).forEach(operation -> operation.call().accept(newcomer));
      int slot = Math.max(0, round);
      for (int i = 0; i < operations.size(); i++) {
        if (round % 2 == 0) {
          fresh[i][slot] = nanos(operations.get(i), newcomer);
        }
        old[i][slot] = nanos(operations.get(i), veteran);
        if (round % 2 != 0) {
          fresh[i][slot] = nanos(operations.get(i), newcomer);
        }
      }
    }
    System.out.printf(
        Locale.ROOT, "%-24s %9s %9s %6s%n", "median of " + ROUNDS, "new, ms", "old, ms", "ratio");
    for (int i = 0; i < operations.size(); i++) {
      double a = medianMillis(fresh[i]);
      double b = medianMillis(old[i]);
      System.out.printf(
          Locale.ROOT, "%-24s %9.2f %9.2f %6.2f%n", operations.get(i).name(), a, b, b / a);
    }
  }

  private void give(String customerId) {
    merchant
        .post(
            "/admin/loyalty/adjustments",
            "{customerId: ?, points: ?, reason: 'Benchmark'}",
            customerId,
            LOT)
        .data();
  }

  private static void spends(Response answer, String field) {
    require(answer.data().at(field).asInt() == SPENT, answer);
  }

  private static void require(boolean right, Object answer) {
    if (!right) {
      throw new IllegalStateException("A wrong answer: " + answer);
    }
  }

  private static long nanos(Operation operation, Api caller) {
    long start = System.nanoTime();
    operation.call().accept(caller);
    return System.nanoTime() - start;
  }

  private static double medianMillis(long[] nanos) {
    Arrays.sort(nanos);
    return nanos[nanos.length / 2] / 1e6;
  }
}
