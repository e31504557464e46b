package dev.mizan.pricing.report;

import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.pricing.order.model.Order;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.Stage;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Adds sales up by day, for the shop and for each promotion. It keeps no order. Pure. */
final class Tally {
  private record Key(Kind kind, String id) {}

  private record Sum(long orders, long discount, long revenue) {
    static final Sum NONE = new Sum(0, 0, 0);

    Sum plus(Sum other) {
      return new Sum(
          orders + other.orders,
          Math.addExact(discount, other.discount),
          Math.addExact(revenue, other.revenue));
    }
  }

  private final Currency currency;
  private final ZoneId zone;
  private final NavigableMap<LocalDate, Sum> shop = new TreeMap<>();
  private final Map<Key, NavigableMap<LocalDate, Sum>> promotions = new HashMap<>();
  private final Map<Key, String> names = new HashMap<>();

  Tally(Currency currency, ZoneId zone) {
    this.currency = currency;
    this.zone = zone;
  }

  /** Takes sales oldest first, so that a promotion ends up with its latest name. */
  void add(Order sale) {
    Purchase purchase = sale.purchase();
    if (!purchase.currency().equals(currency) || sale.stage() == Stage.REFUNDED) {
      return;
    }
    LocalDate day = LocalDate.ofInstant(sale.createdAt(), zone);
    long revenue = purchase.total() - sale.state().refunded().amount();
    long[] discounts = KeptDiscounts.of(sale);
    shop.merge(day, new Sum(1, Arrays.stream(discounts).sum(), revenue), Sum::plus);
    for (int i = 0; i < discounts.length; i++) {
      Purchase.Applied promotion = purchase.promotions().get(i);
      Key key = new Key(promotion.kind(), promotion.id());
      promotions
          .computeIfAbsent(key, first -> new TreeMap<>())
          .merge(day, new Sum(1, discounts[i], revenue), Sum::plus);
      if (promotion.name() != null) {
        names.put(key, promotion.name());
      }
    }
  }

  PromotionsReport.Figures totalOf(String promotionId) {
    return shown(
        promotions.entrySet().stream()
            .filter(each -> each.getKey().id().equals(promotionId))
            .flatMap(each -> each.getValue().values().stream())
            .reduce(Sum.NONE, Sum::plus));
  }

  PromotionsReport report(Instant from, Instant to) {
    List<PromotionsReport.PromotionFigures> rows = new ArrayList<>();
    promotions.forEach(
        (key, days) ->
            rows.add(
                new PromotionsReport.PromotionFigures(
                    key.kind(), key.id(), names.get(key), total(days), byDay(days))));
    rows.sort(
        Comparator.comparingLong(
                (PromotionsReport.PromotionFigures row) -> -row.figures().discountMinor())
            .thenComparing(PromotionsReport.PromotionFigures::id));
    return new PromotionsReport(currency, from, to, total(shop), byDay(shop), rows);
  }

  private List<PromotionsReport.DayFigures> byDay(NavigableMap<LocalDate, Sum> days) {
    return days.entrySet().stream()
        .map(day -> new PromotionsReport.DayFigures(day.getKey(), shown(day.getValue())))
        .toList();
  }

  private PromotionsReport.Figures total(Map<LocalDate, Sum> days) {
    return shown(days.values().stream().reduce(Sum.NONE, Sum::plus));
  }

  private PromotionsReport.Figures shown(Sum sum) {
    return new PromotionsReport.Figures(
        sum.orders(),
        Money.major(sum.discount(), currency),
        sum.discount(),
        Money.major(sum.revenue(), currency),
        sum.revenue());
  }
}
