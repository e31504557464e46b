package dev.mizan.system.browser.shop;

import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;

public final class CartPage extends PageObject {
  CartPage(Visitor visitor) {
    super(visitor);
  }

  public static CartPage open(Visitor visitor) {
    visitor.open("/shop/cart");
    return new CartPage(visitor);
  }

  public Locator line(String variantId) {
    return page.locator("[data-variant='" + variantId + "']");
  }

  public void typeQuantity(String variantId, String typed) {
    Locator field = line(variantId).locator("[name=quantity]");
    page.waitForLoadState();
    field.fill(typed);
    field.press("Enter");
  }

  public CartPage enterCode(String code) {
    page.waitForLoadState();
    page.waitForCondition(
        () -> page.locator(".htmx-request, .htmx-added, .htmx-settling").count() == 0);
    field("couponCode").fill(code);
    field("couponCode").press("Enter");
    return this;
  }

  /** A guest comes to the issuer's page first. */
  public CheckoutPage checkOut() {
    part("checkout").click();
    page.waitForLoadState();
    return new CheckoutPage(visitor);
  }
}
