package dev.mizan.system.browser.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.mizan.system.browser.PageObject;
import dev.mizan.system.browser.Visitor;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;

/** Any page of the admin panel. Its forms all share one set of controls. */
final class AdminPage extends PageObject {
  private int inputs;

  private AdminPage(Visitor visitor) {
    super(visitor);
  }

  static AdminPage open(Visitor visitor, String path) {
    assertThat(visitor.open("/console" + path)).as(path).isEqualTo(200);
    return new AdminPage(visitor);
  }

  AdminPage type(String name, String text) {
    inputs++;
    field(name).fill(text);
    return this;
  }

  AdminPage select(String name, String value) {
    inputs++;
    field(name).selectOption(value);
    page.waitForCondition(() -> find(".conditions[aria-busy]").count() == 0);
    return this;
  }

  AdminPage check(String name, String value) {
    page.locator("[name='" + name + "'][value='" + value + "']").check();
    return this;
  }

  /** Searches, and takes the first suggestion, by the keyboard alone. */
  AdminPage pick(String name, String text) {
    inputs++;
    Locator search = field(name + ".search");
    search.fill(text);
    page.locator("[role=listbox]:not([hidden]) [aria-selected=true]").waitFor();
    search.press("Enter");
    return this;
  }

  /** How many fields were typed into or chosen from. */
  int inputs() {
    return inputs;
  }

  AdminPage search(String text) {
    part("search").fill(text);
    page.waitForResponse("**/console/search", () -> part("search").press("Enter"));
    page.waitForCondition(() -> find("h1").innerText().contains(text));
    return this;
  }

  AdminPage unfold() {
    page.waitForCondition(() -> find("[hx-trigger=load]").count() == 0);
    for (Locator section : page.locator("details.sheet-section").all()) {
      if (section.getAttribute("open") == null) {
        section.locator("summary").press("Enter");
      }
    }
    return this;
  }

  AdminPage upload(String csv) {
    field("file")
        .setInputFiles(
            new FilePayload("upload.csv", "text/csv", csv.getBytes(StandardCharsets.UTF_8)));
    return this;
  }

  AdminPage press(String testId) {
    part(testId).waitFor();
    // A form that htmx has just put in is not wired up until it has settled.
    page.waitForCondition(() -> find(".htmx-added, .htmx-settling").count() == 0);
    part(testId).click();
    page.waitForLoadState();
    return this;
  }

  /**
   * Sends the button's form twice at once, as a browser that tries again does, and then presses it.
   */
  AdminPage pressThrice(String testId) {
    Object statuses =
        part(testId)
            .evaluate(
                """
            button => Promise.all([1, 2].map(() => fetch(button.form.action, {
              method: 'POST', body: new URLSearchParams(new FormData(button.form, button))
            }).then(answer => answer.redirected ? answer.status : -answer.status)))
            """);
    assertThat(statuses).as("where each try led").isEqualTo(List.of(200, 200));
    return press(testId);
  }

  /** Uses the search box of the page's own list. */
  AdminPage searchList(String text) {
    Locator box = find("main input[name=q]");
    box.fill(text);
    page.waitForResponse(
        answer -> answer.request().isNavigationRequest() && answer.status() == 200,
        () -> box.press("Enter"));
    return this;
  }

  Locator find(String selector) {
    return page.locator(selector);
  }

  /** For figures that follow an event. */
  void reloadUntil(String testId, String number) {
    await()
        .atMost(Duration.ofSeconds(20))
        .pollInSameThread()
        .until(
            () -> {
              page.reload();
              return figureIn(part(testId).innerText()).compareTo(new BigDecimal(number)) == 0;
            });
  }

  String download(Locator link) throws IOException {
    return Files.readString(page.waitForDownload(link::click).path());
  }

  private static BigDecimal figureIn(String text) {
    return new BigDecimal(text.replace('٫', '.').replaceAll("[^\\p{Nd}.]", ""));
  }
}
