package dev.mizan.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every page shares: sign-in, the language, and the guards. */
class ConsoleIT extends BrowserTest {
  @Test
  void theLanguageFollowsTheBrowserUntilItIsSwitched() {
    Visitor visitor = visitor("ar");
    Page page = visitor.page();
    visitor.open("/?from=here");
    assertThat(page.locator("html[lang=ar][dir=rtl] h1")).containsText("كل سعر");

    visitor.switchTo("en");
    assertThat(page.locator("html[lang=en][dir=ltr] h1")).containsText("Every price");
    assertThat(page).hasURL("/?from=here");

    assertThat(visitor.open("/shop/no-such-page")).isEqualTo(404);
    assertThat(page.locator("h1")).hasText("Nothing here");
  }

  @Test
  void oneClickSignsInAndNoScriptSeesAToken() {
    Visitor visitor = visitor("en");
    Page page = visitor.page();
    visitor.open("/?from=here");
    page.getByTestId("sign-in").click();
    page.locator("#demo-customer").click();

    assertThat(page.getByTestId("account")).containsText("Demo customer");
    assertThat(page).hasURL("/?from=here");
    assertThat(page.evaluate("document.cookie")).isEqualTo("");
    assertThat(page.content()).doesNotContain("eyJ");
    assertThat(sessionCookies(page)).isNotEmpty();

    visitor.signOut();
    assertThat(page.getByTestId("sign-in")).isVisible();
    assertThat(sessionCookies(page)).isEmpty();
  }

  @Test
  void aWriteNeedsItsTokenAndMustComeFromThisSite() {
    Page page = visitor("en").signIn(unique("customer")).page();
    String token = page.locator("meta[name=csrf-token]").getAttribute("content");

    assertThat(signOut(page, "", "same-origin").status()).isEqualTo(403);
    assertThat(signOut(page, "another-token", "same-origin").status()).isEqualTo(403);
    assertThat(signOut(page, token, "cross-site").status()).isEqualTo(403);
    assertThat(signOut(page, token, "same-site").status()).isEqualTo(403);
    assertThat(sessionCookies(page)).isNotEmpty();

    assertThat(signOut(page, token, "same-origin").status()).isEqualTo(303);
    assertThat(sessionCookies(page)).isEmpty();
  }

  @Test
  void aSignInThatCannotBeFinishedOffersAnother() {
    Visitor visitor = visitor("en");
    visitor.open("/shop/orders");
    String state = visitor.page().url().replaceFirst(".*[?&]state=([^&]*).*", "$1");

    assertThat(visitor.open("/console/signed-in?code=stale&state=" + state)).isEqualTo(401);
    assertThat(visitor.page().getByTestId("error-page").getByTestId("sign-in")).isVisible();
  }

  @Test
  void aFormThatCannotBeReadIsABadRequest() {
    String type = "application/x-www-form-urlencoded";

    assertThat(SANDBOX.gateway().raw("POST", "/shop/cart", type, "a=%zz").status()).isEqualTo(400);
  }

  @Test
  void theSecurityPolicyAllowsNothingInline() {
    String policy = visitor("en").page().navigate("/").headerValue("Content-Security-Policy");

    assertThat(policy)
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
  }

  private static APIResponse signOut(Page page, String token, String site) {
    return page.request()
        .post(
            "/console/sign-out",
            RequestOptions.create()
                .setMaxRedirects(0)
                .setHeader("Sec-Fetch-Site", site)
                .setForm(FormData.create().set("csrf", token)));
  }

  private static List<Cookie> sessionCookies(Page page) {
    return page.context().cookies().stream()
        .filter(cookie -> cookie.name.startsWith("q_session"))
        .toList();
  }
}
