package dev.mizan.gifts.facts;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.FactsQuery;
import dev.mizan.common.facts.GiftFacts;
import dev.mizan.gifts.rules.GiftRules;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Singleton
@Path(FactsQuery.PATH)
@RolesAllowed(Roles.SERVICE)
public class FactsResource {
  private final Registry registry;
  private final GiftRules rules;

  FactsResource(Registry registry, GiftRules rules) {
    this.registry = registry;
    this.rules = rules;
  }

  @POST
  public Uni<GiftFacts> facts(FactsQuery query) {
    return registry.fresh(() -> new GiftFacts(rules.find(query), List.of()));
  }
}
