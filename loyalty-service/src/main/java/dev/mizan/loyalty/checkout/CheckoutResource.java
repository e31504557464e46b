package dev.mizan.loyalty.checkout;

import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.claims.PointsClaim;
import dev.mizan.contracts.claims.ReleaseRequest;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.web.access.Roles;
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
    return holds.reserve(InvalidInput.required(request));
  }

  /** A release that would ignore the cards has no such route. */
  @POST
  @Path(HoldRequest.PATH + HoldRequest.SECOND_LEVEL)
  public HoldAnswer reserveWithCards(@Nullable HoldRequest<PointsClaim> request) {
    return reserve(request);
  }

  @POST
  @Path(ReleaseRequest.PATH)
  public HoldAnswer release(@Nullable ReleaseRequest request) {
    holds.release(InvalidInput.required(request).orderId());
    return HoldAnswer.HELD;
  }
}
