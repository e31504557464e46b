package dev.mizan.system.browser.admin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import dev.mizan.system.browser.Visitor;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A form that is sent again has its effect once, and Back and reload only read. */
class SentTwiceIT extends AdminTest {
  private final String name = unique("twice");

  @Test
  void aGoalMakesItsPromotionOnce() {
    AdminPage page =
        AdminPage.open(staff("en"), "/create/code")
            .unfold()
            .type("code", name)
            .type("percentOff", "5")
            .pressThrice("save");
    page.visitor().page().reload();

    Assertions.assertThat(page.visitor().page().url())
        .endsWith(saved("/admin/coupons", name).path("id").asText());
  }

  @Test
  void aGoalOfSingleUseCodesMakesOneCouponAndOneBatch() {
    AdminPage.open(staff("en"), "/create/single-use-codes")
        .unfold()
        .type("name", name)
        .type("percentOff", "5")
        .type("count", "3")
        .pressThrice("save");

    String codes = "/admin/coupons/" + saved("/admin/coupons", name).path("id").asText() + "/codes";
    await().untilAsserted(() -> Assertions.assertThat(merchant.get(codes).data()).hasSize(3));
  }

  @Test
  void anEditorCreatesSavesAndDeletesOnce() {
    Visitor staff = staff("en");
    AdminPage page =
        AdminPage.open(staff, "/manage/delivery-areas/new")
            .type("name", name)
            .type("fee", "10")
            .pressThrice("save");
    String id = saved("/admin/delivery-areas", name).path("id").asText();

    AdminPage.open(staff, "/manage/delivery-areas/edit/" + id)
        .type("fee", "12")
        .pressThrice("save");
    Assertions.assertThat(
            merchant.get("/admin/delivery-areas/" + id).data().path("version").asInt())
        .isEqualTo(2);

    page.press("delete").pressThrice("confirm-delete");
    assertThat(page.notice()).containsText("Deleted");
  }

  @Test
  void anIdIsNotSaidToBeTakenByItsOwnFirstTry() {
    AdminPage page =
        AdminPage.open(staff("en"), "/manage/categories/new")
            .type("id", name)
            .type("name", name)
            .pressThrice("save");

    saved("/admin/categories", name);
    assertThat(page.errorOf("id")).hasCount(0);
  }

  @Test
  void aWebhookAndItsNextSecretAreMadeOnceAndOutliveAReload() {
    Visitor staff = staff("he");
    AdminPage page =
        AdminPage.open(staff, "/manage/webhooks/new")
            .type("url", SANDBOX.url() + "/" + name)
            .pick("events", "reward")
            .pressThrice("save");
    String first = secretAfterReloadAndBack(page);
    String webhook = "/admin/webhooks/" + saved("/admin/webhooks", name).path("id").asText();
    staff.look("webhook-secret");

    page.press("continue").press("rotate").pressThrice("confirm-rotate");

    Assertions.assertThat(secretAfterReloadAndBack(page)).startsWith("whsec_").isNotEqualTo(first);
    Assertions.assertThat(merchant.get(webhook).data().path("secretVersion").asInt()).isEqualTo(2);
    Visitor colleague = staff("en");
    colleague.open(staff.page().url());
    assertThat(colleague.page().getByTestId("secret")).hasCount(0);
  }

  @Test
  void aCardIsIssuedAndAdjustedOnceAndItsCodeOutlivesAReload() {
    AdminPage page =
        AdminPage.open(staff("en"), "/gift-cards")
            .type("amount", "30")
            .type("note", name)
            .pressThrice("save");
    String code = secretAfterReloadAndBack(page);
    page.visitor().look("card-issued");

    Assertions.assertThat(page.visitor().page().url()).doesNotContain(code);
    Assertions.assertThat(merchant.get("/admin/gift-cards").data().findValuesAsText("note"))
        .containsOnlyOnce(name);
    page.press("continue")
        .type("delta", "5")
        .type("reason", "Sorry")
        .pressThrice("adjust")
        .assertShows("balance", "35.00");
  }

  @Test
  void backFromARefundPassesItsPreviewAndRefundsNothingMore() {
    String order = placeOrder(unique("shopper"), "cod", product("Lamp", 100));
    AdminPage page =
        AdminPage.open(staff("en"), "/refunds/" + order)
            .check("what", "amount")
            .type("amount", "10")
            .press("preview")
            .pressThrice("confirm-refund");
    assertThat(page.part("refund-row")).hasCount(1);
    Page tab = page.visitor().page();

    tab.goBack();
    assertThat(page.part("preview")).isVisible();
    Assertions.assertThat(tab.reload().request().method()).isEqualTo("GET");
    Assertions.assertThat(merchant.get("/admin/orders/" + order).data().path("refunds")).hasSize(1);
  }

  @Test
  void backToARefusedFormOrToASearchShowsAPage() {
    String order = placeOrder(unique("shopper"), "cod", product("Lamp", 100));
    AdminPage page =
        AdminPage.open(staff("en"), "/gift-cards").type("amount", "lots").press("save");
    assertThat(page.errorOf("amount")).isVisible();
    Page tab = page.visitor().page();
    page.search(order).part("order").locator(".row-link").click();
    tab.waitForURL("**/orders/" + order);

    tab.goBack();
    assertThat(page.part("order")).hasCount(1);
    tab.goBack();
    assertThat(page.field("amount")).isVisible();
  }

  private static String secretAfterReloadAndBack(AdminPage page) {
    String secret = page.part("secret").innerText();
    Page tab = page.visitor().page();
    Assertions.assertThat(tab.reload().request().method()).isEqualTo("GET");
    assertThat(page.part("secret")).hasText(secret);
    page.press("continue");
    tab.goBack();
    assertThat(page.part("secret")).hasText(secret);
    return secret;
  }
}
