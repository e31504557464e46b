package dev.mizan.system.browser.shop;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.mizan.testkit.http.Fields.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wherever a shopper stands, the page says how to go on, and what they did is kept. */
class ShopperIT extends StorefrontTest {

  @ParameterizedTest
  @CsvSource({"en, Example Bank", "ar, بنك المثال"})
  void aBankTransferSaysWhereToPayAndWaitsForDays(String locale, String bank) {
    assertThat(checkout(locale, 1).field("paymentMethod")).hasCount(2);
    offerBankTransfer();

    CheckoutPage checkout = checkout(locale, 1).payBy("external").quoted();
    checkout.visitor().look("checkout-" + locale);
    OrderPage order = checkout.pay();

    JsonNode placed = orders().get(0);
    assertThat(order.part("transfer")).containsText(bank);
    assertThat(order.part("transfer")).containsText("IL00 0000 1234");
    assertThat(order.part("transfer")).containsText(placed.get("number").asText());
    assertThat(hoursToPay(placed)).isBetween(71L, 73L);
    order.visitor().look("transfer-" + locale);
    order.visitor().assertAccessible();
  }

  @Test
  void theMerchantWritesWhereAndForHowLongInTheSettings() {
    setForThisTest("/admin/settings", "{transferInstructions: null, transferDays: null}");
    PageObject settings = new PageObject(visitor("he").signIn("demo-merchant"));
    settings.visitor().open("/console/manage/settings");
    settings.field("transferInstructions").fill("Example Bank\nAccount 1234");
    settings.field("transferDays").fill("7");
    settings.visitor().look("settings-he");
    settings.field("transferDays").press("Enter");
    assertThat(settings.notice()).isVisible();
    SANDBOX.settleDefinitions();

    assertHas(
        anonymous.get("/shipping").data(),
        "{bankTransfer: {instructionsHe: 'Example Bank\\nAccount 1234', days: 7}}");
    shopper.put("/cart/items/" + lamp, "{quantity: 1}").data();
    assertThat(
            hoursToPay(
                shopper.post("/checkout/external", "{shippingMode: 'STORE_PICKUP'}").data(201)))
        .isBetween(167L, 169L);
  }

  @Test
  void afterSigningOutNeitherTheCodesNorTheOldCookiesAreOfUse() {
    Visitor elsewhere = visitor("en").signIn(customer);
    Visitor visitor = visitor("en").signIn(customer);
    CartPage cart = CataloguePage.search(visitor, lamp).add(lamp).openCart();
    assertThat(cart.enterCode(coupon(10, null)).part("coupon-applied")).isVisible();
    List<Cookie> old = visitor.page().context().cookies();

    visitor.signOut();

    assertThat(cart.part("sign-in")).isVisible();
    CataloguePage.search(visitor, lamp).add(lamp).openCart().assertShows("total", "100.00");
    for (List<Cookie> kept :
        List.of(old, old.stream().filter(it -> !it.name.equals("mizan-session")).toList())) {
      visitor.page().context().clearCookies();
      visitor.page().context().addCookies(kept);
      visitor.open("/shop/wallet");
      assertThat(visitor.page()).hasURL(Pattern.compile("/authorize\\?"));
      CataloguePage.search(visitor, lamp).add(lamp).openCart().assertShows("total", "100.00");
    }
    WalletPage.open(elsewhere).assertShows("earned", "0");
    WalletPage.open(visitor.signIn(customer)).assertShows("earned", "0");
  }

  @Test
  void whatWasTypedOutlastsASwitchOfLanguageAndAPhoneMustBeANumber() {
    String area = create("/admin/delivery-areas", "{name: 'North', nameAr: 'الشمال', fee: 10}");
    CheckoutPage checkout = checkout("en", 1).deliverTo(area).enterCard(card(30));
    checkout.assertShows("amount-due", "80.00");
    checkout.field("address.fullName").fill("Dana");
    checkout.field("address.phone").fill("abc");
    checkout.field("address.street").fill("Sea Road");

    checkout.visitor().switchTo("ar");

    assertThat(checkout.visitor().page().locator("html[lang=ar]")).isVisible();
    assertThat(checkout.field("address.street")).hasValue("Sea Road");
    checkout.assertShows("amount-due", "80.00");
    checkout.submit();
    assertThat(checkout.errorOf("address.phone")).containsText("رقم هاتف");
    assertThat(checkout.errorOf("address.city")).isVisible();
    checkout.visitor().look("phone-ar");

    checkout.visitor().page().reload();
    assertThat(checkout.field("address.fullName")).hasValue("Dana");
    checkout.assertShows("amount-due", "80.00");
    checkout.assertShows("total", "110.00");
    checkout.field("address.city").fill("Haifa");
    checkout.field("address.phone").fill("٠٥٠-١٢٣٤٥٦٧");
    Locator delivery = checkout.pay().part("delivery");
    assertThat(delivery).containsText("050-1234567");
    assertThat(delivery).containsText("الشمال");
    assertThat(checkout.visitor().page().evaluate("sessionStorage.length")).isEqualTo(0);
  }

  @Test
  void aReloadedCheckoutIsPaidAsItWasChosenAndTheNextOneStartsAfresh() {
    offerBankTransfer();
    givePoints(300, "Goodwill");
    String code = card(30);
    CheckoutPage checkout = checkout("en", 1).payBy("external").quoted().enterCard(code);
    checkout.assertShows("amount-due", "70.00");
    checkout.usePoints("200").assertShows("amount-due", "50.00");
    Page page = checkout.visitor().page();
    List<String> addresses = new ArrayList<>();
    page.onRequest(request -> addresses.add(request.url()));

    page.reload();
    page.reload();

    checkout.assertShows("amount-due", "50.00");
    assertThat(checkout.part("gift-card")).hasCount(1);
    assertThat(page.locator("#paymentMethod-external")).isChecked();
    checkout.visitor().look("reloaded");
    String last4 = code.substring(code.length() - 4);
    assertThat(addresses).isNotEmpty().noneMatch(address -> address.contains(last4));
    OrderPage order = checkout.pay();
    assertThat(order.part("transfer")).containsText("50.00");
    order.assertShows("points-used", "200");
    order.assertShows("cards-value", "30.00");

    CheckoutPage.open(order.visitor());
    assertThat(checkout.field("points")).isEmpty();
    assertThat(checkout.field("giftCards")).hasCount(0);
  }

  @Test
  void aMethodThatWasWithdrawnBeforeAReloadIsNotReplacedByAnother() {
    offerBankTransfer();
    CheckoutPage checkout = checkout("en", 1).payBy("external").quoted();
    merchant
        .patch("/admin/settings", "{transferInstructions: null, transferInstructionsAr: null}")
        .data();
    SANDBOX.settleDefinitions();

    checkout.visitor().page().reload();
    assertThat(checkout.field("paymentMethod")).hasCount(2);
    checkout.submit();

    assertThat(checkout.errorOf("paymentMethod")).isVisible();
    assertThat(orders()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"en, once it is paid, was for collection", "he, לאחר התשלום, נועדה לאיסוף"})
  void anUnpaidPickupSaysWhenToCollectAndCancelStandsApart(
      String locale, String unpaid, String cancelled) {
    offerBankTransfer();
    OrderPage order = OrderPage.open(visitor(locale).signIn(customer), place("external"));

    assertThat(order.part("delivery")).containsText(unpaid);
    BoundingBox details = order.part("transfer").boundingBox();
    assertThat(order.part("cancel").boundingBox().y).isGreaterThan(details.y + details.height + 12);
    order.visitor().look("unpaid-pickup");
    order.cancel();
    assertThat(order.part("delivery")).containsText(cancelled);
  }

  @Test
  void aSearchTakesWordsInAnyOrderAndWithTheirArticle() {
    product(lamp, "مصباح نحاسي صغير", 100);
    Visitor guest = visitor("ar");

    assertThat(CataloguePage.search(guest, "النحاسي المصباح " + lamp).product(lamp)).isVisible();
    assertThat(CataloguePage.search(guest, "صغير، (" + lamp + "),").product(lamp)).isVisible();
    assertThat(CataloguePage.search(guest, "الخشبي المصباح " + lamp).product(lamp)).hasCount(0);
  }

  @ParameterizedTest
  @CsvSource({"en", "he"})
  void anybodySeesACardsBalanceAndItsCodeIsInNoAddress(String locale) {
    String code = card(75);
    Visitor guest = visitor(locale);
    PageObject page = new PageObject(guest);
    List<String> addresses = new ArrayList<>();
    guest.page().onRequest(request -> addresses.add(request.url()));
    guest.open("/shop/cart");
    page.part("gift-card-link").click();

    page.field("code").fill(code);
    page.part("check-balance").click();

    page.assertShows("card-balance", "75.00");
    assertThat(addresses).isNotEmpty().noneMatch(address -> address.contains(code));
    assertThat(guest.page().content()).doesNotContain(code);
    guest.look("balance-" + locale);
    guest.assertAccessible();
  }

  @Test
  void mistypedCardsAreToldAndARunOfThemIsStopped() {
    PageObject page = new PageObject(visitor("en").signIn(customer));
    List<String> told = new ArrayList<>();
    for (int tries = 0; tries < 40 && !String.join("", told).contains("too many"); tries++) {
      page.visitor().open("/shop/gift-card");
      page.field("code").fill("NOSUCHCARD00" + tries);
      page.part("check-balance").click();
      told.add(page.errorOf("code").textContent());
    }

    assertThat(told).first().asString().contains("We do not know this card");
    assertThat(told).last().asString().contains("too many tries");
  }

  private String card(int amount) {
    return merchant.post("/admin/gift-cards", "{amount: ?}", amount).data(201).get("code").asText();
  }

  private static long hoursToPay(JsonNode order) {
    return Duration.between(
            Instant.parse(order.get("createdAt").asText()),
            Instant.parse(order.get("expiresAt").asText()))
        .toHours();
  }
}
