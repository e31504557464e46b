package dev.mizan.system.browser.shop;

import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;

/** Each change is quoted in the background, so assert what the page shows before paying. */
public final class CheckoutPage extends PageObject {
  CheckoutPage(Visitor visitor) {
    super(visitor);
  }

  public static CheckoutPage open(Visitor visitor) {
    visitor.open("/shop/checkout");
    return new CheckoutPage(visitor);
  }

  public CheckoutPage collectFromStore() {
    page.check("#shippingMode-STORE_PICKUP");
    return quoted();
  }

  public CheckoutPage deliverTo(String areaId) {
    page.check("#shippingMode-DELIVERY");
    field("deliveryAreaId").selectOption(areaId);
    return this;
  }

  public CheckoutPage collectFrom(String pickupPointId) {
    page.check("#shippingMode-PICKUP_POINT");
    field("pickupPointId").selectOption(pickupPointId);
    return this;
  }

  public CheckoutPage enterCoupon(String code) {
    field("couponCode").fill(code);
    field("couponCode").press("Enter");
    return this;
  }

  public CheckoutPage enterCard(String code) {
    field("giftCard").fill(code);
    part("apply-card").click();
    return this;
  }

  public CheckoutPage usePoints(String typed) {
    field("points").fill(typed);
    return this;
  }

  /** The method is cod, stripe or external. */
  public CheckoutPage payBy(String method) {
    page.check("#paymentMethod-" + method);
    return this;
  }

  CheckoutPage quoted() {
    page.waitForCondition(() -> page.locator(".htmx-request, .htmx-settling").count() == 0);
    return this;
  }

  /** Presses the button, whatever comes of it. */
  public void submit() {
    quoted().part("pay").click();
    page.waitForLoadState();
  }

  public OrderPage pay() {
    submit();
    page.waitForURL("**/shop/orders/*");
    return new OrderPage(visitor);
  }
}
