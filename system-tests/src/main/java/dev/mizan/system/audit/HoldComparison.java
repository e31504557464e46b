package dev.mizan.system.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds each order against what one service has reserved or consumed for it. */
final class HoldComparison {
  private HoldComparison() {}

  static List<Mismatch> of(Map<String, Order> orders, Ledger ledger) {
    Service service = ledger.service();
    List<Mismatch> found = new ArrayList<>();
    Set<String> holding = new HashSet<>();
    for (Ledger.Hold hold : ledger.holds()) {
      if (hold.state() != Ledger.State.RELEASED) {
        holding.add(hold.orderId());
        compare(orders.get(hold.orderId()), hold, service).forEach(found::add);
      }
    }
    for (Order order : orders.values()) {
      if (order.state() != null
          && order.fate() != Order.Fate.CANCELLED
          && !holding.contains(order.id())) {
        Map<String, Long> claimed = claimed(order, service);
        if (!claimed.isEmpty()) {
          found.add(
              new Mismatch(
                  "hold missing",
                  subject(order.id(), service),
                  "the order is " + order.stage() + " and claims " + claimed));
        }
      }
    }
    return found;
  }

  private static Stream<Mismatch> compare(
      @Nullable Order order, Ledger.Hold hold, Service service) {
    String subject = subject(hold.orderId(), service);
    if (order == null || order.fate() == Order.Fate.CANCELLED) {
      String fate = order == null ? "there is no such order" : "the order is " + order.stage();
      return Stream.of(
          new Mismatch("hold left", subject, "it is " + hold.state() + ", and " + fate));
    }
    if (order.isBeingPlaced()) {
      return Stream.empty();
    }
    Ledger.State due = order.fate() == Order.Fate.OPEN ? Ledger.State.HELD : Ledger.State.CONSUMED;
    Stream<Mismatch> found =
        Stream.concat(
            Mismatch.unlessEqual("hold state", subject, hold.state(), due),
            Mismatch.unlessEqual(
                "hold shares", subject, shares(hold, order), claimed(order, service)));
    Order.Coupon coupon = order.claims().coupon();
    return service == Service.COUPON
        ? Stream.concat(
            found,
            Mismatch.unlessEqual(
                "redemption",
                subject,
                Objects.requireNonNullElse(hold.purpose(), "none"),
                new Ledger.Purpose(order.customerId(), coupon)))
        : found;
  }

  /** Leaves out the two pools that depend on a coupon's terms, which the order does not know. */
  private static Map<String, Long> shares(Ledger.Hold hold, Order order) {
    Map<String, Long> shares = new TreeMap<>();
    hold.shares().forEach(share -> shares.merge(share.pool(), share.amount(), Long::sum));
    for (Order.Coupon coupon : order.claims().coupons()) {
      shares.remove("first:" + order.customerId(), 1L);

      shares.remove("code:" + coupon.couponId() + ":" + coupon.code(), 1L);
    }
    return shares;
  }

  private static Map<String, Long> claimed(Order order, Service service) {
    Map<String, Long> pools = new TreeMap<>();
    Order.Promotions promotions = order.claims().promotions();
    if (service == Service.PROMOTIONS && promotions != null) {
      promotions.ruleIds().forEach(id -> pools.put("uses:" + id, 1L));
      Stream.concat(promotions.campaigns().stream(), promotions.offers().stream())
          .forEach(
              spend -> pools.put(budget(spend.id(), promotions.currency()), spend.discountMinor()));
    }
    Stream.ofNullable(order.claims().limits())
        .flatMap(List::stream)
        .filter(limit -> limit.holder().equals(service.name()))
        .forEach(limit -> pools.put(limit.pool(), limit.amount()));
    for (Order.Coupon coupon :
        service == Service.COUPON ? order.claims().coupons() : List.<Order.Coupon>of()) {
      pools.put("uses:" + coupon.couponId(), 1L);
      if (!order.customerId().startsWith("erased:")) {
        pools.put("customer:" + coupon.couponId() + ":" + order.customerId(), 1L);
      }
      pools.put(budget(coupon.couponId(), coupon.currency()), coupon.discountMinor());
    }
    Order.Gifts gifts = order.claims().gifts();
    if (service == Service.GIFT_INVENTORY && gifts != null) {
      gifts.gifts().forEach(each -> pools.put(stock(each.gift()), each.quantity()));
    }
    pools.values().removeIf(amount -> amount == 0);
    return pools;
  }

  private static String budget(String promotionId, String currency) {
    return "budget:" + promotionId + ":" + currency;
  }

  private static String stock(Order.GiftKey gift) {
    return "stock:" + gift.productId() + "\t=" + Objects.requireNonNullElse(gift.variantId(), "");
  }

  private static String subject(String orderId, Service service) {
    return "order " + orderId + " in " + service.id();
  }
}
