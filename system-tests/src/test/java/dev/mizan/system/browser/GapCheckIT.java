package dev.mizan.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The check that every browser test gets from its {@link Visitor} can fail. */
class GapCheckIT extends BrowserTest {
  private static final List<String> GAPS =
      List.of(
          "<p>NOT_FOUND</p>",
          "<p>Order null</p>",
          "<span>⟦ON_HOLD⟧</span>",
          "<p>Until {0}</p>",
          "<p>Optional[5]</p>",
          "<p>Price[amount=5]</p>",
          "<p>Ended at 2027-01-02T10:00:00Z</p>",
          "<p class='field-error'>غير مقبول: must be empty</p>",
          "<div class='alert'><p>6b38ea6b5e9f7d76f7378a44</p></div>",
          "<button aria-label='Remove ⟦?⟧'></button>");

  @Test
  void aGapInAPageIsAFault() {
    Visitor visitor = visitor("en");
    String page = "<html lang='ar'>" + String.join("", GAPS);
    visitor
        .page()
        .route(
            "**/gaps",
            route ->
                route.fulfill(
                    new Route.FulfillOptions()
                        .setContentType("text/html;charset=UTF-8")
                        .setBody(page)));

    visitor.open("/gaps");

    assertThat(visitor.takeFaults())
        .filteredOn(fault -> fault.startsWith("/gaps shows "))
        .hasSameSizeAs(GAPS);
  }

  @Test
  void soIsOneThatArrivesLater() {
    Visitor visitor = visitor("ar");
    visitor.open("/shop");
    assertThat(visitor.takeFaults()).isEmpty();

    for (String gap : GAPS) {
      visitor.page().evaluate("html => document.body.insertAdjacentHTML('beforeend', html)", gap);

      assertThat(visitor.takeFaults())
          .as(gap)
          .singleElement()
          .asString()
          .startsWith("/shop shows ");
    }
  }
}
