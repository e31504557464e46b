package dev.mizan.system.codes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Job;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.SmallHeaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** Times the making of 100,000 codes, and the quotes that one customer asks for meanwhile. */
public final class CodesBenchmark {
  private static final int CODES = 100_000;
  private static final int QUOTES_AT_REST = 3_000;

  private CodesBenchmark() {}

  public static void main(String[] args) {
    try (Launch launch = SmallHeaps.launch("codes")) {
      Sandbox sandbox = launch.awaitReady();
      Api merchant = sandbox.merchant();
      Api customer = sandbox.newCustomer();
      merchant
          .put(
              "/admin/products/mug",
              "{title: 'Mug', variants: [{id: 'mug', prices: [{amount: 50}]}]}")
          .data();
      String codes =
          "/admin/coupons/"
              + merchant.post("/admin/coupons", "{code: 'TEN', type: 'percent', value: 10}").id()
              + "/codes";
      for (String label : List.of("Warming up", "At rest")) {
        AtomicInteger left = new AtomicInteger(QUOTES_AT_REST);
        quote(label, customer, () -> left.decrementAndGet() == 0);
      }

      long began = System.nanoTime();
      CompletableFuture<Long> ended =
          CompletableFuture.supplyAsync(
              () -> {
                Job.of(merchant, merchant.post(codes, "{count: ?}", CODES)).result();
                return System.nanoTime();
              });
      quote("During the job", customer, ended::isDone);

      long distinct =
          merchant
              .withHeader("Accept", "text/csv")
              .get(codes)
              .text()
              .lines()
              .skip(1)
              .map(line -> line.split(",")[0])
              .distinct()
              .count();
      System.out.printf(
          Locale.ROOT, "%,d distinct codes in %.1f s%n", distinct, (ended.join() - began) / 1e9);
      if (distinct != CODES) {
        throw new IllegalStateException("Expected " + CODES + " codes");
      }
    }
  }

  private static void quote(String label, Api customer, BooleanSupplier enough) {
    List<Long> nanos = new ArrayList<>();
    do {
      long began = System.nanoTime();
      JsonNode quote =
          customer
              .post(
                  "/checkout/quote",
                  "{shippingMode: 'STORE_PICKUP', couponCode: 'TEN', items: [{variantId: 'mug', quantity: 1}]}")
              .data();
      nanos.add(System.nanoTime() - began);
      if (quote.required("totalMinor").asLong() != 4500) {
        throw new IllegalStateException("A wrong quote: " + quote);
      }
    } while (!enough.getAsBoolean());
    Collections.sort(nanos);
    System.out.printf(
        Locale.ROOT,
        "%-16s%,6d quotes, p50 %.1f ms, p99 %.1f ms%n",
        label,
        nanos.size(),
        nanos.get(nanos.size() / 2) / 1e6,
        nanos.get(nanos.size() * 99 / 100) / 1e6);
  }
}
