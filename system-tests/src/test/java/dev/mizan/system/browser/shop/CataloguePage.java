package dev.mizan.system.browser.shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

public final class CataloguePage extends PageObject {
  private CataloguePage(Visitor visitor) {
    super(visitor);
  }

  /** Finds products by a part of a title or of an id. */
  public static CataloguePage search(Visitor visitor, String text) {
    visitor.open("/shop?q=" + URLEncoder.encode(text, StandardCharsets.UTF_8));
    return new CataloguePage(visitor);
  }

  public Locator product(String productId) {
    return page.locator("[data-product='" + productId + "']");
  }

  /** Adds one of a product that has one variant. */
  public CataloguePage add(String productId) {
    String before = part("cart-count").textContent();
    product(productId).getByTestId("add").click();
    assertThat(part("cart-count")).not().hasText(before);
    return this;
  }

  public CartPage openCart() {
    part("cart-link").click();
    return new CartPage(visitor);
  }
}
