package dev.mizan.system.orders;

import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;

class CheckoutLimitsIT extends OrderTest {
  private static final String SETTINGS = "/admin/settings";

  @Test
  void byDefaultNoOrderIsTakenWithoutPayment() {
    setForThisTest(SETTINGS, "{paymentMethods: null}");

    customer.post("/checkout/cod", cart(mug)).error(400, "PAYMENT_METHOD_UNAVAILABLE");
    customer.post("/checkout/external", cart(mug)).error(400, "PAYMENT_METHOD_UNAVAILABLE");
  }

  @Test
  void byDefaultACustomerHasTenCashOrdersOnTheirWayAtMost() {
    setForThisTest(SETTINGS, "{maxUndeliveredCodOrders: null}");
    for (int i = 0; i < 10; i++) {
      place("cod", cart(mug));
    }

    customer.post("/checkout/cod", cart(mug)).error(429, "TOO_MANY_OPEN_ORDERS");
  }

  @Test
  void aWayToPayOrToShipThatIsSwitchedOffIsRefusedAndNotOffered() {
    ObjectNode delivery = deliveryOf(cart(mug));
    setForThisTest(SETTINGS, "{paymentMethods: ['external'], shippingModes: ['DELIVERY']}");

    customer.post("/checkout/cod", delivery).error(400, "PAYMENT_METHOD_UNAVAILABLE");
    customer.post("/checkout/quote", cart(mug)).error(400, "SHIPPING_UNAVAILABLE");
    customer.post("/checkout/external", cart(mug)).error(400, "SHIPPING_UNAVAILABLE");
    assertHas(
        anonymous.get("/shipping").data(),
        "{paymentMethods: ['external'], shippingModes: ['DELIVERY'], pickupPoints: []}");
    place("external", delivery);
    assertThat(statuses()).containsExactly("PENDING_PAYMENT");
  }

  @Test
  void openOrdersAndCashOnDeliveryHaveCapsThatCostARefusedCheckoutNothing() {
    String coupon = singleUseCoupon();
    String earlier = place("cod", cart(mug));
    setForThisTest(SETTINGS, "{maxOpenOrders: 1, maxUndeliveredCodOrders: 1, maxCodAmount: 100}");

    customer.post("/checkout/cod", withCode(cart(mug))).error(429, "TOO_MANY_OPEN_ORDERS");
    assertHas(uses(coupon), "{usedCount: 0, reservedCount: 0}");
    move(merchant, "deliver", earlier).data();
    customer.post("/checkout/cod", cart(mug, mug)).error(400, "AMOUNT_TOO_LARGE");
    place("cod", cart(mug));
    place("external", cart(mug));
    customer.post("/checkout/external", cart(mug)).error(429, "TOO_MANY_OPEN_ORDERS");
  }

  @Test
  void anOrderGetsNoMoreOfOneGiftThanTheShopAllows() {
    merchant.put("/admin/gift-stock", "{productId: ?, onHand: 9}", mug).data();
    createForThisTest(
        "/admin/offers", "{type: 'BUY_X_GET_Y', buyProductId: ?, getProductId: ?}", mug, mug);
    setForThisTest(SETTINGS, "{maxGiftQuantity: 1}");

    assertHas(order(place("cod", cart(mug, mug, mug))), "{gifts: [{qty: 1}]}");
  }
}
