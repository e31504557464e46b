package dev.mizan.system.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds each order against its customer's wallet, and each wallet against its ledger. */
final class PointsComparison {
  private PointsComparison() {}

  static List<Mismatch> of(Map<String, Order> orders, List<OrderPoints> points, Wallets wallets) {
    List<Mismatch> found = new ArrayList<>();
    Map<String, OrderPoints> byOrder = new HashMap<>();
    for (OrderPoints row : points) {
      Optional<Order> theirs =
          Optional.ofNullable(orders.get(row.orderId()))
              .filter(order -> order.customerId().equals(row.customerId()));
      if (theirs.map(Order::state).isPresent()) {
        byOrder.put(row.orderId(), row);
      } else if (theirs.filter(Order::isBeingPlaced).isEmpty()
          && row.held() + row.spent() + row.pending() + row.earned() != 0) {
        found.add(new Mismatch("points without an order", subject(row), row.toString()));
      }
    }
    for (Order order : orders.values()) {
      Order.State state = order.state();
      if (order.customerId().equals("guest:" + order.id())) {
        if (byOrder.containsKey(order.id())) {
          found.add(new Mismatch("points of a guest", "order " + order.id(), "a wallet knows it"));
        }
      } else if (state != null) {
        compare(order, state, byOrder.getOrDefault(order.id(), OrderPoints.none(order)))
            .forEach(found::add);
      }
    }
    for (Wallets.Difference each : wallets.details()) {
      Mismatch.unlessEqual(
              "wallet " + each.figure(), each.customerId(), each.stored(), each.rebuilt())
          .forEach(found::add);
    }
    if (wallets.unnamed() > 0) {
      found.add(
          new Mismatch(
              "wallets", "further ones", wallets.unnamed() + " differ from their ledgers"));
    }
    return found;
  }

  private static Stream<Mismatch> compare(Order order, Order.State state, OrderPoints row) {
    String subject = subject(row);
    boolean paid = state.confirmedAt() != null;
    long held = order.fate() == Order.Fate.OPEN ? state.pointsUsed() : 0;
    Stream.Builder<Mismatch> found = Stream.builder();
    // An order's version also rises without an event, so the wallet's may rightly be lower.
    if (row.orderVersion() < 0 || row.orderVersion() > state.version()) {
      String seen = row.orderVersion() < 0 ? "no event" : "version " + row.orderVersion();
      found.add(
          new Mismatch(
              "order events",
              subject,
              "the wallet has seen " + seen + ", and the order is at version " + state.version()));
    }
    Mismatch.unlessEqual("points held", subject, row.held(), held).forEach(found);
    Mismatch.unlessEqual("points spent", subject, row.spent(), paid ? state.pointsUsed() : 0)
        .forEach(found);
    Mismatch.unlessEqual("points returned", subject, row.returned(), state.refunded().points())
        .forEach(found);
    boolean kept = paid && state.refunded().amountMinor() < state.totalMinor();
    if (!kept) {
      Mismatch.unlessEqual("points pending", subject, row.pending(), 0L).forEach(found);
    }
    if (!kept || state.deliveredAt() == null) {
      Mismatch.unlessEqual("points earned", subject, row.earned(), 0L).forEach(found);
    }
    return found.build();
  }

  private static String subject(OrderPoints row) {
    return "order " + row.orderId() + " of " + row.customerId();
  }
}
