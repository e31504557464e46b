package dev.mizan.loyalty.statement;

import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.loyalty.giftcards.CardStatements;
import dev.mizan.loyalty.referral.ReferralResource;
import dev.mizan.loyalty.referral.Referrals;
import dev.mizan.loyalty.reward.RewardShop;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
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
import jakarta.annotation.security.RolesAllowed;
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

/** The twins of a customer's own routes, for a shop's server. */
@Path("/api/v1/integration/customers/{id}")
@Tag(name = "Integration")
@RolesAllowed(Roles.INTEGRATION)
@Singleton
public class ShopCustomerResource {
  private final Statements statements;
  private final Referrals referrals;
  private final Perks perks;
  private final CardStatements cards;
  private final Callers callers;
  private final Binder binder;

  ShopCustomerResource(
      Statements statements,
      Referrals referrals,
      Perks perks,
      CardStatements cards,
      Callers callers,
      Binder binder) {
    this.perks = perks;
    this.cards = cards;
    this.callers = callers;
    this.statements = statements;
    this.referrals = referrals;
    this.binder = binder;
  }

  @GET
  @Path("/points")
  @Operation(summary = "Read a customer's wallet")
  public Ok<WalletView> wallet(@RestPath String id) {
    return Ok.of(statements.wallet(id));
  }

  @GET
  @Path("/points/history")
  @Operation(summary = "List a customer's ledger, newest first")
  @QueryOf(PageQuery.class)
  public Listing<EntryView> history(@RestPath String id, UriInfo uri) {
    return statements
        .history(id, binder.query(uri.getQueryParameters(), PageQuery.class))
        .map(EntryView::forCustomer);
  }

  @GET
  @Path("/credit")
  @Operation(summary = "Read a customer's store credit, in each currency")
  public Listing<CardStatements.CreditView> credit(@RestPath String id) {
    return Listing.of(cards.creditOf(id), null);
  }

  @GET
  @Path("/rewards")
  @Operation(summary = "List what a customer's points can buy")
  public Listing<RewardShop.RewardView> rewards(@RestPath String id) {
    return Listing.of(perks.rewards().offeredTo(id), null);
  }

  @GET
  @Path("/rewards/history")
  @Operation(
      summary = "List what rewards, challenges and campaigns have given a customer, newest first")
  @QueryOf(PageQuery.class)
  public Listing<Perks.PrizeView> prizes(@RestPath String id, UriInfo uri) {
    return perks.history(id, binder.query(uri.getQueryParameters(), PageQuery.class));
  }

  @POST
  @Path("/rewards/{rewardId}/redeem")
  @ResponseStatus(201)
  @AlsoAnswers(202)
  @BodyOf(NoFields.class)
  @Operation(
      summary =
          "Buy a reward with a customer's points; 202 says that it is paid for, and still to come")
  @Refuses({
    "400 POINTS_INSUFFICIENT",
    "400 REWARD_UNAVAILABLE",
    "404 NOT_FOUND",
    "409 IDEMPOTENCY_IN_FLIGHT",
    "422 IDEMPOTENCY_MISMATCH"
  })
  public RestResponse<Ok<Perks.PrizeView>> redeem(
      @RestPath String id,
      @RestPath String rewardId,
      @RestHeader(KeyedRequest.HEADER) @Nullable String key,
      RawBody body) {
    NoFields.require(body);
    return perks.redeem(key, callers.current().sub(), id, rewardId);
  }

  @GET
  @Path("/challenges")
  @Operation(summary = "List a customer's challenges")
  public Listing<Perks.ChallengeView> challenges(@RestPath String id) {
    return perks.challengesOf(id);
  }

  @POST
  @Path("/referral")
  @Operation(
      summary = "Enter the code of whoever invited a customer, once and before their first order")
  @Refuses("400 REFERRAL_INVALID")
  public Ok<ReferralResource.ReferralAccepted> enter(
      @RestPath String id, ReferralResource.ReferralRequest request) {
    referrals.accept(id, request.code());
    return Ok.of(new ReferralResource.ReferralAccepted(request.code().value(), true));
  }
}
