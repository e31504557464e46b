package dev.mizan.promotions.archive;

import dev.mizan.contracts.facts.RuleHistory;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.VersionInterval;
import dev.mizan.engine.benefit.Deal;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.form.Campaign;
import dev.mizan.engine.form.Offer;
import dev.mizan.engine.form.PromotionForm;
import dev.mizan.engine.form.Rule;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.promotions.campaigns.Campaigns;
import dev.mizan.promotions.offers.Offers;
import dev.mizan.promotions.rules.Rules;
import dev.mizan.web.access.Roles;
import dev.mizan.web.threads.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.util.List;

@Singleton
@Path(RuleHistory.Query.PATH)
@RolesAllowed(Roles.SERVICE)
public class RuleHistoryResource {
  /** No question here names a code, so what stands under this one is never found. */
  private static final Trigger NEVER_ASKED = Trigger.of(Trigger.Dimension.CODE, "");

  private final Registry registry;
  private final Archive<Rule, RuleHistory.Version<RuleTerms>> rules;
  private final Archive<Campaign, TargetedVersion<CampaignTerms>> campaigns;
  private final Archive<Offer, TargetedVersion<OfferTerms>> offers;

  RuleHistoryResource(
      Registry registry, Rules rules, Campaigns campaigns, Offers offers, Shop shop, Clock clock) {
    this.registry = registry;
    this.rules =
        new Archive<>(
            rules.definitions(),
            rule -> rule.unlockedBy() == null ? rule.lineTriggers().get(0) : NEVER_ASKED,
            (id, interval) -> version(id, interval, shop),
            clock);
    this.campaigns =
        new Archive<>(
            campaigns.definitions(),
            campaign -> Trigger.ANY_CART,
            (id, interval) ->
                TargetedVersion.of(
                    version(id, interval, shop),
                    CampaignTerms::targets,
                    CampaignTerms::withTargets),
            clock);
    this.offers =
        new Archive<>(
            offers.definitions(),
            RuleHistoryResource::triggerOf,
            (id, interval) ->
                TargetedVersion.of(
                    version(id, interval, shop), OfferTerms::targets, OfferTerms::withTargets),
            clock);
  }

  private static Trigger triggerOf(Offer offer) {
    boolean reducesOneUnit =
        offer.type() == OfferType.DEAL
            ? offer.buy().isEmpty() && offer.get().stream().mapToLong(Deal.Part::qty).sum() == 1
            : offer.type().value() != OfferType.Value.NONE;
    if (!reducesOneUnit || offer.unlockedBy() != null) {
      return NEVER_ASKED;
    }
    List<Trigger> triggers = offer.lineTriggers();
    return triggers.size() == 1 ? triggers.get(0) : Trigger.ANY_CART;
  }

  @POST
  public Uni<RuleHistory> history(RuleHistory.Query query) {
    return registry
        .fresh(registry::revision)
        .chain(
            revision ->
                Blocking.call(
                    () ->
                        new RuleHistory(
                            rules
                                .find(query, revision)
                                .filter(version -> query.wants(version.terms()))
                                .toList(),
                            targeting(campaigns, query, revision),
                            targeting(offers, query, revision),
                            revision)));
  }

  private static <T extends Terms> RuleHistory.Version<T> version(
      String id, VersionInterval<? extends PromotionForm<T>> interval, Shop shop) {
    return new RuleHistory.Version<>(
        interval.from(), interval.until(), interval.value().terms(id, interval.createdAt(), shop));
  }

  private static <T extends Terms> List<RuleHistory.Version<T>> targeting(
      Archive<?, TargetedVersion<T>> archive, RuleHistory.Query query, long revision) {
    return archive
        .find(query, revision)
        .flatMap(past -> past.narrowedTo(query).stream())
        .filter(version -> query.wants(version.terms()))
        .toList();
  }
}
