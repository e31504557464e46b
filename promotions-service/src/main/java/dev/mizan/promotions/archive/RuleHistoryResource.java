package dev.mizan.promotions.archive;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.RuleHistory;
import dev.mizan.common.store.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Singleton
@Path(RuleHistory.Query.PATH)
@RolesAllowed(Roles.SERVICE)
public class RuleHistoryResource {
  private final Registry registry;
  private final RuleArchive archive;

  RuleHistoryResource(Registry registry, RuleArchive archive) {
    this.registry = registry;
    this.archive = archive;
  }

  @POST
  public Uni<RuleHistory> history(RuleHistory.Query query) {
    return registry.fresh(() -> query).chain(() -> Blocking.call(() -> archive.find(query)));
  }
}
