package dev.mizan.system.browser.shop;

import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import java.net.URI;

/** An order, which is also its confirmation: order-total, points-used, amount-paid, refund. */
public final class OrderPage extends PageObject {
  OrderPage(Visitor visitor) {
    super(visitor);
  }

  public static OrderPage open(Visitor visitor, String orderId) {
    visitor.open("/shop/orders/" + orderId);
    return new OrderPage(visitor);
  }

  public String orderId() {
    return URI.create(page.url()).getPath().replace("/shop/orders/", "");
  }

  public void cancel() {
    part("cancel").click();
    part("confirm-cancel").click();
  }
}
