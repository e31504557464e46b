package dev.mizan.loyalty.statement;

import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.loyalty.giftcards.CardStatements;
import dev.mizan.loyalty.reward.RewardShop;
import dev.mizan.web.access.Callers;
import dev.mizan.web.api.AlsoAnswers;
import dev.mizan.web.api.BodyOf;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.NoFields;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.api.RawBody;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.binding.Binder;
import io.quarkus.security.Authenticated;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/customer")
@Tag(name = "Rewards")
@Authenticated
@Singleton
public class PerksResource {
  private final Perks perks;
  private final CardStatements cards;
  private final Callers callers;
  private final Binder binder;

  PerksResource(Perks perks, CardStatements cards, Callers callers, Binder binder) {
    this.perks = perks;
    this.cards = cards;
    this.callers = callers;
    this.binder = binder;
  }

  @GET
  @Path("/credit")
  @Operation(summary = "Read my store credit, in each currency")
  public Listing<CardStatements.CreditView> credit() {
    return Listing.of(cards.creditOf(me()), null);
  }

  @GET
  @Path("/rewards")
  @Operation(summary = "List what points can buy")
  public Listing<RewardShop.RewardView> rewards() {
    return Listing.of(perks.rewards().offeredTo(me()), null);
  }

  @GET
  @Path("/rewards/history")
  @Operation(summary = "List what rewards, challenges and campaigns have given me, newest first")
  @QueryOf(PageQuery.class)
  public Listing<Perks.PrizeView> prizes(UriInfo uri) {
    return perks.history(me(), binder.query(uri.getQueryParameters(), PageQuery.class));
  }

  @POST
  @Path("/rewards/{id}/redeem")
  @ResponseStatus(201)
  @AlsoAnswers(202)
  @BodyOf(NoFields.class)
  @Operation(summary = "Buy a reward with points; 202 says that it is paid for, and still to come")
  @Refuses({
    "400 POINTS_INSUFFICIENT",
    "400 REWARD_UNAVAILABLE",
    "404 NOT_FOUND",
    "409 IDEMPOTENCY_IN_FLIGHT",
    "422 IDEMPOTENCY_MISMATCH"
  })
  public RestResponse<Ok<Perks.PrizeView>> redeem(
      @RestPath String id, @RestHeader(KeyedRequest.HEADER) @Nullable String key, RawBody body) {
    NoFields.require(body);
    return perks.redeem(key, me(), me(), id);
  }

  @GET
  @Path("/challenges")
  @Operation(summary = "List my challenges")
  public Listing<Perks.ChallengeView> challenges() {
    return perks.challengesOf(me());
  }

  private String me() {
    return callers.current().sub();
  }
}
