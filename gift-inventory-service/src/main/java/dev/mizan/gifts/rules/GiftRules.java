package dev.mizan.gifts.rules;

import dev.mizan.common.candidates.Candidates;
import dev.mizan.common.candidates.Trigger;
import dev.mizan.common.definition.Definitions;
import dev.mizan.common.definition.Kind;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.FactsQuery;
import dev.mizan.common.promotion.GiftRule;
import dev.mizan.common.promotion.GiftTerms;
import dev.mizan.common.shop.Shop;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
@Startup
public final class GiftRules {
  private final Definitions<GiftRule> definitions;
  private final Candidates<GiftRule, GiftTerms> candidates;

  GiftRules(Registry registry, Shop shop) {
    definitions = registry.open(new Kind<>("gift", GiftRule.class));
    candidates =
        new Candidates<>(
            definitions,
            rule ->
                List.of(
                    Trigger.narrowest(
                        null, rule.requiredProductId(), null, rule.requiredCategoryId())),
            shop);
  }

  Definitions<GiftRule> definitions() {
    return definitions;
  }

  public List<GiftTerms> find(FactsQuery query) {
    return candidates.find(query);
  }
}
