package dev.mizan.system.orders;

import static dev.mizan.system.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.system.client.Api;
import dev.mizan.system.client.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OrderRoutesIT extends OrderTest {
  private static final String REPORT = "/admin/reports/promotions";
  private final String theirs = "/admin/orders?customerId=" + customerId;

  @Test
  void ordersAreListedNewestFirstByStatusTimeAndPage() {
    String first = place("cod", cart(mug));
    String second = place("external", cart(mug));
    String third = place("cod", cart(mug));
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
  void anExportHasEveryOrderAndNoFormula() {
    String sub = "=" + customerId;
    SANDBOX.customer(sub).post("/checkout/cod", cart(mug)).data(201);
    String id = SANDBOX.customer(sub).post("/checkout/cod", cart(mug, mug)).id();

    List<String> rows = csv("/admin/orders?limit=1&customerId=" + Api.encode(sub));

    assertThat(rows).hasSize(3);
    assertThat(rows.get(1))
        .startsWith(id + ",'" + sub + ",CONFIRMED,")
        .endsWith(",30.51,200,0,0,200,0,0,0,0");
  }

  @Test
  void thePromotionsReportCountsSalesNetOfRefunds() {
    String coupon = coupon("type: 'percent', value: 10");
    String id = place("cod", withCode(cart(mug, mug)));
    refund(id, "{items: [{variantId: ?, quantity: 1}]}", mug).data();
    place("cod", cart(mug));
    place("external", withCode(cart(mug)));
    move(merchant, "cancel", place("cod", withCode(cart(mug)))).data();
    String path = REPORT + "?from=" + order(id).get("createdAt").asText();

    assertHas(
        SANDBOX.withRoles("REPORTS_READ").get(path).data(),
        """
        {currency: 'ILS', totals: {orders: 2, discount: 10, revenue: 190},
         promotions: [{kind: 'coupon', id: ?, orders: 1, discount: 10, revenue: 90,
                       days: [{orders: 1, discountMinor: 1000, revenueMinor: 9000}]}]}
        """,
        coupon);
    assertThat(csv(path))
        .last()
        .asString()
        .endsWith(",coupon," + coupon + "," + code + ",1,10,90,ILS");
  }

  @Test
  void erasingACustomersAddressesLeavesTheirOrdersAndOthersAddresses() {
    ObjectNode body = deliveryOf(cart(mug));
    String id = place("cod", body);
    place("cod", cart(mug));
    String others = SANDBOX.newCustomer().post("/checkout/cod", body).id();

    Response answer = merchant.post("/admin/orders/erase-addresses", "{customerId: ?}", customerId);

    assertHas(answer.data(), "{erased: 1}");
    assertHas(
        move(merchant, "deliver", id).data(),
        "{total: 125, shipping: {name: 'Haifa', address: null}}");
    assertHas(
        merchant.get("/admin/orders/" + others).data(), "{shipping: {address: {city: 'Haifa'}}}");
  }

  @Test
  void aServiceLearnsTheFatesOfOrdersAndWhatEachShouldHold() {
    String coupon = coupon("type: 'percent', value: 10");
    String confirmed = place("cod", cart(mug));
    String open = place("external", withCode(cart(mug)));
    Api service = internal(SANDBOX.withRoles("SERVICE"));

    assertHas(
        service.post("/fates", "{orderIds: ?}", List.of(confirmed, open, "none")).json(),
        "{orders: [{fate: 'CONFIRMED'}, {fate: 'OPEN'}, {orderId: 'none', fate: 'CANCELLED'}]}");
    JsonNode page = service.get("/ledgers?after=" + open.substring(0, 23)).json();
    assertHas(
        page.get("orders")
            .valueStream()
            .filter(o -> o.get("id").asText().equals(open))
            .findAny()
            .orElseThrow(),
        "{fate: 'OPEN', claims: {coupon: {couponId: ?, discountMinor: 1000}}, state: {totalMinor: 9000}}",
        coupon);
    assertThat(service.post("/fates", "{}").invalidFields()).containsExactly("orderIds");
    Api elsewhere = SANDBOX.signedIn("{sub: 'other', roles: ['SERVICE'], audience: 'another-api'}");
    Map.of(anonymous, 401, elsewhere, 401, merchant, 403)
        .forEach(
            (caller, status) -> {
              assertThat(internal(caller).get("/ledgers").status()).isEqualTo(status);
              assertThat(internal(caller).post("/fates", "{orderIds: []}").status())
                  .isEqualTo(status);
            });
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
      assertThat(customer.post("/checkout/" + route, "{points: -1}").invalidFields())
          .containsExactlyInAnyOrder("shippingMode", "points");
      customer.post("/checkout/" + route, PICKUP).error(400, "CART_EMPTY");
    }
    for (String action : List.of("confirm", "deliver", "cancel", "refund")) {
      assertThat(merchant.post("/order/" + action, "{}").invalidFields())
          .containsExactly("orderId");
      move(merchant, action, "none").error(404, "NOT_FOUND");
    }
    assertThat(move(merchant, "refund/retry", "none").invalidFields()).containsExactly("refundId");
    assertThat(merchant.post("/admin/orders/erase-addresses", "{}").invalidFields())
        .containsExactly("customerId");
    assertThat(merchant.get("/admin/orders?status=PLACING&from=then&limit=0").invalidFields())
        .containsExactlyInAnyOrder("status", "from", "limit");
    assertThat(customer.get("/orders?cursor=x").invalidFields()).containsExactly("cursor");
    assertThat(merchant.get(REPORT + "?from=2026-02-02&to=2026-02-01").invalidFields())
        .containsExactly("to");
  }

  private static Api internal(Api caller) {
    return caller.at(SANDBOX.part("pricing-service").url() + "/internal/v1/orders");
  }

  private List<String> csv(String path) {
    return merchant.withHeader("Accept", "text/csv").get(path).text().lines().toList();
  }

  private static List<String> ids(Response list) {
    return list.data().valueStream().map(order -> order.get("id").asText()).toList();
  }
}
