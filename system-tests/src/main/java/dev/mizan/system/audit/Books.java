package dev.mizan.system.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One reading of the orders and of every ledger. It takes time, so it is no snapshot. */
public record Books(
    List<Order> orders,
    List<Ledger> ledgers,
    List<OrderPoints> points,
    Wallets wallets,
    List<CardUse> cardUses) {
  /** For customers who share their promotions with nobody else. */
  public Books only(Predicate<String> customers) {
    List<Order> theirs =
        orders.stream().filter(order -> customers.test(order.customerId())).toList();
    Set<String> ids = theirs.stream().map(Order::id).collect(Collectors.toSet());
    return new Books(
        theirs,
        ledgers.stream().map(ledger -> ledger.only(customers)).toList(),
        points.stream().filter(row -> customers.test(row.customerId())).toList(),
        wallets.only(
            subject ->
                customers.test(subject)
                    || subject.startsWith("card:")
                    || subject.startsWith("reward:")),
        cardUses.stream().filter(use -> ids.contains(use.causeId())).toList());
  }

  public Map<String, Order> ordersById() {
    return orders.stream().collect(Collectors.toMap(Order::id, order -> order));
  }

  /** Where they disagree, which includes whatever was in flight while they were read. */
  public List<Mismatch> mismatches() {
    List<Mismatch> found = new ArrayList<>();
    for (Order order : orders) {
      if (order.isBeingPlaced()) {
        found.add(
            new Mismatch("checkout unfinished", order.id(), "it is neither placed nor undone"));
      }
    }
    Map<String, String> live = new HashMap<>();
    for (Order order : orders) {
      String number =
          order.state() == null || order.fate() == Order.Fate.CANCELLED
              ? null
              : order.state().externalId();
      String other = number == null ? null : live.put(number, order.id());
      if (other != null) {
        found.add(
            new Mismatch(
                "number shared",
                order.id(),
                "order " + other + " is live too, and both are " + number));
      }
    }
    Map<String, Order> byId = ordersById();
    for (Ledger ledger : ledgers) {
      found.addAll(HoldComparison.of(byId, ledger));
      found.addAll(PoolComparison.of(ledger));
    }
    found.addAll(PointsComparison.of(byId, points, wallets));
    found.addAll(CardComparison.of(byId, cardUses));
    return found;
  }

  public String summary() {
    return String.format(
        Locale.ROOT,
        "%,d orders, %,d holds, %,d pools and %,d wallets",
        orders.size(),
        ledgers.stream().mapToInt(ledger -> ledger.holds().size()).sum(),
        ledgers.stream().mapToInt(ledger -> ledger.pools().size()).sum(),
        wallets.wallets());
  }
}
