package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import java.time.Duration;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How staff name a customer, and what that customer's wallet tells them. */
class CustomerFieldsIT extends AdminTest {
  private final String customer = unique("shopper");
  private final String email = unique("mail") + "@example.com";
  private final String lamp = product("Lamp", 100);

  @Test
  void anEmailFindsItsCustomerInEveryField() {
    profile(customer);
    Visitor staff = staff("en");

    AdminPage page = simulate(staff);
    assertThat(page.field("customerId")).hasValue(customer);
    assertThat(page.part("stranger")).hasCount(0);
    staff.look("simulator-email");

    AdminPage.open(staff, "/gift-cards")
        .type("amount", "5")
        .type("customerId", email)
        .press("save");
    Assertions.assertThat(merchant.get("/admin/gift-cards?customerId=" + customer).data())
        .hasSize(1);

    String code = unique("MINE");
    AdminPage.open(staff, "/manage/coupons/new")
        .type("code", code)
        .type("percentOff", "10")
        .unfold()
        .type("customerIds", email + "\nnobody-" + email)
        .press("save");
    Assertions.assertThat(saved("/admin/coupons", code).path("customerIds"))
        .extracting(id -> id.asText())
        .containsExactlyInAnyOrder(customer, "nobody-" + email);
  }

  @Test
  void anEmailThatTwoShareIsRefusedAndOneThatIsAnIdStays() {
    profile(customer);
    profile(unique("twin"));
    Visitor staff = staff("en");
    assertThat(simulate(staff).errorOf("customerId")).containsText("More than one customer");

    profile(email);

    assertThat(simulate(staff).field("customerId")).hasValue(email);
    assertThat(new PageObject(staff).errorOf("customerId")).hasCount(0);
  }

  @ParameterizedTest
  @CsvSource({"en, not their email", "he, לא הדוא״ל"})
  void whoeverMayNotReadProfilesIsToldThatItTakesAnId(String locale, String hint) {
    profile(customer);

    AdminPage page = simulate(visitor(locale).signIn("demo-marketer"));

    assertThat(page.field("customerId")).hasValue(email);
    assertThat(page.find("#customerId-notes")).containsText(hint);
    page.visitor().look("simulator-id-" + locale);
  }

  @Test
  void aWalletTellsOfPendingPointsAndHasOneRowForADayOfExpiry() {
    Visitor staff = staff("en");
    AdminPage page =
        AdminPage.open(staff, "/orders/" + placeOrder(customer, "cod", lamp)).press("deliver");
    await()
        .atMost(Duration.ofSeconds(20))
        .until(
            () ->
                merchant.get("/admin/loyalty/customers/" + customer).data().path("pending").asLong()
                    > 0);
    assertThat(AdminPage.open(staff, "/wallets/" + customer).part("empty")).containsText("pending");
    staff.look("wallet-pending");

    for (String validity : new String[] {"P30D", "P30D", "P60D"}) {
      merchant
          .post(
              "/admin/loyalty/adjustments",
              "{customerId: ?, points: 10, reason: 'Test', validity: ?}",
              customer,
              validity)
          .data();
    }

    AdminPage.open(staff, "/wallets/" + customer);
    assertThat(page.part("expiring").locator("dd")).hasText(new String[] {"20", "10"});
    staff.look("wallet-expiring");
  }

  private void profile(String id) {
    merchant.put("/admin/customers/" + id, "{email: ?}", email).data();
  }

  private AdminPage simulate(Visitor staff) {
    return AdminPage.open(staff, "/simulator")
        .pick("items[0].variantId", lamp)
        .unfold()
        .type("customerId", email)
        .press("simulate");
  }
}
