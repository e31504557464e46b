package dev.mizan.loyalty.model;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.loyalty.model.SimpleWallet.Lot;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What orders do to a wallet, written the obvious way, with none of the service's code. */
final class SimpleCustomer {
  static final long GOLD_FROM = 3_000_00;
  static final long GOLD_PERCENT = 5;
  static final long BONUS = 40;
  static final long BONUS_FROM = 300_00;
  static final long REFERRAL = 50;

  final String id;
  final SimpleWallet wallet = new SimpleWallet();
  final SimpleCustomer inviter;
  private final Map<String, Order> orders = new TreeMap<>();
  private Order referring;
  private boolean referralPaid;
  private boolean referralLost;

  record Terms(long agorotAPoint, long percent, int validMonths, int windowDays) {}

  private static final class Order {
    OrderEvent latest;
    Terms terms;
    long percent;
    List<Lot> spent = new ArrayList<>();
    long held;
    long returned;
    Instant due;
    boolean credited;
    long cashback;
    long bonus;
  }

  SimpleCustomer(String id, SimpleCustomer inviter) {
    this.id = id;
    this.inviter = inviter;
  }

  long held() {
    return orders.values().stream().mapToLong(order -> order.held).sum();
  }

  long pending() {
    return orders.values().stream()
        .filter(o -> !o.credited)
        .mapToLong(o -> o.cashback + o.bonus)
        .sum();
  }

  long spend(Instant deliveredBy, Instant now) {
    return orders.values().stream()
        .map(order -> order.latest)
        .filter(event -> event != null && event.deliveredAt() != null)
        .filter(event -> months(event.deliveredAt(), 12).isAfter(now))
        .filter(event -> !months(event.deliveredAt(), 12).isAfter(months(deliveredBy, 12)))
        .mapToLong(event -> event.amountDueMinor() - event.refunded().cashMinor())
        .sum();
  }

  boolean hold(String orderId, long points) {
    if (points > wallet.available()) {
      return false;
    }
    Order order = orders.computeIfAbsent(orderId, absent -> new Order());
    order.spent = wallet.take(points);
    order.held = points;
    wallet.used += points;
    return true;
  }

  void release(String orderId) {
    Order order = orders.computeIfAbsent(orderId, absent -> new Order());
    wallet.add(order.spent);
    wallet.used -= order.held;
    order.spent = new ArrayList<>();
    order.held = 0;
  }

  void hear(OrderEvent event, Terms terms, Instant now) {
    Order order = orders.computeIfAbsent(event.id(), absent -> new Order());
    if (order.latest == null) {
      order.terms = terms;
      order.percent = spend(event.createdAt(), now) >= GOLD_FROM ? GOLD_PERCENT : terms.percent();
    } else if (order.latest.version() >= event.version()) {
      return;
    }
    order.latest = event;
    if (event.confirmedAt() == null) {
      if (event.status() == OrderStatus.CANCELLED) {
        release(event.id());
      }
      return;
    }
    order.held = 0;
    returnPoints(order, now);
    revise(order);
    if (event.deliveredAt() != null && order.due == null) {
      Instant end = event.deliveredAt().plus(Duration.ofDays(terms.windowDays()));
      order.due = end.isAfter(now) ? end : now;
    }
  }

  void advanceTo(Instant now) {
    List<Order> due =
        orders.values().stream()
            .filter(order -> !order.credited && order.due != null && !order.due.isAfter(now))
            .sorted(Comparator.comparing(order -> order.due))
            .toList();
    for (Order order : due) {
      wallet.expireUpTo(order.due);
      Instant expiry = months(order.due, order.terms.validMonths());
      wallet.earn(lot(order, "cashback"), expiry, order.cashback);
      wallet.earn(lot(order, "bonus"), expiry, order.bonus);
      order.credited = true;
      if (referring == null && earnsReferral(order)) {
        referring = order;
      }
    }
    wallet.expireUpTo(now);
  }

  void settleWithInviter(Instant now) {
    if (inviter == null || referring == null) {
      return;
    }
    if (!referralPaid) {
      referralPaid = true;
      inviter.wallet.earn("referral:" + id, months(now, referring.terms.validMonths()), REFERRAL);
    }
    if (!referralLost && !earnsReferral(referring)) {
      referralLost = true;
      inviter.wallet.takeBack("referral:" + id, REFERRAL);
    }
  }

  private void returnPoints(Order order, Instant now) {
    Instant floor = now.plus(Duration.ofDays(30));
    List<Lot> back = new ArrayList<>();
    for (int i = order.spent.size() - 1; i >= 0; i--) {
      Lot from = order.spent.get(i);
      long part = Math.min(from.points, order.latest.refunded().points() - order.returned);
      from.points -= part;
      order.returned += part;
      wallet.used -= part;
      back.add(0, new Lot(from.id, from.expiry.isAfter(floor) ? from.expiry : floor, part));
    }
    // One by one, so that a debt takes the points that were the soonest to expire.
    back.forEach(lot -> wallet.add(List.of(lot)));
  }

  private void revise(Order order) {
    OrderEvent event = order.latest;
    long goods = event.lines().stream().mapToLong(OrderEvent.Line::totalMinor).sum();
    long refunded = event.refunded().amountMinor() - event.refunded().shippingReturnedMinor();
    long kept = Math.max(0, goods - refunded);
    long cashback =
        kept
            * event.amountDueMinor()
            * order.percent
            / (event.totalMinor() * 100 * order.terms.agorotAPoint());
    long bonus = cashback / 2 + (kept >= BONUS_FROM ? BONUS : 0);
    if (order.credited) {
      wallet.takeBack(lot(order, "cashback"), order.cashback - cashback);
      wallet.takeBack(lot(order, "bonus"), order.bonus - bonus);
    }
    order.cashback = cashback;
    order.bonus = bonus;
  }

  private static boolean earnsReferral(Order order) {
    OrderEvent event = order.latest;
    long goods = event.totalMinor() - event.shippingTotalMinor();
    long kept = goods - (event.refunded().amountMinor() - event.refunded().shippingReturnedMinor());
    return kept * 2 >= goods && kept >= 10 * REFERRAL * order.terms.agorotAPoint();
  }

  private static String lot(Order order, String purpose) {
    return "order:" + order.latest.id() + ":" + purpose;
  }

  static Instant months(Instant start, int months) {
    return start.atZone(ZoneOffset.UTC).plusMonths(months).toInstant();
  }
}
