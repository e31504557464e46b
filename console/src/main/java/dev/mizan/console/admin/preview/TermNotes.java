package dev.mizan.console.admin.preview;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.console.admin.goal.Plan;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Documents;
import dev.mizan.console.api.ApiJson;
import dev.mizan.engine.form.Tier;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a promotion's terms, and its sentence does not say. All are message keys.
 *
 * @param productPages whether they will show it; null for a kind that they never show
 */
public record TermNotes(@Nullable String productPages, List<String> warnings) {
  static final TermNotes NONE = new TermNotes(null, List.of());

  static TermNotes of(Plan.Draft draft) {
    return new TermNotes(productPages(draft), tierWarnings(draft.document()));
  }

  private static @Nullable String productPages(Plan.Draft draft) {
    JsonNode terms = draft.document();
    boolean isDeal = terms.path("type").asText().equals("DEAL");
    boolean isSale =
        draft.kind().equals(PromotionKinds.RULES)
            && Stream.of("percentOff", "amountOff", "specialPrice")
                .anyMatch(terms.path("effects")::hasNonNull);
    if (!isDeal && !isSale) {
      return null;
    }
    if (terms
        .path("limits")
        .valueStream()
        .anyMatch(limit -> limit.path("perCustomer").asBoolean())) {
      return "goals.pages.perCustomer";
    }
    if (!Documents.isBlank(terms.path("when"))
        || terms.findValues("couponCode").stream().anyMatch(JsonNode::isTextual)
        || terms.at("/conditions/minQty").asLong() > 1) {
      return "goals.pages.inCart";
    }
    return isDeal ? "goals.pages.badge" : "goals.pages.price";
  }

  private static List<String> tierWarnings(JsonNode terms) {
    return Tier.warnings(
            terms
                .path("tiers")
                .valueStream()
                .map(tier -> ApiJson.MAPPER.convertValue(tier, Tier.class))
                .toList(),
            terms.path("value").decimalValue(),
            terms.path("type").asText().toLowerCase(Locale.ROOT).startsWith("fixed"),
            terms.hasNonNull("perSpend") ? terms.get("perSpend").decimalValue() : null)
        .stream()
        .map(warning -> "admin.warning." + warning.code())
        .distinct()
        .toList();
  }
}
