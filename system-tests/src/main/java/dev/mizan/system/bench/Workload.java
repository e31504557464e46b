package dev.mizan.system.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.client.Sandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * W(N): products of one variant, N price rules of which five match the cart, and a 10% coupon. It
 * works out each cart's right total by itself.
 */
final class Workload {
  static final int CART_LINES = 20;
  private static final int FIRST_PRODUCTS = 200;
  private static final int MATCHING_RULES = 5;
  private static final int BULK = 1_000;
  private static final int BULK_CODES = 10_000;
  private static final int CUSTOMERS = 512;
  private static final String CODE = "TEN";

  private final Sandbox sandbox;
  private final Api merchant;
  private final URI gateway;
  private final String token;
  private int products;
  private int rules;

  Workload(Sandbox sandbox) {
    this.sandbox = sandbox;
    merchant = sandbox.merchant();
    gateway = URI.create(sandbox.url());
    token = sandbox.token("{sub: 'shopper'}");
    // Nothing is delivered here. A release whose default is no limit is measured without one.
    if (merchant.get("/admin/settings").data().hasNonNull("maxUndeliveredCodOrders")) {
      merchant.patch("/admin/settings", "{maxUndeliveredCodOrders: 1000}").data();
    }
    growCatalogueTo(FIRST_PRODUCTS);
    merchant.post("/admin/coupons", "{code: ?, type: 'percent', value: 10}", CODE).data();
  }

  void growCatalogueTo(int size) {
    for (; products < size; products = Math.min(size, products + BULK)) {
      List<JsonNode> batch =
          IntStream.range(products, Math.min(size, products + BULK))
              .mapToObj(Workload::product)
              .toList();
      merchant.post("/admin/products/bulk", "{products: ?}", batch).data();
    }
  }

  void growRulesTo(int count) {
    IntStream.range(rules, count)
        .parallel()
        .forEach(
            k ->
                merchant
                    .post(
                        "/admin/promotions/rules",
                        "{name: ?, conditions: {productId: ?}, effects: {percentOff: ?}}",
                        "Rule " + k,
                        "p" + target(k),
                        percent(k))
                    .data());
    rules = count;
  }

  /** Budgets, schedules, exclusions, personal coupons, banners and codes, for other carts. */
  void useMerchantToolsElsewhere() {
    String coupon = "";
    for (int i = CART_LINES; i < FIRST_PRODUCTS; i++) {
      String terms =
          "value: 5, productIds: ['p%s'], budget: 1000, excludeDiscounted: true,".formatted(i)
              + " schedule: {days: ['FRI', 'SAT'], from: '20:00', to: '02:00'}}";
      String campaign =
          merchant
              .post("/admin/campaigns", "{type: 'percent', appliesTo: 'products', " + terms)
              .id();
      merchant
          .post("/admin/offers", "{name: 'Offer', type: 'PERCENT_OFF', minTotal: 500, " + terms)
          .id();
      merchant.post("/admin/banners", "{title: 'Sale', campaignId: ?}", campaign).id();
      coupon =
          merchant
              .post(
                  "/admin/coupons",
                  "{code: ?, type: 'percent', customerIds: ['other'], " + terms,
                  "OWN" + i)
              .id();
    }
    Job.of(merchant, merchant.post("/admin/coupons/" + coupon + "/codes", "{count: ?}", BULK_CODES))
        .result();
  }

  /**
   * Rules and campaigns that would all touch the cart, but are for other segments than the
   * shopper's.
   */
  void promoteToOtherSegments(int count) {
    merchant.put("/admin/customers/shopper", "{segments: ['regular', 'newsletter']}").data();
    IntStream.range(0, count)
        .parallel()
        .forEach(
            k -> {
              JsonNode when = Json.of("{fact: 'customer.segments', in: [?]}", "segment-" + k);
              if (k % 2 == 0) {
                merchant
                    .post(
                        "/admin/promotions/rules",
                        "{conditions: {productId: ?}, effects: {percentOff: 50}, when: ?}",
                        "p" + k % CART_LINES,
                        when)
                    .data();
              } else {
                merchant
                    .post("/admin/campaigns", "{type: 'percent', value: 50, when: ?}", when)
                    .data();
              }
            });
  }

  Load me() {
    return same(
        Connection.request("GET", "/me", token, ""),
        data -> data.path("sub").asText().equals("shopper"));
  }

  Load quote(int lines) {
    long total = total(0, lines);
    return same(
        Connection.request("POST", "/checkout/quote", token, cart(0, lines, CODE)),
        data -> data.path("totalMinor").asLong() == total && data.path("points").isObject());
  }

  /** Cash-on-delivery checkouts by many customers, spread over so many coupons with a limit. */
  Rush checkouts(int coupons) {
    return checkouts(coupons, 0);
  }

  /** The same without the lines that rules match, so that the carts share nothing but a coupon. */
  Rush checkoutsWithoutRules(int coupons) {
    return checkouts(coupons, MATCHING_RULES);
  }

  private Rush checkouts(int coupons, int firstLine) {
    List<byte[]> requests = new ArrayList<>();
    List<String> couponIds = new ArrayList<>();
    for (int i = 0; i < CUSTOMERS; i++) {
      String code = "FROM-" + firstLine + "-OF-" + coupons + "-" + i % coupons;
      if (i < coupons) {
        couponIds.add(
            merchant
                .post(
                    "/admin/coupons",
                    "{code: ?, type: 'percent', value: 10, usageLimit: 1000000}",
                    code)
                .id());
      }
      requests.add(
          Connection.request(
              "POST",
              "/checkout/cod",
              sandbox.token("{sub: ?}", "buyer-" + i),
              cart(firstLine, CART_LINES, code)));
    }
    String total = "\"totalMinor\":" + total(firstLine, CART_LINES) + ",";
    return new Rush(
        sandbox,
        couponIds,
        new Load(
            gateway,
            requests,
            answer -> {
              String text = new String(answer, StandardCharsets.UTF_8);
              return text.contains("\"status\":\"CONFIRMED\"") && text.contains(total);
            }));
  }

  /** Until a quote and a checkout, which both need the store, have each had their 503. */
  double secondsUntilRefused() {
    Api shopper = sandbox.anonymous().withToken(token);
    String cart = cart(0, CART_LINES, "FROM-0-OF-1-0");
    long start = System.nanoTime();
    CompletableFuture<?> quote =
        CompletableFuture.runAsync(
            () -> shopper.post("/checkout/quote", cart).error(503, "SERVICE_UNAVAILABLE"));
    shopper.post("/checkout/cod", cart).error(503, "SERVICE_UNAVAILABLE");
    quote.join();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The median time of an edit, which ends once the snapshot shows it. */
  double ruleEditMillis() {
    String rule =
        "/admin/promotions/rules/"
            + merchant.get("/admin/promotions/rules?limit=1").data().get(0).get("id").asText();
    return medianMillis(turn -> merchant.patch(rule, "{name: ?}", "Edit " + turn).data());
  }

  double productEditMillis() {
    return medianMillis(
        turn ->
            merchant
                .patch("/admin/products/p" + (products - 1), "{title: ?}", "Edit " + turn)
                .data());
  }

  private static double medianMillis(IntConsumer edit) {
    long[] nanos = new long[301];
    for (int turn = 0; turn < nanos.length; turn++) {
      long start = System.nanoTime();
      edit.accept(turn);
      nanos[turn] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    return nanos[nanos.length / 2] / 1e6;
  }

  /** Checks one answer in full, and then holds every later one to its very bytes. */
  private Load same(byte[] request, Predicate<JsonNode> isRight) {
    try (Connection connection = new Connection(gateway)) {
      byte[] first = connection.exchange(request);
      if (!isRight.test(Json.MAPPER.readTree(first).path("data"))) {
        throw new IllegalStateException(
            "A wrong answer: " + new String(first, StandardCharsets.UTF_8));
      }
      return new Load(gateway, List.of(request), answer -> Arrays.equals(answer, first));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private long total(int firstLine, int lines) {
    int[] best = new int[lines];
    for (int k = 0; k < rules; k++) {
      if (target(k) < lines) {
        best[target(k)] = Math.max(best[target(k)], percent(k));
      }
    }
    long subtotal =
        IntStream.range(firstLine, lines)
            .mapToLong(i -> 2 * ((price(i) * (100 - best[i]) + 50) / 100))
            .sum();
    return subtotal - (subtotal + 5) / 10;
  }

  private static String cart(int firstLine, int lines, String code) {
    List<JsonNode> items =
        IntStream.range(firstLine, lines)
            .mapToObj(i -> Json.of("{variantId: ?, quantity: 2}", "v" + i))
            .toList();
    return Json.write(
        Json.of("{shippingMode: 'STORE_PICKUP', couponCode: ?, items: ?}", code, items));
  }

  private static JsonNode product(int i) {
    return Json.of(
        "{id: ?, title: ?, variants: [{id: ?, sku: ?, prices: [{currency: 'ILS', amount: ?}]}]}",
        "p" + i,
        "Product " + i,
        "v" + i,
        "SKU-" + i,
        BigDecimal.valueOf(price(i), 2));
  }

  private static long price(int product) {
    return 500 + 37L * product % 9_500;
  }

  private static int target(int rule) {
    return rule < MATCHING_RULES ? rule : CART_LINES + rule % (FIRST_PRODUCTS - CART_LINES);
  }

  private static int percent(int rule) {
    return 5 + rule % 21;
  }
}
