package dev.mizan.promotions.facts;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.FactsQuery;
import dev.mizan.common.facts.PromotionFacts;
import dev.mizan.promotions.campaigns.Campaigns;
import dev.mizan.promotions.offers.Offers;
import dev.mizan.promotions.rules.Rules;
import dev.mizan.promotions.usage.Counts;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Map;

@Singleton
@Path(FactsQuery.PATH)
@RolesAllowed(Roles.SERVICE)
public class FactsResource {
  private final Registry registry;
  private final Rules rules;
  private final Campaigns campaigns;
  private final Offers offers;
  private final Counts counts;

  FactsResource(Registry registry, Rules rules, Campaigns campaigns, Offers offers, Counts counts) {
    this.registry = registry;
    this.rules = rules;
    this.campaigns = campaigns;
    this.offers = offers;
    this.counts = counts;
  }

  @POST
  public Uni<PromotionFacts> facts(FactsQuery query) {
    return registry
        .fresh(
            () ->
                new PromotionFacts(
                    rules.candidates().find(query),
                    campaigns.candidates().find(query).stream()
                        .map(campaign -> campaign.withTargets(query.narrow(campaign.targets())))
                        .toList(),
                    offers.candidates().find(query).stream()
                        .map(offer -> offer.withTargets(query.narrow(offer.targets())))
                        .toList(),
                    Map.of()))
        .chain(facts -> counts.addTo(facts, query.freedOrderId()));
  }
}
