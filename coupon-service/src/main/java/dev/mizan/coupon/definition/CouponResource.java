package dev.mizan.coupon.definition;

import dev.mizan.common.admin.Admin;
import dev.mizan.common.admin.PromotionResource;
import dev.mizan.common.definition.Stored;
import dev.mizan.common.promotion.Coupon;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/v1/admin/coupons")
@Tag(name = "Coupons")
public class CouponResource extends PromotionResource<Coupon, CouponResource.CouponUsage> {

  public record CouponUsage(long usedCount, long reservedCount) {}

  CouponResource(Admin admin, Coupons coupons) {
    super(admin, coupons.definitions(), CouponUsage.class);
  }

  @Override
  protected Function<Stored<Coupon>, CouponUsage> extras(List<Stored<Coupon>> page) {
    return coupon -> new CouponUsage(0, 0);
  }

  @Override
  protected Stream<@Nullable String> searchable(Stored<Coupon> stored) {
    return Stream.of(stored.value().name(), stored.value().code().value());
  }
}
