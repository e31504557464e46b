package dev.mizan.promotions.banners;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.BannerFacts;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;

@Singleton
@Path(BannerFacts.PATH)
@RolesAllowed(Roles.SERVICE)
public class BannerFactsResource {
  private final Registry registry;
  private final Banners banners;
  private final Clock clock;

  BannerFactsResource(Registry registry, Banners banners, Clock clock) {
    this.registry = registry;
    this.banners = banners;
    this.clock = clock;
  }

  @GET
  public Uni<BannerFacts> showing() {
    return registry.fresh(() -> banners.showing(clock.instant()));
  }
}
