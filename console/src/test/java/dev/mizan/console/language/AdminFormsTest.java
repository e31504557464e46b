package dev.mizan.console.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Every form of the admin panel is safe to send twice and to send late. One that needs no key, or
 * nothing of what its page saw, is listed here with the reason.
 */
class AdminFormsTest {
  private static final Pattern FORM =
      Pattern.compile("(?s)<form\\b[^>]*(?:method=\"post\"|hx-post).*?</form>");
  private static final Pattern TARGET = Pattern.compile("(?:action|hx-post)=\"([^\"]*)\"");

  /**
   * They only read, or their second try finds its work done: a file's rows, or a pair of
   * promotions.
   */
  private static final List<String> HARMLESS =
      List.of(
          "/console/search",
          "/console/code",
          "/console/backtest/",
          "/console/import",
          "/code-file",
          "combining.html");

  /** They set a value, and sending it again changes nothing. */
  private static final List<String> SETTING = List.of("link('switch')", "link('delete')");

  /**
   * They make something new, or the API takes them in the one state in which a page offers them.
   */
  private static final List<String> UNCONDITIONAL =
      List.of(
          "{goal.link}",
          "list.html /console/gift-cards",
          "}/codes",
          "}/confirm",
          "}/deliver",
          "}/retry",
          "}/test");

  @Test
  void aFormThatWritesHasAKey() throws IOException {
    assertThat(writingFormsWithout("#admin/onceKey")).filteredOn(isNoneOf(SETTING)).isEmpty();
  }

  @Test
  void aFormThatWritesCarriesWhatItsPageSaw() throws IOException {
    assertThat(writingFormsWithout("#admin/seen|name=\"(version|seen\\.)"))
        .filteredOn(isNoneOf(UNCONDITIONAL))
        .isEmpty();
  }

  @Test
  void theApiHonoursTheKeyOfEveryPostThatWouldOtherwiseDoItsWorkAgain() throws IOException {
    List<String> keyed = new ArrayList<>();
    List<String> unkeyed = new ArrayList<>();
    for (String contract : Sources.under(Path.of("../docs/openapi")).values()) {
      String path = "";
      boolean inPost = false;
      for (String line : contract.lines().toList()) {
        if (line.matches(" {0,4}\\S.*")) {
          path = line.startsWith("  /") ? line.strip().replaceFirst(":$", "") : path;
          inPost = line.equals("    post:") && path.matches("/api/v1/(admin|order)/.*");
          if (inPost) {
            unkeyed.add(path);
          }
        } else if (inPost && line.endsWith("name: Idempotency-Key")) {
          keyed.add(path);
        }
      }
    }
    unkeyed.removeAll(keyed);

    assertThat(keyed).contains("/api/v1/admin/offers", "/api/v1/order/refund");
    // These only read, or store what they are sent under its own ids.
    assertThat(unkeyed)
        .filteredOn(
            isNoneOf(
                List.of(
                    "/lookup",
                    "/simulate",
                    "/backtests",
                    "/import",
                    "/products/bulk",
                    "/customers/bulk",
                    "/audit",
                    "/preview",
                    "/erase",
                    "/republish")))
        // The console never flips a switch: it sets one.
        .containsExactly("/api/v1/admin/promotions/rules/{id}/toggle");
  }

  private static Predicate<String> isNoneOf(List<String> parts) {
    return name -> parts.stream().noneMatch(name::contains);
  }

  /** Each as its file's name and its address. */
  private static List<String> writingFormsWithout(String pattern) throws IOException {
    List<String> names = new ArrayList<>();
    Sources.under(Sources.TEMPLATES)
        .forEach(
            (file, text) -> {
              if (Sources.TEMPLATES.relativize(file).toString().contains("admin")) {
                FORM.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .filter(Pattern.compile(pattern).asPredicate().negate())
                    .forEach(
                        form -> {
                          Matcher target = TARGET.matcher(form);
                          names.add(
                              file.getFileName() + (target.find() ? " " + target.group(1) : ""));
                        });
              }
            });
    return names.stream().filter(isNoneOf(HARMLESS)).toList();
  }
}
