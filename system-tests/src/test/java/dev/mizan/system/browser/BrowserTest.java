package dev.mizan.system.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.mizan.system.SystemTest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** A test in a real browser. It fails if any page logs an error or breaks its security policy. */
public abstract class BrowserTest extends SystemTest {
  /** A title that would run, or add an element, if it were not escaped. */
  protected static final String MARKUP = "<script>alert(1)</script>\"><img src=x onerror=alert(2)>";

  private final List<Visitor> visitors = new ArrayList<>();

  @BeforeAll
  static void needsChromium() {
    String skipped =
        "Browser tests are skipped: put chromium on the PATH, or name one in MIZAN_CHROMIUM.";
    boolean found = Chromium.find().isPresent();
    if (!found) {
      System.err.println(skipped);
    }
    assumeTrue(found, skipped);
    PlaywrightAssertions.setDefaultAssertionTimeout(Visitor.PATIENCE_MILLIS);
  }

  /** Somebody new, with no cookies, whose browser asks for this locale. */
  protected Visitor visitor(String locale) {
    Visitor visitor = new Visitor(SANDBOX.url(), locale);
    visitors.add(visitor);
    return visitor;
  }

  @AfterEach
  void noPageHadAFault() {
    List<String> faults = visitors.stream().flatMap(visitor -> visitor.leave().stream()).toList();
    assertThat(faults).as("errors in the browser").isEmpty();
  }
}
