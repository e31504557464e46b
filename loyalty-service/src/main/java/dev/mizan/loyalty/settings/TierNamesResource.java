package dev.mizan.loyalty.settings;

import dev.mizan.contracts.facts.TierNames;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** Tells the owners of promotions which tiers there are, for their checks of a write. */
@Path(TierNames.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class TierNamesResource {
  private final TierResource tiers;

  TierNamesResource(TierResource tiers) {
    this.tiers = tiers;
  }

  @GET
  public TierNames names() {
    return new TierNames(tiers.names());
  }
}
