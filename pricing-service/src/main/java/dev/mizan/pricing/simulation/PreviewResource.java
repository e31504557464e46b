package dev.mizan.pricing.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.pricing.quote.FactsGatherer;
import dev.mizan.pricing.quote.LinesReader;
import dev.mizan.pricing.quote.QuoteInput;
import dev.mizan.pricing.quote.QuoteInputs;
import dev.mizan.pricing.quote.QuoteScheduler;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.ApiError;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.Refuses;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/admin/promotions/preview")
@Tag(name = "Simulation")
@Singleton
public final class PreviewResource {
  private final QuoteInputs inputs;
  private final FactsGatherer gatherer;
  private final DraftReader draftReader;
  private final QuoteScheduler scheduler;

  PreviewResource(
      QuoteInputs inputs,
      FactsGatherer gatherer,
      DraftReader draftReader,
      QuoteScheduler scheduler) {
    this.inputs = inputs;
    this.gatherer = gatherer;
    this.draftReader = draftReader;
    this.scheduler = scheduler;
  }

  @POST
  @RolesAllowed(Roles.PROMOS_WRITE)
  @Operation(summary = "Price a variant as if one rule alone existed and were switched on")
  @Refuses({"400 ITEM_UNAVAILABLE", "404 NOT_FOUND"})
  public Uni<Ok<Preview>> preview(PreviewRequest request) {
    JsonNode unsaved = request.rule();
    if (unsaved == null) {
      return preview(request, Objects.requireNonNull(request.ruleId()), UnaryOperator.identity());
    }
    Drafts drafts = draftReader.readRule(unsaved, new Problems().in("rule"));
    return preview(request, drafts.all().get(0).id(), facts -> drafts.over(facts, List.of()));
  }

  private Uni<Ok<Preview>> preview(PreviewRequest request, String id, UnaryOperator<Facts> amend) {
    return inputs
        .bare(
            LinesReader.only(request.item()), request.currency(), null, null, request.accountType())
        .map(input -> input.explained(request.at(), Set.of(id)))
        .chain(
            input ->
                gatherer
                    .rules(input)
                    .map(amend)
                    .chain(
                        facts ->
                            scheduler.price(input.cart(), facts, () -> show(id, input, facts))));
  }

  private static Ok<Preview> show(String id, QuoteInput input, Facts facts) {
    RuleTerms rule =
        facts.promotions().rules().stream()
            .filter(candidate -> candidate.header().id().equals(id))
            .findAny()
            .orElseThrow(() -> ApiError.notFound("rule", id));
    Cart cart = input.cart().withCodes(Stream.ofNullable(rule.unlockedBy()).toList());
    return Ok.of(Preview.of(rule.with(rule.header().switched(true)), cart, facts, input.at()));
  }
}
