package dev.mizan.system.browser;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Page;
import dev.mizan.system.client.Launch;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;

/** One person with one tab, and what went wrong in it. */
public final class Visitor {
  static final int PATIENCE_MILLIS = 20_000;

  /** Chromium logs these statuses, which are how a page shows a refusal. */
  private static final Pattern REFUSAL =
      Pattern.compile("Failed to load resource.* (401|403|404|409|422|503) .*");

  /** Logs an error for a missing value or message, in any page and whatever htmx adds to it. */
  private static final Path GAP_CHECK =
      Launch.home().resolve("system-tests/src/test/resources/browser/gaps.js");

  private final Page page;
  private final List<String> faults = new ArrayList<>();

  private int askedBeforeLeaving;

  Visitor(String origin, String locale) {
    page =
        Chromium.browser()
            .newContext(new Browser.NewContextOptions().setBaseURL(origin).setLocale(locale))
            .newPage();
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.addInitScript(GAP_CHECK);
    page.onConsoleMessage(this::note);
    page.onPageError(faults::add);
    page.onDialog(
        dialog -> {
          if (dialog.type().equals("beforeunload")) {
            askedBeforeLeaving++;
            dialog.accept();
          } else {
            faults.add("A script opened a dialog: " + dialog.message());
            dialog.dismiss();
          }
        });
    page.onRequest(
        request -> {
          if (!request.url().startsWith(origin) && !request.url().startsWith("data:")) {
            faults.add("A request left the site: " + request.url());
          }
        });
  }

  public Page page() {
    return page;
  }

  /** Returns the page's status. */
  public int open(String path) {
    return page.navigate(path).status();
  }

  /** Goes through the code flow as demo-merchant, or as a customer of any name. */
  public Visitor signIn(String sub) {
    open("/console/sign-in");
    return chooseAccount(sub);
  }

  /** Goes on from the issuer's page. */
  public Visitor chooseAccount(String sub) {
    page.waitForURL("**/authorize?*");
    open(page.url() + "&login_hint=" + URLEncoder.encode(sub, StandardCharsets.UTF_8));
    return this;
  }

  public void switchTo(String language) {
    page.getByTestId("languages").locator("summary").click();
    page.locator("a[hreflang=" + language + "]").click();
  }

  public void signOut() {
    page.getByTestId("account").locator("summary").click();
    page.getByTestId("sign-out").click();
  }

  public int askedBeforeLeaving() {
    return askedBeforeLeaving;
  }

  /** Saves a picture of the page as it stands, if MIZAN_SCREENSHOTS names a folder. */
  public void look(String name) {
    String folder = System.getenv("MIZAN_SCREENSHOTS");
    if (folder != null) {
      awaitRest();
      String language = page.locator("html").getAttribute("lang");
      page.screenshot(
          new Page.ScreenshotOptions()
              .setFullPage(true)
              .setPath(Path.of(folder, name + "-" + language + ".png")));
    }
  }

  /** The page as it stands fits the screen, and axe-core finds no fault in it. */
  public void assertAccessible() {
    awaitRest();
    Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
        .as(page.url())
        .isEqualTo(page.viewportSize().width);
    Assertions.assertThat(new AxeBuilder(page).setLegacyMode(true).analyze().getViolations())
        .as(page.url())
        .extracting(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
        .isEmpty();
  }

  /** What has gone wrong so far, which then no longer fails the test. */
  List<String> takeFaults() {
    // Playwright hands over events only during a call.
    page.evaluate("0");
    List<String> taken = List.copyOf(faults);
    faults.clear();
    return taken;
  }

  List<String> leave() {
    page.context().close();
    return faults;
  }

  private void awaitRest() {
    page.waitForCondition(
        () -> page.locator(".htmx-request, .htmx-settling, [hx-trigger=load]").count() == 0);
  }

  private void note(ConsoleMessage message) {
    boolean shownRefusal =
        REFUSAL.matcher(message.text()).matches() && !message.location().contains("/assets/");
    if (message.type().equals("error") && !shownRefusal) {
      faults.add(message.text() + " at " + message.location());
    }
  }
}
