package dev.mizan.console.admin.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.sales.Pricing;
import dev.mizan.console.admin.sheet.ConditionBuilder;
import dev.mizan.console.admin.sheet.Wording;
import dev.mizan.console.language.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why each promotion did or did not apply, in the reader's language. */
public final class Reasons {
  /**
   * @param winner the name of the promotion that stood in its way
   * @param failedTest the condition that did not hold, in words
   */
  public record Reason(
      Pricing.Verdict verdict,
      String name,
      String link,
      @Nullable String why,
      @Nullable String winner,
      @Nullable String failedTest) {

    /** The API names the test by its path in the promotion, such as {@code when.all[1]}. */
    public Reason withTestIn(JsonNode promotion, Wording wording) {
      String path = verdict.path();
      if (path == null) {
        return this;
      }
      // A test under a "not" failed by holding, so the "not" is what to tell.
      JsonNode test =
          promotion.at(
              "/" + path.replaceFirst("\\.not$", "").replace("]", "").replaceAll("[.\\[]", "/"));
      return test.isEmpty()
          ? this
          : new Reason(
              verdict, name, link, why, winner, ConditionBuilder.ON_CART.inWords(test, wording));
    }
  }

  private Reasons() {}

  /** Those that applied come first. */
  public static List<Reason> of(Pricing quote, Words words) {
    List<Pricing.Verdict> verdicts =
        Objects.requireNonNullElse(quote.meta().explanation(), List.of());
    Map<String, String> names = new HashMap<>();
    verdicts.forEach(verdict -> names.put(verdict.id(), nameOf(verdict, words)));
    return verdicts.stream()
        .sorted(Comparator.comparing(verdict -> !verdict.applied()))
        .map(
            verdict ->
                new Reason(
                    verdict,
                    nameOf(verdict, words),
                    Kinds.ofPromotion(verdict.kind()).link("edit", verdict.id()),
                    why(verdict, words),
                    names.get(verdict.by()),
                    null))
        .toList();
  }

  private static String nameOf(Pricing.Verdict verdict, Words words) {
    return verdict.name() == null || verdict.unnamed()
        ? words.name("admin.kind", verdict.kind())
        : words.pick(verdict.name(), verdict.nameHe(), verdict.nameAr());
  }

  private static @Nullable String why(Pricing.Verdict verdict, Words words) {
    String cause = verdict.cause();
    return cause == null ? null : words.name("simulator.reason", cause);
  }
}
