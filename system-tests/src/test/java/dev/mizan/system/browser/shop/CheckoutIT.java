package dev.mizan.system.browser.shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import dev.mizan.system.browser.PageObject;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckoutIT extends StorefrontTest {
  @ParameterizedTest
  @CsvSource({"en, 200, 500 points", "ar-EG, ٢٠٠, ٥٠٠ نقطة"})
  void aCustomerPaysWithACouponAndPoints(String locale, String typedPoints, String balance) {
    create(
        "/admin/campaigns",
        "{type: 'percent', value: 10, appliesTo: 'products', productIds: [?]}",
        lamp);
    create("/admin/offers", "{type: 'FIXED_OFF', value: 3, productIds: [?]}", lamp);
    String locker = create("/admin/pickup-points", "{name: 'Locker', fee: 10}");
    String code = coupon(15, null);
    givePoints(500, "Goodwill");

    CheckoutPage checkout = checkout(locale, 2).collectFrom(locker);
    checkout.assertShows("shipping", "10.00");
    assertThat(checkout.part("balance")).containsText(balance);
    checkout.assertShows("balance", "50.00");

    checkout.enterCoupon(code.toLowerCase(Locale.ROOT)).assertShows("total", "160.00");
    List<String> inOrder = List.of("20.00", "27.00", "3.00");
    for (int step = 0; step < inOrder.size(); step++) {
      PageObject.assertShows(checkout.part("discount").nth(step).locator("dd"), inOrder.get(step));
    }
    checkout.assertShows("vat", "24.41");

    checkout.usePoints(typedPoints).assertShows("amount-due", "140.00");
    assertThat(checkout.field("points")).isFocused();

    OrderPage order = checkout.pay();
    order.assertShows("order-total", "160.00");
    order.assertShows("points-used", "200");
    order.assertShows("amount-paid", "140.00");

    WalletPage wallet = WalletPage.open(order.visitor());
    wallet.assertShows("balance", "30.00");
    PageObject.assertShows(wallet.pointsOf("REDEEM"), "200");
    assertThat(wallet.part("expiring")).isVisible();
    assertThat(wallet.part("referral-code"))
        .hasText(shopper.get("/customer/points").data().path("referralCode").asText());
  }

  @Test
  void aGiftOutOfStockBarsPayingUntilGiftsAreDeclined() {
    giftWithTheLamp("Bulb", 1, 0);

    CheckoutPage checkout = checkout("ar", 1);
    assertThat(checkout.part("gift-blocked")).containsText("Bulb");
    assertThat(checkout.part("pay")).isDisabled();

    checkout.field("declineGifts").check();
    assertThat(checkout.part("pay")).isEnabled();
    assertThat(checkout.pay().part("gift")).hasCount(0);
  }

  @Test
  void aPartialGiftAndACouponAtItsLimitOnlyWarn() {
    String code = coupon(10, 1);
    SANDBOX
        .newCustomer()
        .post(
            "/checkout/cod",
            "{shippingMode: 'STORE_PICKUP', couponCode: ?, items: [{variantId: ?, qty: 1}]}",
            code,
            lamp)
        .data(201);
    giftWithTheLamp("Bulb", 3, 2);

    CheckoutPage checkout = checkout("en", 1).enterCoupon(code);
    assertThat(checkout.part("coupon-warning")).containsText("used up");
    assertThat(checkout.part("gift-warning")).containsText("you get 2 of 3");

    checkout.submit();
    assertThat(checkout.part("form-errors")).containsText("used up");
    checkout.part("remove-coupon").click();
    checkout.assertShows("total", "100.00");
    assertThat(checkout.pay().part("gift")).containsText("2 gifts");
  }

  @Test
  void aCustomerIsToldBeforeAnOrderThatWaitsForPaymentIsReplaced() {
    assertThat(checkout("he", 1).part("replaces")).hasCount(0);
    String number =
        shopper
            .post("/checkout/external", "{shippingMode: 'STORE_PICKUP'}")
            .data(201)
            .get("number")
            .asText();

    CheckoutPage checkout = checkout("en", 2);
    assertThat(checkout.part("replaces")).containsText("cancels order");
    assertThat(checkout.part("replaces")).containsText(number);
  }

  @Test
  void nobodyPaysAPriceThatTheyDidNotSee() {
    CheckoutPage checkout = checkout("en", 1);
    checkout.assertShows("total", "100.00");
    product(lamp, "Lamp", 120);

    checkout.submit();
    assertThat(checkout.part("form-errors")).containsText("The price has changed");
    checkout.assertShows("total", "120.00");
    assertThat(orders()).isEmpty();

    checkout.pay().assertShows("order-total", "120.00");
  }

  @Test
  void sendingTheFormAgainFindsTheSameOrderAndAForgedOneDoesNothing() {
    CheckoutPage checkout = checkout("en", 1);
    Page page = checkout.visitor().page();
    Request sent = page.waitForRequest("**/shop/checkout", checkout::pay);
    shopper.put("/cart/items/" + lamp, "{quantity: 1}").data();

    assertThat(resend(page, "/shop/checkout", sent.postData()).url()).isEqualTo(page.url());
    String forged =
        sent.postData()
            .replaceFirst("csrf=[^&]*", "")
            .replace("idempotencyKey=", "idempotencyKey=x");
    assertThat(resend(page, "/shop/checkout", forged).status()).isEqualTo(403);
    assertThat(orders()).hasSize(1);
  }

  @Test
  void pointsThatCannotBeUsedAreExplainedAndThoseOfACancelledOrderComeBack() {
    givePoints(900, "Goodwill");
    offerBankTransfer();
    CheckoutPage checkout = checkout("en", 1);

    assertThat(checkout.usePoints("lots").errorOf("points")).hasText("Enter a whole number.");
    assertThat(checkout.usePoints("901").part("points-warning"))
        .containsText("more points than are available");
    assertThat(checkout.usePoints("900").part("points-capped")).containsText("500");
    checkout.assertShows("amount-due", "50.00");

    OrderPage order = checkout.payBy("external").pay();
    assertThat(order.part("status")).hasText("Awaiting payment");
    order.cancel();
    assertThat(order.part("status")).hasText("Cancelled");
    await()
        .untilAsserted(
            () ->
                assertThat(shopper.get("/customer/points").data().path("available").asInt())
                    .isEqualTo(900));
  }

  @Test
  void aFriendsCodeIsTakenAndOnesOwnIsNot() {
    String friends =
        SANDBOX.newCustomer().get("/customer/points").data().path("referralCode").asText();
    WalletPage wallet = WalletPage.open(visitor("en").signIn(customer));

    wallet.enterReferral(wallet.part("referral-code").textContent());
    assertThat(wallet.errorOf("code")).containsText("cannot be used");
    wallet.enterReferral(friends);
    assertThat(wallet.notice()).containsText("saved");
  }
}
