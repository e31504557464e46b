package dev.mizan.coupon.facts;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.CouponFacts;
import dev.mizan.common.facts.FactsQuery;
import dev.mizan.common.promotion.CouponTerms;
import dev.mizan.common.text.CouponCode;
import dev.mizan.coupon.definition.Coupons;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import java.util.Set;

@Singleton
@Path(FactsQuery.PATH)
@RolesAllowed(Roles.SERVICE)
public class FactsResource {
  private final Registry registry;
  private final Coupons coupons;

  FactsResource(Registry registry, Coupons coupons) {
    this.registry = registry;
    this.coupons = coupons;
  }

  @POST
  public Uni<CouponFacts> facts(FactsQuery query) {
    return registry.fresh(
        () -> {
          CouponCode code = query.code();
          CouponTerms coupon = code == null ? null : coupons.withCode(code);
          return new CouponFacts(
              coupon == null ? null : narrow(coupon, query),
              CouponFacts.Usage.NONE,
              coupons.withIds(Objects.requireNonNullElse(query.explainIds(), Set.of())).stream()
                  .filter(
                      named -> coupon == null || !named.header().id().equals(coupon.header().id()))
                  .map(named -> narrow(named, query))
                  .toList());
        });
  }

  private static CouponTerms narrow(CouponTerms coupon, FactsQuery query) {
    return coupon.narrowedTo(query.narrow(coupon.targets()), query.customerId());
  }
}
