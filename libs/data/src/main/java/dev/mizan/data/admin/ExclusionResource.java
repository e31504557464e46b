package dev.mizan.data.admin;

import dev.mizan.contracts.facts.Dependant;
import dev.mizan.contracts.facts.ExclusionQuery;
import dev.mizan.web.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;

/** Answers {@link Exclusions} for every kind of promotion that this service owns. */
@Path(ExclusionQuery.PATH)
@RolesAllowed(Roles.SERVICE)
@Singleton
public final class ExclusionResource {
  private final Instance<PromotionResource<?, ?>> kinds;
  private final Clock clock;

  ExclusionResource(Instance<PromotionResource<?, ?>> kinds, Clock clock) {
    this.kinds = kinds;
    this.clock = clock;
  }

  @POST
  public ExclusionQuery.Answer find(ExclusionQuery query) {
    return new ExclusionQuery.Answer(
        kinds.stream()
            .flatMap(kind -> kind.excluding(query, clock.instant()))
            .limit(Dependant.MOST_NAMED)
            .toList());
  }
}
