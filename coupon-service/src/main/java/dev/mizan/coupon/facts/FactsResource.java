package dev.mizan.coupon.facts;

import dev.mizan.common.access.Roles;
import dev.mizan.common.definition.Registry;
import dev.mizan.common.facts.CouponFacts;
import dev.mizan.common.facts.FactsQuery;
import dev.mizan.common.holds.Holds;
import dev.mizan.common.promotion.CouponTerms;
import dev.mizan.common.shop.Shop;
import dev.mizan.common.text.CouponCode;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.pools.LimitedPools;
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
  private final Holds holds;
  private final Shop shop;

  FactsResource(Registry registry, Coupons coupons, Holds holds, Shop shop) {
    this.registry = registry;
    this.coupons = coupons;
    this.holds = holds;
    this.shop = shop;
  }

  @POST
  public Uni<CouponFacts> facts(FactsQuery query) {
    return registry
        .fresh(
            () -> {
              CouponCode code = query.code();
              CouponTerms coupon = code == null ? null : coupons.withCode(code);
              return new CouponFacts(
                  coupon == null ? null : narrow(coupon, query),
                  CouponFacts.Usage.NONE,
                  coupons.withIds(Objects.requireNonNullElse(query.explainIds(), Set.of())).stream()
                      .filter(
                          named ->
                              coupon == null || !named.header().id().equals(coupon.header().id()))
                      .map(named -> narrow(named, query))
                      .toList());
            })
        .chain(facts -> withUsage(facts, query));
  }

  private Uni<CouponFacts> withUsage(CouponFacts facts, FactsQuery query) {
    CouponTerms coupon = facts.coupon();
    CouponCode code = query.code();
    if (coupon == null || code == null) {
      return Uni.createFrom().item(facts);
    }
    LimitedPools pools = LimitedPools.of(coupon, code, query.customerId(), shop);
    return holds
        .balancesLater(pools.ids(), query.freedOrderId())
        .map(balances -> new CouponFacts(coupon, pools.usage(balances), facts.explained()));
  }

  private static CouponTerms narrow(CouponTerms coupon, FactsQuery query) {
    return coupon.narrowedTo(query.narrow(coupon.targets()), query.customerId());
  }
}
