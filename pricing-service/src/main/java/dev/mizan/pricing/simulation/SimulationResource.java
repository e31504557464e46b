package dev.mizan.pricing.simulation;

import dev.mizan.engine.input.Problems;
import dev.mizan.pricing.quote.Asker;
import dev.mizan.pricing.quote.FactsGatherer;
import dev.mizan.pricing.quote.Origin;
import dev.mizan.pricing.quote.QuoteInputs;
import dev.mizan.pricing.quote.QuoteView;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/admin/simulate")
@Tag(name = "Simulation")
@Singleton
public final class SimulationResource {
  private final QuoteInputs inputs;
  private final FactsGatherer gatherer;
  private final DraftReader draftReader;

  SimulationResource(QuoteInputs inputs, FactsGatherer gatherer, DraftReader draftReader) {
    this.inputs = inputs;
    this.gatherer = gatherer;
    this.draftReader = draftReader;
  }

  @POST
  @RolesAllowed(Roles.PROMOS_WRITE)
  @Operation(summary = "Quote a cart at any instant and with drafts, and explain every promotion")
  @Refuses({"400 CART_EMPTY", "400 ITEM_UNAVAILABLE", "400 SHIPPING_UNAVAILABLE"})
  public Uni<Ok<QuoteView>> simulate(SimulationRequest request) {
    Drafts drafts = draftReader.read(request.drafts(), new Problems().in("drafts"));
    Set<String> explainIds = new HashSet<>(request.explainIds());
    explainIds.addAll(drafts.ids());
    return inputs
        .of(
            request.asQuote(),
            request.items(),
            request.buyerId(),
            request.buyerType(),
            new Origin(request.channel(), request.storeId(), request.attributes()))
        .chain(
            input ->
                gatherer.quote(
                    input
                        .explained(request.at(), explainIds)
                        .askedBy(new Asker(null, request::pretended)),
                    facts -> drafts.over(facts, input.cart().codes())))
        .map(quote -> Ok.of(QuoteView.explained(quote)));
  }
}
