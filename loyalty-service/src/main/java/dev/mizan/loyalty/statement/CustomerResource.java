package dev.mizan.loyalty.statement;

import dev.mizan.loyalty.giftcards.CardStatements;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.Ok;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/admin/loyalty/customers/{id}")
@Tag(name = "Loyalty administration")
@RolesAllowed(Roles.LOYALTY_WRITE)
@Singleton
public class CustomerResource {
  private final Statements statements;
  private final Binder binder;

  private final Perks perks;
  private final CardStatements cards;

  CustomerResource(Statements statements, Perks perks, CardStatements cards, Binder binder) {
    this.perks = perks;
    this.cards = cards;
    this.statements = statements;
    this.binder = binder;
  }

  @GET
  @Operation(summary = "Read a customer's wallet")
  public Ok<WalletView> wallet(@RestPath String id) {
    return Ok.of(statements.wallet(id));
  }

  @GET
  @Path("/history")
  @Operation(summary = "List a customer's ledger, newest first")
  @QueryOf(PageQuery.class)
  public Listing<EntryView> history(@RestPath String id, UriInfo uri) {
    return statements.history(id, binder.query(uri.getQueryParameters(), PageQuery.class));
  }

  @GET
  @Path("/credit")
  @RolesAllowed({Roles.LOYALTY_WRITE, Roles.GIFT_CARDS_WRITE})
  @Operation(summary = "Read a customer's store credit, in each currency")
  public Listing<CardStatements.CreditView> credit(@RestPath String id) {
    return Listing.of(cards.creditOf(id), null);
  }

  @GET
  @Path("/challenges")
  @Operation(summary = "List a customer's challenges")
  public Listing<Perks.ChallengeView> challenges(@RestPath String id) {
    return perks.challengesOf(id);
  }
}
