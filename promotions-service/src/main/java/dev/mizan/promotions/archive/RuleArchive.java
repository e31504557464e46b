package dev.mizan.promotions.archive;

import dev.mizan.common.candidates.Trigger;
import dev.mizan.common.definition.Definitions;
import dev.mizan.common.definition.Stored;
import dev.mizan.common.definition.Tenure;
import dev.mizan.common.facts.RuleHistory;
import dev.mizan.common.promotion.Rule;
import dev.mizan.common.shop.Shop;
import dev.mizan.promotions.rules.Rules;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The past and present versions of the price rules that need no code, by what they target. The
 * first question after a change reads the versions of the rules that changed, and no others.
 */
@Singleton
final class RuleArchive {
  private record Past(long version, List<RuleHistory.Version> versions) {}

  private record Shelves(
      Map<String, Stored<Rule>> builtFrom, Map<Trigger, List<RuleHistory.Version>> byTrigger) {}

  private final Definitions<Rule> rules;
  private final Shop shop;
  private final Clock clock;
  private final Map<String, Past> byId = new HashMap<>();
  private @Nullable Shelves shelves;

  RuleArchive(Rules rules, Shop shop, Clock clock) {
    this.rules = rules.definitions();
    this.shop = shop;
    this.clock = clock;
  }

  /** It may read the store. */
  RuleHistory find(RuleHistory.Query query) {
    Map<Trigger, List<RuleHistory.Version>> byTrigger = current().byTrigger();
    List<Trigger> triggers = new ArrayList<>();
    triggers.add(Trigger.ANY_CART);
    triggers.add(Trigger.of(Trigger.Dimension.VARIANT, query.variantId()));
    triggers.add(Trigger.of(Trigger.Dimension.PRODUCT, query.productId()));
    triggers.addAll(Trigger.each(Trigger.Dimension.CATEGORY, query.categoryIds()));
    triggers.addAll(Trigger.each(Trigger.Dimension.BRAND, query.brandIds()));
    return new RuleHistory(
        triggers.stream()
            .flatMap(trigger -> byTrigger.getOrDefault(trigger, List.of()).stream())
            .toList());
  }

  // A snapshot is replaced by every change and by nothing else, so its identity is its version.
  private synchronized Shelves current() {
    Map<String, Stored<Rule>> snapshot = rules.snapshot();
    if (shelves == null || shelves.builtFrom() != snapshot) {
      shelves = new Shelves(snapshot, rebuild(snapshot));
    }
    return shelves;
  }

  private Map<Trigger, List<RuleHistory.Version>> rebuild(Map<String, Stored<Rule>> snapshot) {
    Instant since = clock.instant().minus(RuleHistory.REACH);
    snapshot.forEach(
        (id, stored) -> learn(id, stored.version(), () -> rules.tenures(stored, since)));
    rules
        .deleted()
        .forEach((id, last) -> learn(id, last.version(), () -> rules.tenures(id, since)));
    return byId.values().stream()
        .flatMap(past -> past.versions().stream())
        .collect(Collectors.groupingBy(RuleArchive::trigger));
  }

  private void learn(String id, long version, Supplier<List<Tenure<Rule>>> read) {
    Past known = byId.get(id);
    if (known == null || known.version() < version) {
      List<RuleHistory.Version> versions =
          read.get().stream()
              .filter(tenure -> tenure.value().conditions().couponCode() == null)
              .map(
                  tenure ->
                      new RuleHistory.Version(
                          tenure.from(),
                          tenure.until(),
                          tenure.value().terms(id, tenure.createdAt(), shop)))
              .toList();
      byId.put(id, new Past(version, versions));
    }
  }

  private static Trigger trigger(RuleHistory.Version version) {
    Rule.Conditions when = version.terms().conditions();
    return Trigger.narrowest(when.variantId(), when.productId(), when.brandId(), when.categoryId());
  }
}
