package dev.mizan.system.orders;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Response;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OrderRoutesIT extends OrderTest {
  private static final String REPORT = "/admin/reports/promotions";

  @Test
  void theGiftsOfAWhollyRefundedOrderStayInItsPromotionsCost() {
    String gift = product("5");
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 10}", gift).data();
    String rule =
        createForThisTest("/admin/gifts", "{giftProductId: ?, requiredProductId: ?}", gift, mug);
    SANDBOX.settleDefinitions();
    place("cod", cart(mug));
    move(merchant, "cancel", place("cod", cart(mug))).data();
    String refunded = place("cod", cart(mug));

    refund(refunded, "{}").data();

    assertHas(order(refunded), "{status: 'REFUNDED'}");
    assertHas(
        merchant.get(REPORT + "/" + rule).data(),
        "{orders: 1, revenue: 100, gifts: [{productId: ?, qty: 2}]}",
        gift);
    assertHas(merchant.get(REPORT + "/" + rule + "?currency=USD").data(), "{gifts: []}");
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
  void aServiceLearnsTheOutcomesOfOrdersAndWhatEachShouldHold() {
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

  private static Api internal(Api caller) {
    return caller.at(SANDBOX.part("pricing-service").url() + "/internal/v1/orders");
  }

  private List<String> csv(String path) {
    return merchant.withHeader("Accept", "text/csv").get(path).text().lines().toList();
  }
}
