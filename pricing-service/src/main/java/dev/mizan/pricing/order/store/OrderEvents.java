package dev.mizan.pricing.order.store;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.pricing.order.model.CancelReason;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Progress;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.Refunded;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/** An order as the other services learn of it. */
public final class OrderEvents {
  private OrderEvents() {}

  public static OrderEvent of(Order order) {
    Purchase purchase = order.purchase();
    Progress progress = order.state().progress();
    Refunded refunded = order.state().refunded();
    CancelReason reason = progress.cancelReason();
    List<OrderEvent.Line> lines = new ArrayList<>();
    for (Purchase.Line line : purchase.lines()) {
      long returned = refunded.part(lines.size()).amount();
      lines.add(new OrderEvent.Line(line.sellerId(), line.total(), returned));
    }
    return new OrderEvent(
        order.id(),
        order.state().version(),
        order.customerId(),
        order.stage().status(),
        reason == null ? null : reason.code(),
        order.createdAt(),
        order.state().updatedAt(),
        order.placement().expiresAt(),
        progress.confirmedAt(),
        progress.deliveredAt(),
        order.placement().method().code(),
        purchase.currency(),
        purchase.total(),
        purchase.amountDue(),
        purchase.shippingTotal(),
        purchase.points().used(),
        purchase.points().value(),
        purchase.points().settingsVersion(),
        new OrderEvent.Refunded(
            refunded.amount(),
            refunded.shipping().amount(),
            refunded.shipping().units() * purchase.shippingTotal(),
            refunded.cash(),
            refunded.points(),
            refunded.giftCards(),
            refunded.credit()),
        lines,
        new LinkedHashSet<>(order.claims().holders()),
        order.externalId(),
        order.isAGuests(),
        purchase.cardsValue(),
        Objects.requireNonNullElse(purchase.cards(), List.of()));
  }

  /** The type of the event that brought the order to where it is. */
  static OrderEvent.Type latestType(Order order) {
    Instant deliveredAt = order.state().progress().deliveredAt();
    boolean refundedLast =
        order.state().refunds().stream()
            .anyMatch(refund -> deliveredAt == null || refund.createdAt().isAfter(deliveredAt));
    return switch (order.stage().status()) {
      case PENDING_PAYMENT -> OrderEvent.Type.PLACED;
      case CONFIRMED -> refundedLast ? OrderEvent.Type.REFUNDED : OrderEvent.Type.CONFIRMED;
      case DELIVERED -> refundedLast ? OrderEvent.Type.REFUNDED : OrderEvent.Type.DELIVERED;
      case CANCELLED -> OrderEvent.Type.CANCELLED;
      case REFUNDED -> OrderEvent.Type.REFUNDED;
    };
  }
}
