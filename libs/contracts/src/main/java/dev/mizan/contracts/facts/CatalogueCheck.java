package dev.mizan.contracts.facts;

import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.form.Reference;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.problem.Problem;
import dev.mizan.engine.problem.ProblemCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks pricing which of these ids its catalogue lacks. */
public record CatalogueCheck(List<Reference> references) {
  public static final String PATH = "/internal/v1/catalogue/check";

  /**
   * @param skus the stock that each SKU which was found is kept by
   */
  public record Answer(List<Warning> warnings, List<GiftKey> skus, List<Unknown> unknown) {}

  /**
   * A product, a category or a brand that the catalogue lacks, or a segment that no profile has.
   *
   * @param lookalike the known id that it seems to be a misspelling of
   */
  public record Unknown(String field, String id, @Nullable String lookalike) {}

  /** The problem of a field that names such a misspelling. */
  public static Problem misspelt(String id, String lookalike) {
    return ProblemCode.MISSPELT.of(
        "names " + id + ", which the catalogue lacks; did you mean " + lookalike + "?",
        id,
        lookalike);
  }
}
