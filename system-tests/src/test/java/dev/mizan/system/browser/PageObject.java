package dev.mizan.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;

/** A page, found by test ids and field names so that one test serves every language. */
public class PageObject {
  protected final Visitor visitor;
  protected final Page page;

  public PageObject(Visitor visitor) {
    this.visitor = visitor;
    this.page = visitor.page();
  }

  /** Waits until the element holds this number, in Latin or Arabic-Indic digits, grouped or not. */
  public static void assertShows(Locator element, String number) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < number.length(); i++) {
      char each = number.charAt(i);
      digits.append(each == '.' ? "[.٫]" : "[,٬]?[" + each + (char) ('٠' + each - '0') + "]");
    }
    assertThat(element)
        .hasText(Pattern.compile("(^|[^0-9٠-٩.,٫٬])" + digits + "($|[^0-9٠-٩.,٫٬]|[.,](\\s|$))"));
  }

  public Visitor visitor() {
    return visitor;
  }

  public Locator part(String testId) {
    return page.getByTestId(testId);
  }

  public Locator field(String name) {
    return page.locator("[name='" + name + "']");
  }

  public Locator errorOf(String name) {
    return page.locator("[data-error-for='" + name + "']");
  }

  public Locator notice() {
    return page.locator("#notices .alert");
  }

  public void assertShows(String testId, String number) {
    assertShows(part(testId), number);
  }
}
