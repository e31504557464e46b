package dev.mizan.loyalty.statement;

import dev.mizan.loyalty.referral.ReferralResource;
import dev.mizan.loyalty.referral.Referrals;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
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
import org.jboss.resteasy.reactive.RestPath;

/** The twins of a customer's own routes, for a shop's server. */
@Path("/api/v1/integration/customers/{id}")
@Tag(name = "Integration")
@RolesAllowed(Roles.INTEGRATION)
@Singleton
public class ShopCustomerResource {
  private final Statements statements;
  private final Referrals referrals;
  private final Binder binder;

  ShopCustomerResource(Statements statements, Referrals referrals, Binder binder) {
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
