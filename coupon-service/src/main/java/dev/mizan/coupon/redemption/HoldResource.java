package dev.mizan.coupon.redemption;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.orders.OrderOutcome;
import dev.mizan.coupon.definition.Coupons;
import dev.mizan.coupon.personal.PersonalCodes;
import dev.mizan.coupon.pools.CouponPools;
import dev.mizan.data.definition.Registry;
import dev.mizan.data.definition.Stored;
import dev.mizan.engine.form.Coupon;
import dev.mizan.engine.input.InvalidInput;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.holds.hosting.HoldRoutes;
import dev.mizan.holds.ledger.Holds;
import dev.mizan.holds.model.Hold;
import dev.mizan.holds.model.Take;
import dev.mizan.web.access.Roles;
import dev.mizan.web.binding.Binder;
import dev.mizan.web.json.Json;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Singleton
@Path(HoldRoutes.PATH)
public class HoldResource extends HoldRoutes {
  private final Holds holds;
  private final Registry registry;
  private final Coupons coupons;
  private final Binder binder;
  private final PersonalCodes codes;

  HoldResource(
      Holds holds, Binder binder, Registry registry, Coupons coupons, PersonalCodes codes) {
    super(holds, binder);
    this.codes = codes;
    this.holds = holds;
    this.registry = registry;
    this.coupons = coupons;
    this.binder = binder;
  }

  private record CouponPurpose(String customerId, CouponClaim coupon) {}

  @Override
  protected Record show(Hold.Purpose purpose) {
    return new CouponPurpose(purpose.customerId(), CouponNote.claimIn(purpose));
  }

  /**
   * A name stays in the list, since an empty one would open the coupon to everybody. The alias
   * would tie the coupon's history to the orders.
   */
  @Override
  protected void forget(String customerId, String alias) {
    codes.handOver(customerId, alias);
    registry.catchUp();
    for (Stored<Coupon> stored : coupons.definitions().snapshot().values()) {
      if (stored.value().customerIds().contains(customerId)) {
        coupons
            .definitions()
            .update(
                stored.id(),
                present -> {
                  List<String> left =
                      present.value().customerIds().stream()
                          .map(id -> id.equals(customerId) ? "erased:" : id)
                          .distinct()
                          .toList();
                  return binder.restore(
                      Json.tree(present.value())
                          .<ObjectNode>set("customerIds", Json.MAPPER.valueToTree(left)),
                      Coupon.class);
                },
                "erasure");
      }
    }
  }

  @POST
  @Path("/reserve" + HoldRequest.SECOND_LEVEL)
  @RolesAllowed(Roles.SERVICE)
  public HoldAnswer reserveSeveral(@Nullable HoldRequest<CouponClaim> body) {
    return reserve(body);
  }

  @POST
  @Path("/reserve")
  @RolesAllowed(Roles.SERVICE)
  public HoldAnswer reserve(@Nullable HoldRequest<CouponClaim> body) {
    HoldRequest<CouponClaim> request = InvalidInput.required(body);
    // An order takes the customer's one first order once, however many of its coupons ask for it.
    Set<Take> takes = new LinkedHashSet<>();
    List<CouponCode> issued = new ArrayList<>();
    for (CouponClaim claim : request.claim().all()) {
      List<CouponTerms> found =
          registry.lookUp(() -> coupons.withIds(List.of(claim.couponId())), List::isEmpty);
      if (found.isEmpty() || coupons.withholds(found.get(0), claim.code())) {
        return HoldAnswer.refused(HoldAnswer.Refusal.COUPON_NOT_FOUND);
      }
      if (!claim.code().equals(found.get(0).code())) {
        issued.add(claim.code());
      }
      takes.addAll(CouponPools.takes(found.get(0), claim, request.customerId()));
    }
    HoldAnswer answer =
        holds
            .reserve(request, List.copyOf(takes), CouponNote.of(request.claim()))
            .answer(
                shares -> HoldAnswer.HELD,
                lacking -> HoldAnswer.refused(CouponPools.refusal(lacking, request)));
    // Asked after the hold, as a withdrawal reads the pool after its mark: one sees the other.
    if (answer.refusal() == null && issued.stream().anyMatch(codes::isWithdrawn)) {
      holds.follow(request.orderId(), OrderOutcome.CANCELLED, null);
      return HoldAnswer.refused(HoldAnswer.Refusal.COUPON_NOT_FOUND);
    }
    return answer;
  }
}
