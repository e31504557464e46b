package dev.mizan.loyalty.checkout;

import dev.mizan.common.access.Roles;
import dev.mizan.common.holds.HoldAnswer;
import dev.mizan.common.holds.HoldRequest;
import dev.mizan.common.holds.HoldRoutes;
import dev.mizan.common.holds.PointsClaim;
import dev.mizan.common.holds.ReleaseRequest;
import dev.mizan.common.loyalty.PointsFacts;
import dev.mizan.common.loyalty.PointsQuery;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** What pricing calls. */
@Path("/")
@RolesAllowed(Roles.SERVICE)
@Singleton
public class CheckoutResource {
  private final QuoteFacts facts;
  private final PointsHolds holds;

  CheckoutResource(QuoteFacts facts, PointsHolds holds) {
    this.facts = facts;
    this.holds = holds;
  }

  @POST
  @Path(PointsQuery.PATH)
  public PointsFacts facts(PointsQuery query) {
    return facts.of(query);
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
