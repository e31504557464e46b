package dev.mizan.promotions.rules;

import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.Position;
import dev.mizan.data.admin.PromotionResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Rule;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.usage.Uses;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/promotions/rules")
@Tag(name = "Price rules")
public class RuleResource extends PromotionResource<Rule, Uses> {

  private final Holds holds;

  RuleResource(Admin admin, WriteWarnings writeWarnings, Rules rules, Holds holds) {
    super(admin, writeWarnings, rules.definitions(), Uses.class);
    this.holds = holds;
  }

  @POST
  @Path("/{id}/toggle")
  @RolesAllowed(Roles.PROMOS_WRITE)
  @Operation(summary = "Switch it on if it is off, and off if it is on")
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public RestResponse<Written<Shown<Rule, Uses>>> toggle(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch) {
    return update(
        id, ifMatch, rule -> rule.value().withActive(!rule.value().active()), authorise());
  }

  @Override
  protected Function<Stored<Rule>, Uses> extras(List<Stored<Rule>> page) {
    return Uses.of(page, holds);
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Rule> stored) {
    Rule rule = stored.value();
    return Stream.of(rule.name(), Objects.toString(rule.conditions().couponCode(), ""));
  }

  @Override
  protected Position position(Stored<Rule> stored) {
    return Position.newestFirst(stored, -(long) stored.value().priority());
  }
}
