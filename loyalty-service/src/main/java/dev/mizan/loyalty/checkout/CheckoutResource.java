package dev.mizan.loyalty.checkout;

import dev.mizan.common.access.Roles;
import dev.mizan.common.holds.HoldAnswer;
import dev.mizan.common.holds.HoldRequest;
import dev.mizan.common.holds.HoldRoutes;
import dev.mizan.common.holds.PointsClaim;
import dev.mizan.common.holds.ReleaseRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** What pricing calls for a checkout. */
@Path("/")
@RolesAllowed(Roles.SERVICE)
@Singleton
public class CheckoutResource {
  private final PointsHolds holds;

  CheckoutResource(PointsHolds holds) {
    this.holds = holds;
  }

  @POST
  @Path(HoldRequest.PATH)
  public HoldAnswer reserve(@Nullable HoldRequest<PointsClaim> request) {
    return holds.reserve(HoldRoutes.required(request));
  }

  @POST
  @Path(ReleaseRequest.PATH)
  public HoldAnswer release(@Nullable ReleaseRequest request) {
    holds.release(HoldRoutes.required(request).orderId());
    return HoldAnswer.HELD;
  }
}
