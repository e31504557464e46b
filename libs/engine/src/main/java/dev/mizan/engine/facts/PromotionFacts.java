package dev.mizan.engine.facts;

import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.Group;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The promotions service's answer: candidates, which the quote still has to test.
 *
 * @param taken by promotion id, a rule's uses or a budget's minor units that are spent or reserved;
 *     absent means none
 * @param revision rises with every edit of a promotion; 0 where it is not known
 * @param groups those that its candidates or the query name, with all that shut others out
 */
public record PromotionFacts(
    List<RuleTerms> rules,
    List<CampaignTerms> campaigns,
    List<OfferTerms> offers,
    Map<String, Long> taken,
    long revision,
    List<Group> groups,
    @Nullable Counts counts) {
  public PromotionFacts {
    groups = Objects.requireNonNullElse(groups, List.of());
  }

  public PromotionFacts(
      List<RuleTerms> rules,
      List<CampaignTerms> campaigns,
      List<OfferTerms> offers,
      Map<String, Long> taken) {
    this(rules, campaigns, offers, taken, 0, List.of(), Counts.NONE);
  }

  public PromotionFacts with(
      List<RuleTerms> otherRules,
      List<CampaignTerms> otherCampaigns,
      List<OfferTerms> otherOffers) {
    return new PromotionFacts(
        otherRules, otherCampaigns, otherOffers, taken, revision, groups, counts);
  }

  public PromotionFacts with(Map<String, Long> spent, Counts counted) {
    return new PromotionFacts(rules, campaigns, offers, spent, revision, groups, counted);
  }

  /** The ids of the groups whose members are stopped. */
  public Set<String> brokenGroups() {
    return groups.isEmpty()
        ? Set.of()
        : groups.stream().filter(Group::admitsNone).map(Group::id).collect(Collectors.toSet());
  }

  public List<Terms> all() {
    List<Terms> all = new ArrayList<>(rules);
    all.addAll(campaigns);
    all.addAll(offers);
    return all;
  }
}
