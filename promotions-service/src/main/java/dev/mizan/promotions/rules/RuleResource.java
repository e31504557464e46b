package dev.mizan.promotions.rules;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.data.admin.Admin;
import dev.mizan.data.admin.Position;
import dev.mizan.data.admin.PromotionResource;
import dev.mizan.data.admin.Shown;
import dev.mizan.data.admin.WriteWarnings;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Rule;
import dev.mizan.engine.input.Shop;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.usage.LimitUse;
import dev.mizan.holds.usage.Uses;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/promotions/rules")
@Tag(name = "Price rules")
public class RuleResource extends PromotionResource<Rule, RuleResource.RuleUsage> {
  public record RuleUsage(
      @Schema(description = "Confirmed orders that were not cancelled") long usedCount,
      @Schema(description = "Unpaid orders") long reservedCount,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<LimitUse> limitUsage) {}

  private final Holds holds;
  private final Shop shop;
  private final Clock clock;

  RuleResource(
      Admin admin, WriteWarnings writeWarnings, Rules rules, Holds holds, Shop shop, Clock clock) {
    super(admin, writeWarnings, rules.definitions(), RuleUsage.class);
    this.holds = holds;
    this.shop = shop;
    this.clock = clock;
  }

  @POST
  @Path("/{id}/toggle")
  @RolesAllowed(Roles.PROMOS_WRITE)
  @Operation(summary = "Switch it on if it is off, and off if it is on")
  @Refuses({"404 NOT_FOUND", "409 CONFLICT"})
  public RestResponse<Written<Shown<Rule, RuleUsage>>> toggle(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch) {
    return update(
        id, ifMatch, rule -> rule.value().withActive(!rule.value().active()), authorise());
  }

  @Override
  protected Function<Stored<Rule>, RuleUsage> extras(List<Stored<Rule>> page) {
    Function<Stored<Rule>, Uses> uses = Uses.of(page, holds);
    Function<Stored<Rule>, @Nullable List<LimitUse>> limits =
        LimitUse.of(page, holds, shop, clock.instant());
    return rule -> {
      Uses counts = uses.apply(rule);
      return new RuleUsage(counts.usedCount(), counts.reservedCount(), limits.apply(rule));
    };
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
