package dev.mizan.console.admin.simulator;

import dev.mizan.console.admin.kind.Kinds;
import dev.mizan.console.admin.sales.Pricing;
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
   */
  public record Reason(
      Pricing.Verdict verdict,
      String name,
      String link,
      @Nullable String why,
      @Nullable String winner) {}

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
                    names.get(verdict.by())))
        .toList();
  }

  private static String nameOf(Pricing.Verdict verdict, Words words) {
    return Objects.requireNonNullElse(verdict.name(), words.name("admin.kind", verdict.kind()));
  }

  private static @Nullable String why(Pricing.Verdict verdict, Words words) {
    String cause = verdict.cause();
    return cause == null ? null : words.name("simulator.reason", cause);
  }
}
