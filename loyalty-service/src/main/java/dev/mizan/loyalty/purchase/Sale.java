package dev.mizan.loyalty.purchase;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.points.Kept;
import dev.mizan.engine.points.SoldLine;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What loyalty needs to remember of an order that was confirmed. Amounts are in minor units.
 *
 * @param goods the total without shipping; null in a sale that was stored without it
 * @param kept the goods that have not been refunded
 * @param amountDue what cash and gift cards paid
 * @param cashKept the part of that which was paid and has not been refunded
 */
public record Sale(
    Instant confirmedAt,
    @Nullable Instant deliveredAt,
    boolean cancelled,
    Money total,
    long amountDue,
    long refunded,
    @Nullable Long goods,
    long kept,
    long cashKept) {

  static Sale of(OrderEvent order, Instant confirmedAt) {
    OrderEvent.Refunded refunded = order.refunded();
    long goods = order.totalMinor() - order.shippingTotalMinor();
    return new Sale(
        confirmedAt,
        order.deliveredAt(),
        order.status() == OrderStatus.CANCELLED,
        new Money(order.totalMinor(), order.currency()),
        order.paidInMoney(),
        refunded.amountMinor(),
        goods,
        goods - Math.min(goods, refunded.amountMinor() - refunded.shippingReturnedMinor()),
        order.paidInMoney()
            - refunded.cashMinor()
            - refunded.giftCardsMinor()
            - refunded.creditMinor());
  }

  /**
   * @param sold the order's lines, where their units count; else none
   */
  Kept byLine(OrderEvent order, List<SoldLine> sold) {
    boolean gone = cancelled || order.status() == OrderStatus.REFUNDED;
    List<Kept.Line> lines = new ArrayList<>();
    for (OrderEvent.Line line : order.lines()) {
      long amount = line.totalMinor() - line.refundedMinor();
      int place = lines.size();
      boolean noneLeft = gone || place >= sold.size() || (amount == 0 && line.totalMinor() > 0);
      lines.add(new Kept.Line(amount, noneLeft ? 0 : sold.get(place).paidUnits()));
    }
    return new Kept(kept, lines);
  }

  /** Shipping that was kept says nothing of a sale. */
  boolean earnsReferral(OrderTerms terms) {
    long bought = goods == null ? kept + refunded : goods;
    return kept > 0 && 2 * kept >= bought && kept >= terms.referralMinOrder();
  }
}
