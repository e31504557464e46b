package dev.mizan.system.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Sandbox;
import dev.mizan.system.faults.Shop;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Quotes the invoices as a shop's own server would, and then holds those quotes against the
 * catalogue's.
 */
final class InlineReplay implements AutoCloseable {
  private static final List<String> AMOUNTS =
      List.of(
          "subtotalMinor", "discountsMinor", "shippingTotalMinor", "vatAmountMinor", "totalMinor");

  private final Shop shop;
  private final Api server;
  private final Map<String, Long> applied = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();
  private final Map<Cart, JsonNode> merged = new HashMap<>();
  private final Invoices invoices;

  InlineReplay(Sandbox sandbox, Invoices invoices) {
    this.shop = new Shop(sandbox.merchant());
    this.server = sandbox.server();
    this.invoices = invoices;
    shop.set("/admin/settings", Json.object("{maxCodes: 2}"));
    create("promotions/rules", "{conditions: {categoryId: 'shelf-0'}, effects: {percentOff: 15}}");
    create(
        "offers",
        "{name: '3 for 2', type: 'DEAL', categoryIds: ['shelf-0', 'shelf-1'], buy: [{qty: 2}], get: [{qty: 1}], pick: 'each', effect: {percentOff: 100}}");
    create(
        "offers",
        "{name: 'A bundle for 5', currency: 'GBP', type: 'DEAL', get: [{qty: 2, of: {fact: 'line.categories', in: ['shelf-1', 'shelf-2']}}, {qty: 1, of: {fact: 'line.unitPrice', gte: 3}}], effect: {setPrice: 5}}");
    create(
        "campaigns",
        "{currency: 'GBP', type: 'percent', tiers: [{minSpend: 100, value: 2.5}, {minSpend: 400, value: 7}]}");
    create(
        "offers",
        "{name: 'By units', type: 'PERCENT_OFF', categoryIds: ['shelf-3'], tiers: [{minUnits: 10, value: 3}, {minUnits: 50, value: 9}]}");
    create("coupons", "{code: 'INLINE5', currency: 'GBP', type: 'fixed', value: 5, perSpend: 100}");
    create(
        "offers",
        "{name: 'Shipping code', type: 'SHIPPING_OFF', couponCode: 'INLINESHIP', effect: {percentOff: 33}}");
    sandbox.settleDefinitions();
  }

  /** Each row of an invoice is a line of its own. It needs no product. */
  void quoteInline() {
    for (Cart cart : invoices.carts()) {
      JsonNode quote =
          quote(
              cart,
              IntStream.range(0, cart.lines().size())
                  .mapToObj(i -> inline("row-" + i, cart.lines().get(i)))
                  .toList());
      QuoteCheck.faults(quote, cart.pence())
          .forEach(fault -> failures.add(cart.name() + " inline: " + fault));
      quote
          .at("/meta/appliedOffers")
          .forEach(offer -> applied.merge(offer.path("name").asText(), 1L, Long::sum));
      merged.put(
          cart,
          quote(cart, byVariant(cart).map(line -> inline(line.item().variantId(), line)).toList()));
    }
  }

  /** Once the products are there, the storefront's quote must give the same amounts. */
  void compareWithTheCatalogue(Api anonymous) {
    String area =
        shop.create("/admin/delivery-areas", "{name: 'Inline', fee: 4.95, currency: 'GBP'}");
    ObjectNode request =
        Json.object(
            "{currency: 'GBP', shippingMode: 'DELIVERY', deliveryAreaId: ?, couponCodes: ['INLINE5', 'INLINESHIP']}",
            area);
    Wait.pause(Duration.ofSeconds(1));
    merged.forEach(
        (cart, inline) -> {
          request.set(
              "items",
              Json.of(
                  "?",
                  cart.lines().stream()
                      .map(
                          line ->
                              Json.of(
                                  "{variantId: ?, quantity: ?}",
                                  line.item().variantId(),
                                  line.quantity()))
                      .toList()));
          if (!amounts(anonymous.post("/pricing/quote", request).data()).equals(amounts(inline))) {
            failures.add(cart.name() + ": the catalogue gives other amounts than inline");
          }
        });
  }

  /** How many invoices got each offer. */
  Map<String, Long> applied() {
    return applied;
  }

  List<String> failures() {
    return failures;
  }

  @Override
  public void close() {
    shop.close();
  }

  private JsonNode quote(Cart cart, List<JsonNode> lines) {
    return server
        .post(
            "/integration/quote",
            "{currency: 'GBP', lines: ?, shipping: {fee: 4.95}, couponCodes: ['INLINE5', 'INLINESHIP'], shopperKey: ?}",
            lines,
            cart.name())
        .data();
  }

  private static JsonNode inline(String id, Cart.Line line) {
    Item item = line.item();
    return Json.of(
        "{id: ?, variantId: ?, productId: ?, unitPrice: ?, quantity: ?, categoryIds: [?]}",
        id,
        item.variantId(),
        item.stockCode(),
        item.pounds(),
        line.quantity(),
        ReplayShop.shelfOf(item.stockCode()));
  }

  private static Stream<Cart.Line> byVariant(Cart cart) {
    Map<Item, Integer> quantities = new LinkedHashMap<>();
    cart.lines().forEach(line -> quantities.merge(line.item(), line.quantity(), Integer::sum));
    return quantities.entrySet().stream()
        .map(each -> new Cart.Line(each.getKey(), each.getValue()));
  }

  private static List<JsonNode> amounts(JsonNode quote) {
    return Stream.concat(Stream.of(quote), quote.required("items").valueStream())
        .flatMap(part -> AMOUNTS.stream().map(part::path))
        .toList();
  }

  private void create(String collection, String body) {
    shop.create("/admin/" + collection, body);
  }
}
