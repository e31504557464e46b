package dev.mizan.loyalty.audit;

import dev.mizan.loyalty.card.CardArchive;
import dev.mizan.loyalty.card.CardUse;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Listing;
import dev.mizan.web.api.PageQuery;
import dev.mizan.web.api.QueryOf;
import dev.mizan.web.binding.Binder;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;

/** What each order has done to each card, for comparing with the orders themselves. */
@Path("/internal/v1/cards/uses")
@RolesAllowed(Roles.SERVICE)
@Singleton
public class CardUsesResource {
  private final CardArchive archive;
  private final Binder binder;

  CardUsesResource(CardArchive archive, Binder binder) {
    this.archive = archive;
    this.binder = binder;
  }

  @GET
  @QueryOf(PageQuery.class)
  public Listing<CardUse> list(UriInfo uri) {
    PageQuery page = binder.query(uri.getQueryParameters(), PageQuery.class);
    return archive.uses(page.cursor(), page.limit());
  }
}
