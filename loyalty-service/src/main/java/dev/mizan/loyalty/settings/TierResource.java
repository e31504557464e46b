package dev.mizan.loyalty.settings;

import dev.mizan.data.definition.Registry;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Ok;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** For those who write promotions for a tier, and may not read the loyalty settings. */
@Path("/api/v1/admin/loyalty/tiers")
@Tag(name = "Loyalty settings")
@Singleton
public final class TierResource {
  public record NamedTier(String name) {}

  private final Registry registry;
  private final RateBook rates;

  TierResource(Registry registry, RateBook rates) {
    this.registry = registry;
    this.rates = rates;
  }

  @GET
  @RolesAllowed({Roles.PROMOS_WRITE, Roles.LOYALTY_WRITE})
  @Operation(summary = "List the names of the tiers")
  public Ok<List<NamedTier>> list() {
    return Ok.of(names().stream().map(NamedTier::new).toList());
  }

  List<String> names() {
    registry.catchUp();
    return rates.current().tierNames();
  }
}
