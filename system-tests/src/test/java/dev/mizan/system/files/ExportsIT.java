package dev.mizan.system.files;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.system.OwnSandbox;
import dev.mizan.system.client.Launch;
import dev.mizan.system.client.TestSandbox;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import dev.mizan.testkit.http.Response;
import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Imports a folder of other systems' public exports, twice each, and holds the results against what
 * is known of those files.
 */
@OwnSandbox
@EnabledIfEnvironmentVariable(named = "MIZAN_EXPORTS", matches = ".+")
class ExportsIT {
  private static final String TEN_OFF =
      "&drafts="
          + Api.encode(
              "{\"campaigns\": [{\"name\": \"Ten off\", \"type\": \"percent\", \"value\": 10}]}");

  private Api merchant;

  /** The backtests come first, while the shop has no promotion. */
  @Test
  void eachGivesItsKnownValues() {
    try (Launch launch =
        Launch.of(Launch.freshFolder("exports"), TestSandbox.environment(), "--empty")) {
      merchant = launch.awaitReady().merchant();
      orders();
      products();
      coupons();
      String balances = "/admin/loyalty/import?";
      assertHas(
          Job.of(merchant, send(balances, "smile-points.csv")).result(),
          "{credited: 2, points: 53140}");
      assertHas(
          Job.of(merchant, send(balances, "smile-points.csv")).result(),
          "{credited: 0, passedOver: 2}");
    }
  }

  private void orders() {
    assertHas(
        backtest("shopify-orders-export.csv", "EUR"),
        "{ordersSeen: 19, ordersSkipped: 0, listValueMinor: 1408904, extraDiscountMinor: 140896, file: {rows: 40, rowsSkipped: 0}}");
    assertHas(
        backtest("woocommerce-orders.csv", "USD"),
        "{ordersSeen: 3, ordersSkipped: 0, listValueMinor: 65900}");
    assertHas(
        backtest("superstore-semicolon.csv", "USD"),
        "{ordersSeen: 231, ordersSkipped: 0, file: {rowsSkipped: 0}}");
    assertHas(
        backtest("olist-order-items.csv", "BRL"),
        "{ordersSeen: 442, ordersSkipped: 0, file: {rowsSkipped: 0}}");
  }

  private void products() {
    products("shopify-apparel.csv", "ILS", 20, 22);
    assertHas(
        product("classic-varsity-top"),
        "{variants: [{prices: [{amount: 60}]}, {prices: [{amount: 60}]}, {prices: [{amount: 60}]}]}");
    assertHas(
        products("shopify-jewelery.csv", "ILS", 20, 23), "{file: {rowsPassedOver: [{count: 18}]}}");
    assertPrice("leather-anchor:Gold", "85", "69.99");
    assertPrice("leather-anchor:Silver", "85", "55");
    assertHas(
        products("woocommerce-sample-products.csv", "ILS", 16, 21),
        "{file: {rowsPassedOver: [{count: 1}, {count: 1}]}}");
    assertPrice("woo-beanie", "20", "18");
    assertHas(
        products("magento-catalog-product.csv", "ILS", 3, 3),
        "{products: [{variants: [{prices: [{amount: 14}]}]}, {variants: [{prices: [{amount: 17}]}]}, {variants: [{prices: [{amount: 21}]}]}]}");
    assertHas(
        products("prestashop-products.csv", "ILS", 7, 7).at("/products/0"),
        "{variants: [{prices: [{amount: 100, wholesaleAmount: null}]}]}");
    assertHas(
        products("medusa-products.csv", "ILS", 2, 3),
        "{products: [{isActive: false}, {isActive: false, variants: [{prices: [{currency: 'DKK', amount: 30}, {currency: 'EUR', amount: 45}, {currency: 'USD', amount: 100}]}]}]}");
    products("vendure-products.csv", "ILS", 54, 88);
    products("google-merchant-feed.csv", "AED", 40, 40);
    for (String file : List.of("salla-products.csv", "zid-products.csv")) {
      assertHas(products(file, "ILS", 2, 2), "{products: [{isActive: true}, {isActive: false}]}");
      assertPrice("COF-1", "45.5", "39");
    }
    assertHas(product("DAT-1"), "{vatRate: 0}");
    products("products.xlsx", "ILS", 4, 4);
    assertPrice("MUG-1", "24.9", "24.9");
    assertPrice("LAMP-2", "1249.5", "1249.5");
    JsonNode salla = products("salla-products-template.xlsx", "ILS", 2, 13);
    assertHas(salla, "{saleRules: {created: 13}}");
    assertPrice("sku-test-1", "55", "20.3");
    JsonNode russian = products("woocommerce-products-russian.csv", "ILS", 9, 9);
    assertHas(russian, "{file: {layout: 'woocommerce'}}");
    assertThat(sum(russian.get("products").findValues("amount"))).isEqualByComparingTo("3252");
    assertHas(product("40"), "{categoryId: 'Женская одежда', isActive: true}");
    assertHas(product("140"), "{isActive: false}");
    JsonNode perfumes = products("shopify-products-perfume.csv", "ILS", 3, 3);
    assertHas(perfumes, "{saleRules: {created: 3}}");
    assertThat(perfumes.get("products"))
        .allMatch(perfume -> perfume.get("categoryId").asText().startsWith("Health & Beauty > "));
    assertThat(
            sum(
                perfumes
                    .get("products")
                    .valueStream()
                    .map(perfume -> line(perfume.at("/variants/0/id").asText()).get("unitPrice"))
                    .toList()))
        .isEqualByComparingTo("146.80");
  }

  private static BigDecimal sum(List<JsonNode> amounts) {
    return amounts.stream().map(JsonNode::decimalValue).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private void coupons() {
    assertHas(
        twice("/admin/coupons/import?currency=ILS", "shopify-discounts-export.csv"),
        """
      {shippingOffers: {created: 1}, file: {rowsPassedOver: [{rows: [5]}]}, coupons: [
        {code: 'WINTER20', type: 'percent', value: 20, minOrderTotal: 99, endAt: '2026-01-31T23:59:59Z'}, {code: 'THREE10'}, {code: 'SHIPFREE', type: 'unlock'}]}""");
    assertHas(
        twice("/admin/coupons/import?currency=ILS", "woocommerce-coupons.csv"),
        "{coupons: [{code: 'COUPON1003', type: 'percent', value: 57, usageLimit: 10, endAt: '2017-02-27T22:00:00Z'}]}");
    String codes =
        "/admin/coupons/"
            + merchant.post("/admin/coupons", "{code: 'PARENT', type: 'fixed', value: 10}").id()
            + "/codes?";
    assertHas(
        Job.of(merchant, send(codes, "voucherify-codes.csv")).result(),
        "{added: 0, file: {rowsPassedOver: [{count: 1}]}}");
    assertHas(
        twice("/admin/coupons/import?currency=ILS", "voucherify-codes.csv"),
        "{coupons: [{code: 'FALL2022', isActive: false, endAt: '2022-11-30T23:59:00Z'}]}");
  }

  private JsonNode backtest(String file, String currency) {
    return Job.of(merchant, send("/admin/backtests/csv?currency=" + currency + TEN_OFF, file))
        .result();
  }

  private JsonNode products(String file, String currency, int products, int variants) {
    JsonNode read = twice("/admin/products/import?currency=" + currency, file);
    assertThat(read.get("products")).hasSize(products);
    assertThat(
            read.get("products")
                .valueStream()
                .mapToInt(product -> product.get("variants").size())
                .sum())
        .isEqualTo(variants);
    return read;
  }

  private JsonNode product(String id) {
    return merchant.get("/admin/products/" + Api.encode(id)).data();
  }

  private JsonNode line(String variantId) {
    return merchant
        .post(
            "/pricing/quote",
            "{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, quantity: 1}]}",
            variantId)
        .data()
        .at("/items/0");
  }

  private void assertPrice(String variantId, String regular, String asked) {
    JsonNode line = line(variantId);
    assertThat(line.get("originalUnitPrice").decimalValue()).isEqualByComparingTo(regular);
    assertThat(line.get("unitPrice").decimalValue()).isEqualByComparingTo(asked);
  }

  /** Returns the dry run. */
  private JsonNode twice(String path, String file) {
    JsonNode preview = send(path + "&dryRun=true", file).data();
    Job.of(merchant, send(path, file)).result();
    JsonNode again = Job.of(merchant, send(path, file)).result();
    assertThat(
            Stream.of("created", "updated", "removed", "categoriesCreated")
                .flatMap(count -> again.findValues(count).stream()))
        .as(file)
        .isNotEmpty()
        .allMatch(count -> count.asLong() == 0);
    return preview;
  }

  /** As it is, or else with the mapping that its refusal suggests. */
  private Response send(String path, String file) {
    try {
      BodyPublisher body = BodyPublishers.ofFile(Path.of(System.getenv("MIZAN_EXPORTS"), file));
      Response answer = merchant.raw("POST", path, "text/csv", body);
      JsonNode mapping = answer.json().at("/error/details/0/suggestedMapping");
      return mapping.isObject()
          ? merchant.raw(
              "POST", path + "&mapping=" + Api.encode(mapping.toString()), "text/csv", body)
          : answer;
    } catch (FileNotFoundException missing) {
      throw new UncheckedIOException(missing);
    }
  }
}
