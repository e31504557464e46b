package dev.mizan.loyalty.activity;

import dev.mizan.data.idempotency.Idempotency;
import dev.mizan.data.idempotency.KeyedRequest;
import dev.mizan.loyalty.activity.Activities.ActivityResult;
import dev.mizan.loyalty.activity.Adjustments.Adjusted;
import dev.mizan.web.access.Callers;
import dev.mizan.web.access.Roles;
import dev.mizan.web.api.Refuses;
import dev.mizan.web.api.Written;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/admin/loyalty")
@Tag(name = "Loyalty administration")
@RolesAllowed(Roles.LOYALTY_WRITE)
@Singleton
public class EarningResource {
  private final Activities activities;
  private final Adjustments adjustments;
  private final Idempotency idempotency;
  private final Callers callers;

  EarningResource(
      Activities activities, Adjustments adjustments, Idempotency idempotency, Callers callers) {
    this.activities = activities;
    this.adjustments = adjustments;
    this.idempotency = idempotency;
    this.callers = callers;
  }

  @POST
  @Path("/activities")
  @RolesAllowed({Roles.LOYALTY_WRITE, Roles.INTEGRATION})
  @Operation(summary = "Report an activity, such as a registration or an approved review")
  @Refuses({"409 IDEMPOTENCY_IN_FLIGHT", "422 IDEMPOTENCY_MISMATCH"})
  public Written<ActivityResult> report(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, Activity activity) {
    String by = callers.current().sub();
    return idempotency.once(
        new KeyedRequest(key, by, "POST /admin/loyalty/activities", activity),
        200,
        operation -> Written.of(activities.count(activity), activity.idleFields()));
  }

  @POST
  @Path("/adjustments")
  @ResponseStatus(201)
  @Operation(summary = "Give or take points by hand")
  @Refuses({
    "400 POINTS_INSUFFICIENT",
    "409 CONFLICT",
    "409 IDEMPOTENCY_IN_FLIGHT",
    "422 IDEMPOTENCY_MISMATCH"
  })
  public Written<Adjusted> adjust(
      @RestHeader(KeyedRequest.HEADER) @Nullable String key, Adjustment adjustment) {
    String by = callers.current().sub();
    return idempotency.once(
        new KeyedRequest(key, by, "POST /admin/loyalty/adjustments", adjustment),
        201,
        operation -> Written.of(adjustments.post(operation.id(), adjustment, by)));
  }
}
