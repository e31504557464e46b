package dev.mizan.pricing.order.followup;

import dev.mizan.contracts.claims.CouponClaim;
import dev.mizan.contracts.claims.HoldAnswer;
import dev.mizan.contracts.claims.HoldRequest;
import dev.mizan.contracts.claims.LimitClaim;
import dev.mizan.contracts.claims.PointsClaim;
import dev.mizan.contracts.claims.ReleaseRequest;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.contracts.orders.Holder;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.web.client.ServiceClient;
import dev.mizan.web.client.ServiceClients;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Reserves and releases in the services that keep the ledgers. Each call fails as a 503. */
@Singleton
public record HoldCalls(ServiceClients services) {

  public Uni<HoldAnswer> reserve(Order order, Holder holder) {
    Instant deadline = order.placement().deadline();
    List<LimitClaim> limits = order.claims().limitsOf(holder);
    boolean secondLevel =
        !limits.isEmpty()
            || (order.claims().on(holder) instanceof PointsClaim paid && paid.cards() != null)
            || (order.claims().on(holder) instanceof CouponClaim coupon && coupon.more() != null);
    HoldRequest<Record> request =
        new HoldRequest<>(
            order.id(),
            order.customerId(),
            deadline,
            Objects.requireNonNullElse(order.placement().expiresAt(), deadline),
            Objects.requireNonNull(order.claims().on(holder)),
            limits);
    return service(holder)
        .post(
            secondLevel ? HoldRequest.PATH + HoldRequest.SECOND_LEVEL : HoldRequest.PATH,
            request,
            HoldAnswer.class);
  }

  /** Only for an order whose document says that it is cancelled or undone. */
  Uni<Void> release(Order order, List<Holder> holders) {
    if (holders.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    ReleaseRequest request = new ReleaseRequest(order.id());
    List<Uni<HoldAnswer>> calls =
        holders.stream()
            .map(holder -> service(holder).post(ReleaseRequest.PATH, request, HoldAnswer.class))
            .toList();
    return Uni.join()
        .all(calls)
        .andCollectFailures()
        .onFailure()
        .transform(failure -> Objects.requireNonNullElse(failure.getCause(), failure))
        .replaceWithVoid();
  }

  public Uni<HoldAnswer> erase(Holder holder, Erasure erasure) {
    return service(holder).post(Erasure.PATH, erasure, HoldAnswer.class);
  }

  private ServiceClient service(Holder holder) {
    return switch (holder) {
      case LOYALTY -> services.loyalty();
      case PROMOTIONS -> services.promotions();
      case GIFT_INVENTORY -> services.giftInventory();
      case COUPON -> services.coupon();
    };
  }
}
