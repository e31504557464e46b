package dev.mizan.pricing.order.routes;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Json;
import dev.mizan.testkit.http.Response;
import dev.mizan.testkit.service.ServiceEnvironment;
import dev.mizan.testkit.service.ServiceTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceEnvironment.class)
class OrderRoutesTest extends ServiceTest {
  private static final String REPORT = "/admin/reports/promotions";
  private final String customerId = unique("buyer");
  private final Api buyer = callers.customer(customerId);
  private final String theirs = "/admin/orders?customerId=" + customerId;
  private final String mug = unique("mug");

  @BeforeEach
  void stock() {
    setForThisTest("/admin/settings", "{paymentMethods: ['cod', 'external']}");
    merchant
        .put(
            "/admin/products/" + mug,
            "{title: 'Mug', variants: [{id: ?, prices: [{amount: 100}]}]}",
            mug)
        .data();
  }

  @Test
  void ordersAreListedNewestFirstByStatusTimeAndPage() {
    String first = place("cod", cart(1));
    String second = place("external", cart(1));
    String third = place("cod", cart(1));
    String at = order(second).get("createdAt").asText();

    Response page = merchant.get(theirs + "&limit=2");
    Response rest = merchant.get(theirs + "&cursor=" + page.json().at("/page/next").asText());

    assertThat(ids(page)).containsExactly(third, second);
    assertHas(rest.json(), "{data: [{id: ?}], page: {next: null}}", first);
    assertThat(ids(merchant.get(theirs + "&status=CONFIRMED"))).containsExactly(third, first);
    assertThat(ids(merchant.get(theirs + "&from=" + at + "&to=" + at))).containsExactly(second);
    assertThat(merchant.get("/admin/orders/" + first).data()).isEqualTo(order(first));
  }

  @Test
  void aFilterIsEnforcedOrRefused() {
    String id = buyer.post("/checkout/cod", cart(1)).id();

    assertThat(ids(buyer.get("/orders?customerId=" + customerId))).containsExactly(id);
    assertThat(ids(buyer.get("/orders?customerId=another"))).isEmpty();
    assertThat(ids(merchant.get(theirs + "&status=&from=&q="))).containsExactly(id);
    assertThat(merchant.get("/admin/orders?customerId=&externalId").invalidFields())
        .containsExactlyInAnyOrder("customerId", "externalId");
    assertHas(
        merchant.get(REPORT + "?storeId=x").error(400, "VALIDATION_ERROR"),
        "{message: 'storeId is not a known parameter; this route takes currency, from, to'}");
    assertThat(anonymous.get("/pricing/variant/a?variantId=b&qty=1&quantity=2").invalidFields())
        .containsExactlyInAnyOrder("variantId", "quantity");
  }

  @Test
  void aWriteThatCannotBeAnsweredIsNotMade() {
    buyer
        .withHeader("Accept", "text/html")
        .post("/checkout/cod", cart(1))
        .error(406, "NOT_ACCEPTABLE");
    buyer
        .withHeader("Accept", "text/csv")
        .post("/checkout/cod", cart(1))
        .error(406, "NOT_ACCEPTABLE");
    assertThat(buyer.post("/checkout/cod?dryRun=true", cart(1)).invalidFields())
        .containsExactly("dryRun");
    assertThat(buyer.get("/orders").data()).isEmpty();

    for (String accept : List.of("text/html, */*;q=0.8", "text/csv, */*;q=0.1")) {
      buyer.withHeader("Accept", accept).post("/checkout/cod", cart(1)).data(201);
    }
  }

  @Test
  void anExportHasEveryOrderAndNoFormula() {
    String sub = "=" + customerId;
    callers.customer(sub).post("/checkout/cod", cart(1)).data(201);
    String id = callers.customer(sub).post("/checkout/cod", cart(2)).id();

    List<String> rows =
        merchant
            .withHeader("Accept", "text/csv")
            .get("/admin/orders?customerId=" + Api.encode(sub))
            .text()
            .lines()
            .toList();

    assertThat(rows).hasSize(3);
    assertThat(rows.get(1))
        .startsWith(id + ",'" + sub + ",CONFIRMED,")
        .contains(",30.51,200,0,0,200,0,0,0,0,")
        .endsWith("\"\"quantity\"\":2,\"\"unitPrice\"\":100}]\",0,0,0");
  }

  @Test
  void everyRouteNeedsItsRole() {
    for (String route :
        List.of("/checkout/cod", "/checkout/stripe", "/checkout/external", "/order/cancel")) {
      assertNeedsSignIn("POST", route);
    }
    assertNeedsSignIn("GET", "/orders");
    assertNeedsSignIn("GET", "/orders/1");
    for (String action : List.of("confirm", "deliver", "refund", "refund/retry")) {
      assertNeedsRole("ORDERS_WRITE", "POST", "/order/" + action);
    }
    assertNeedsRole("ORDERS_WRITE", "GET", "/admin/orders");
    assertNeedsRole("ORDERS_WRITE", "GET", "/admin/orders/1");
    assertNeedsRole("ORDERS_WRITE", "POST", "/admin/orders/erase-addresses");
    assertNeedsRole("REPORTS_READ", "GET", REPORT);
  }

  @Test
  void badInputNamesItsFields() {
    for (String route : List.of("cod", "stripe", "external")) {
      assertThat(buyer.post("/checkout/" + route, "{points: -1}").invalidFields())
          .containsExactlyInAnyOrder("shippingMode", "points");
      buyer.post("/checkout/" + route, "{shippingMode: 'STORE_PICKUP'}").error(400, "CART_EMPTY");
    }
    for (String action : List.of("confirm", "deliver", "cancel", "refund")) {
      assertThat(merchant.post("/order/" + action, "{}").invalidFields())
          .containsExactly("orderId");
      merchant.post("/order/" + action, "{orderId: 'none'}").error(404, "NOT_FOUND");
    }
    assertThat(merchant.post("/order/refund/retry", "{orderId: 'none'}").invalidFields())
        .containsExactly("refundId");
    assertThat(merchant.post("/admin/orders/erase-addresses", "{}").invalidFields())
        .containsExactly("customerId");
    assertThat(merchant.get("/admin/orders?status=PLACING&from=then&limit=0").invalidFields())
        .containsExactlyInAnyOrder("status", "from", "limit");
    assertThat(buyer.get("/orders?cursor=x").invalidFields()).containsExactly("cursor");
    assertThat(merchant.get(REPORT + "?from=2026-02-02&to=2026-02-01").invalidFields())
        .containsExactly("to");
  }

  private static List<String> ids(Response list) {
    return list.data().valueStream().map(order -> order.get("id").asText()).toList();
  }

  private JsonNode cart(int mugs) {
    return Json.of("{shippingMode: 'STORE_PICKUP', items: [{variantId: ?, qty: ?}]}", mug, mugs);
  }

  private String place(String route, JsonNode cart) {
    return buyer.post("/checkout/" + route, cart).data(201).get("id").asText();
  }

  private JsonNode order(String id) {
    return buyer.get("/orders/" + id).data();
  }
}
