package dev.mizan.coupon.redemption;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.holds.CouponClaim;
import dev.mizan.common.holds.HoldAnswer;
import dev.mizan.common.holds.HoldRequest;
import dev.mizan.common.holds.HoldRoutes;
import dev.mizan.common.holds.Holds;
import dev.mizan.common.input.Binder;
import dev.mizan.common.promotion.CouponTerms;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.pools.CouponPools;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
@Path(HoldRoutes.PATH)
public class HoldResource extends HoldRoutes {
  private final Holds holds;
  private final Registry registry;
  private final Coupons coupons;

  HoldResource(Holds holds, Binder binder, Registry registry, Coupons coupons) {
    super(holds, binder);
    this.holds = holds;
    this.registry = registry;
    this.coupons = coupons;
  }

  @POST
  @Path("/reserve")
  @RolesAllowed(Roles.SERVICE)
  public HoldAnswer reserve(@Nullable HoldRequest<CouponClaim> body) {
    HoldRequest<CouponClaim> request = required(body);
    String couponId = request.claim().couponId();
    List<CouponTerms> found =
        registry.lookUp(() -> coupons.withIds(List.of(couponId)), List::isEmpty);
    if (found.isEmpty()) {
      return HoldAnswer.refused(HoldAnswer.Refusal.COUPON_NOT_FOUND);
    }
    return holds
        .reserve(request, CouponPools.takes(found.get(0), request.claim(), request.customerId()))
        .answer(
            shares -> HoldAnswer.HELD,
            lacking ->
                HoldAnswer.refused(CouponPools.refusal(lacking, couponId, request.customerId())));
  }
}
