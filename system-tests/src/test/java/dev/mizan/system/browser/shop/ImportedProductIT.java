package dev.mizan.system.browser.shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.mizan.testkit.http.Fields.assertHas;

import dev.mizan.system.browser.Visitor;
import dev.mizan.testkit.http.Api;
import dev.mizan.testkit.http.Job;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportedProductIT extends StorefrontTest {
  private static final int SHOPIFYS_LONGEST = 255;

  @ParameterizedTest
  @CsvSource({"en,x", "he,ש"})
  void shopifysLongestHandleIsSoldOnceAtItsLatestPrice(String locale, String letter) {
    String word = unique("jug");
    String handle = (word + "-" + letter.repeat(SHOPIFYS_LONGEST)).substring(0, SHOPIFYS_LONGEST);
    String path = "/admin/products/" + Api.encode(handle);
    afterThisTest(() -> merchant.delete(path));
    // A file without a sale removes the rule.
    afterThisTest(() -> load(handle, word, "", "50,"));
    load(handle, word, handle, "30,50");
    load(handle, word, unique("JUG"), "40,50");
    Visitor guest = visitor(locale);

    CataloguePage catalogue = CataloguePage.search(guest, word);
    assertThat(catalogue.product(handle).getByTestId("add")).hasCount(1);
    CartPage cart = catalogue.add(handle).openCart();
    cart.assertShows("total", "40.00");
    guest.look("long-handle-cart-" + locale);
    CheckoutPage checkout = cart.checkOut();
    guest.chooseAccount(customer);
    OrderPage order = checkout.collectFromStore().pay();

    order.assertShows("order-total", "40.00");
    guest.look("long-handle-order-" + locale);
    assertHas(
        merchant.get("/admin/orders/" + order.orderId()).data(),
        "{items: [{productId: '#', variantId: '#'}]}".replace("#", handle));
    Visitor admin = visitor(locale).signIn("demo-merchant");
    admin.open("/console/manage/products/edit/" + Api.encode(handle));
    assertThat(admin.page().locator("[name='variants[0].id']")).hasValue(handle);
    admin.look("long-handle-product-" + locale);
  }

  private void load(String handle, String title, String sku, String prices) {
    String file =
        "Handle,Title,Option1 Value,Variant SKU,Variant Price,Variant Compare At Price\n"
            + String.join(",", handle, title, "Default Title", sku, prices);
    Job.ofCsv(merchant, "/admin/products/import", BodyPublishers.ofString(file)).result();
    SANDBOX.settleDefinitions();
  }
}
