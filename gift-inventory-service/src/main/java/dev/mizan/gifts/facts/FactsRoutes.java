package dev.mizan.gifts.facts;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.FactsQuery;
import dev.mizan.common.facts.GiftFacts;
import dev.mizan.common.holds.Holds;
import dev.mizan.common.promotion.GiftKey;
import dev.mizan.common.promotion.GiftTerms;
import dev.mizan.gifts.rules.GiftRules;
import dev.mizan.gifts.stock.StockPools;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
@Path(FactsQuery.PATH)
@RolesAllowed(Roles.SERVICE)
public class FactsResource {
  private final Registry registry;
  private final GiftRules rules;
  private final Holds holds;

  FactsResource(Registry registry, GiftRules rules, Holds holds) {
    this.registry = registry;
    this.rules = rules;
    this.holds = holds;
  }

  @POST
  public Uni<GiftFacts> facts(FactsQuery query) {
    return registry
        .fresh(() -> rules.find(query))
        .chain(
            found ->
                stockOf(
                        found.stream().map(GiftTerms::gift).distinct().toList(),
                        query.freedOrderId())
                    .map(stock -> new GiftFacts(found, stock)));
  }

  @POST
  @Path("/stock")
  public Uni<GiftFacts> stock(GiftFacts.StockQuery query) {
    return stockOf(query.gifts(), query.freedOrderId())
        .map(stock -> new GiftFacts(List.of(), stock));
  }

  private Uni<List<GiftFacts.Stock>> stockOf(
      Collection<GiftKey> gifts, @Nullable String freedOrderId) {
    return holds
        .balancesLater(gifts.stream().map(StockPools::of).toList(), freedOrderId)
        .map(
            balances ->
                gifts.stream()
                    .map(
                        gift ->
                            new GiftFacts.Stock(
                                gift, balances.apply(StockPools.of(gift)).available()))
                    .toList());
  }
}
