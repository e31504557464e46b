package dev.mizan.pricing.order;

import dev.mizan.common.holds.HoldAnswer;
import dev.mizan.common.holds.HoldRequest;
import dev.mizan.common.holds.ReleaseRequest;
import dev.mizan.common.neighbour.Neighbour;
import dev.mizan.common.neighbour.Neighbours;
import dev.mizan.common.order.Holder;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Reserves and releases in the services that keep the ledgers. Each call fails as a 503. */
@Singleton
public final class HoldCalls {
  private final Neighbours neighbours;

  HoldCalls(Neighbours neighbours) {
    this.neighbours = neighbours;
  }

  public Uni<HoldAnswer> reserve(Order order, Holder holder) {
    Instant deadline = order.placement().deadline();
    HoldRequest<Record> request =
        new HoldRequest<>(
            order.id(),
            order.customerId(),
            deadline,
            Objects.requireNonNullElse(order.placement().expiresAt(), deadline),
            Objects.requireNonNull(order.claims().on(holder)));
    return service(holder).post(HoldRequest.PATH, request, HoldAnswer.class);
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

  private Neighbour service(Holder holder) {
    return switch (holder) {
      case LOYALTY -> neighbours.loyalty();
      case PROMOTIONS -> neighbours.promotions();
      case GIFT_INVENTORY -> neighbours.giftInventory();
      case COUPON -> neighbours.coupon();
    };
  }
}
