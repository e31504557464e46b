package dev.mizan.system.browser.shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import dev.mizan.system.client.Part;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The storefront's forms when they are sent fast, twice, late, or into an outage. */
class ShopFormsIT extends StorefrontTest {

  @Test
  void everyTapCountsHoweverSlowTheAnswers() {
    String vase = product(unique("product"), "Vase", 30);
    String code = coupon(10, null);
    shopper
        .put("/cart", "{items: [{variantId: ?, qty: 1}, {variantId: ?, qty: 3}]}", lamp, vase)
        .data();
    CartPage cart = CartPage.open(visitor("en").signIn(customer));
    Page page = cart.visitor().page();
    List<Route> held = holdFirst(page, "**/shop/cart");

    cart.line(lamp).getByTestId("more").click(new Locator.ClickOptions().setClickCount(4));
    cart.line(vase).getByTestId("fewer").click();
    cart.field("couponCode").fill(code);
    page.waitForCondition(() -> !held.isEmpty());
    held.get(0).resume();

    cart.assertShows("total", "560.00");
    cart.assertShows("cart-count", "7");
    assertThat(cart.field("couponCode")).hasValue(code);
    assertThat(cart.field("couponCode")).isFocused();
    cart.part("apply-coupon").click();
    cart.line(vase).getByTestId("remove").click();
    cart.assertShows("total", "450.00");
    cart.visitor().look("cart-en");
  }

  @Test
  void aGuestWhoAddsThriceAndLeavesAtOnceHasThree() {
    CataloguePage catalogue = CataloguePage.search(visitor("ar"), lamp);
    Page page = catalogue.visitor().page();
    List<Route> held = holdFirst(page, "**/shop/cart/add");

    catalogue.part("add").click(new Locator.ClickOptions().setClickCount(3));
    CartPage cart = catalogue.openCart();
    page.waitForCondition(() -> !held.isEmpty());
    held.get(0).resume();

    cart.assertShows("total", "300.00");
    page.reload();
    cart.assertShows("total", "300.00");
    cart.visitor().look("cart-ar");
  }

  @Test
  void tryingAgainAfterAnOutagePlacesTheOrderAsItWasTyped() {
    String area = create("/admin/delivery-areas", "{name: 'North', fee: 10}");
    CheckoutPage checkout = checkout("he", 1).deliverTo(area);
    List.of("fullName", "city", "street")
        .forEach(name -> checkout.field("address." + name).fill("Carmel"));
    checkout.field("address.phone").fill("0501234567");
    checkout.assertShows("total", "110.00");
    checkout.quoted();
    List<Part> pricing = SANDBOX.replicas("pricing-service");
    afterThisTest(() -> pricing.forEach(Part::bringBack));
    pricing.forEach(Part::keepDown);

    checkout.submit();
    assertThat(checkout.part("send-again")).isVisible();
    checkout.visitor().look("outage-he");
    pricing.parallelStream().forEach(Part::bringBack);
    await().until(() -> shopper.get("/orders").status() == 200);
    checkout.part("send-again").click();

    assertThat(checkout.part("delivery")).containsText("Carmel");
    assertThat(orders()).hasSize(1);
  }

  @Test
  void backAfterARefusedAndThenAPlacedOrderSendsNothing() {
    CheckoutPage checkout = checkout("en", 1);
    product(lamp, "Lamp", 120);
    checkout.submit();
    assertThat(checkout.part("form-errors")).isVisible();
    checkout.pay();
    await().until(() -> shopper.get("/cart").data().get("items").isEmpty());

    checkout.visitor().page().goBack();

    assertThat(checkout.visitor().page().locator("main")).containsText("Your cart is empty");
    assertThat(orders()).hasSize(1);
  }

  @Test
  void cancellingTwiceIsCancelledAndCancellingLateSaysSo() {
    Visitor visitor = visitor("en").signIn(customer);
    OrderPage order = OrderPage.open(visitor, place("external"));
    shopper.post("/order/cancel", "{orderId: ?}", order.orderId()).data();
    order.cancel();
    assertThat(order.notice()).containsText("is cancelled");

    order = OrderPage.open(visitor, place("external"));
    merchant.post("/order/confirm", "{orderId: ?}", order.orderId()).data();
    order.cancel();
    assertThat(order.part("too-late")).isVisible();
    assertThat(order.part("status")).hasText("Confirmed");
  }

  @Test
  void aRewardCostsWhatItsPageSaidAndIsBoughtOnce() {
    String name = unique("Credit");
    String reward =
        create("/admin/loyalty/rewards", "{name: ?, points: 100, gives: {credit: 12}}", name);
    givePoints(500, "Goodwill");
    PageObject rewards = new PageObject(visitor("en").signIn(customer));
    Page page = rewards.visitor().page();
    rewards.visitor().open("/shop/rewards");
    Locator redeem =
        rewards
            .part("reward")
            .filter(new Locator.FilterOptions().setHasText(name))
            .getByTestId("redeem");
    merchant.patch("/admin/loyalty/rewards/" + reward, "{points: 200}").data();
    SANDBOX.settleDefinitions();

    redeem.click();
    assertThat(rewards.part("form-errors")).containsText("200");
    rewards.assertShows("balance", "500");

    String sent = page.waitForRequest("**/shop/rewards", redeem::click).postData();
    rewards.assertShows("balance", "300");
    assertThat(resend(page, "/shop/rewards", sent).status()).isEqualTo(200);
    page.goBack();
    page.reload();
    rewards.assertShows("balance", "300");
  }

  /** Keeps the next request to this address waiting, until the test resumes it. */
  private static List<Route> holdFirst(Page page, String address) {
    List<Route> held = new ArrayList<>();
    page.route(
        address,
        route -> {
          if (held.isEmpty()) {
            held.add(route);
          } else {
            route.resume();
          }
        });
    return held;
  }
}
