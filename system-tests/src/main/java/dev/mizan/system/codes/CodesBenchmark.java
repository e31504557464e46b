package dev.mizan.system.codes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.client.SmallHeaps;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Wait;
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
  private static final int QUOTES_AT_REST = 1_000;
  private static final String CART =
      "{shippingMode: 'STORE_PICKUP', couponCode: 'TIMED', items: [{variantId: 'timed', quantity: 1}]}";
  private static final long TOTAL = 4500;

  private CodesBenchmark() {}

  public static void main(String[] args) {
    SmallHeaps.measure("codes", CodesBenchmark::run);
  }

  private static boolean run(Sandbox sandbox) {
    Api merchant = sandbox.merchant();
    Api customer = sandbox.newCustomer();
    merchant
        .put(
            "/admin/products/timed",
            "{title: 'Mug', variants: [{id: 'timed', prices: [{amount: 50}]}]}")
        .data();
    String coupon =
        "/admin/coupons/"
            + merchant.post("/admin/coupons", "{code: 'TIMED', type: 'percent', value: 10}").id();
    String codes = coupon + "/codes";
    Wait.until(
        "every replica has both",
        () ->
            sandbox.replicas("pricing-service").stream()
                .allMatch(
                    replica ->
                        replica
                                .direct(customer)
                                .post("/checkout/quote", CART)
                                .json()
                                .at("/data/totalMinor")
                                .asLong()
                            == TOTAL));
    for (String label : List.of("Warming up", "At rest")) {
      AtomicInteger left = new AtomicInteger(QUOTES_AT_REST);
      quote(label, customer, () -> left.decrementAndGet() == 0);
    }

    long began = System.nanoTime();
    CompletableFuture<Long> ended =
        CompletableFuture.supplyAsync(
            () -> {
              Job.of(merchant, merchant.post(codes, "{count: ?, keepOwnCode: true}", CODES))
                  .result();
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
    merchant.delete(coupon).data();
    merchant.delete("/admin/products/timed").data();
    return distinct == CODES;
  }

  private static void quote(String label, Api customer, BooleanSupplier enough) {
    List<Long> nanos = new ArrayList<>();
    do {
      long began = System.nanoTime();
      JsonNode quote = customer.post("/checkout/quote", CART).data();
      nanos.add(System.nanoTime() - began);
      if (quote.required("totalMinor").asLong() != TOTAL) {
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
