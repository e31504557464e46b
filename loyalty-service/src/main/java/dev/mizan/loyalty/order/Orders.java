package dev.mizan.loyalty.order;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.loyalty.campaign.BonusCampaigns;
import dev.mizan.loyalty.rates.Rates;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Wallets;
import jakarta.inject.Singleton;

/** Applies an order's event to its customer's wallet. */
@Singleton
public record Orders(Wallets wallets, RateBook rates, BonusCampaigns campaigns) {

  /**
   * @throws IllegalArgumentException if its amounts contradict each other, so it can never be used
   */
  public void follow(OrderEvent order) {
    requireSound(order);
    if (order.guest()) {
      return;
    }
    Rates kept = rates.ofOrder(order.loyaltySettingsVersion(), order.createdAt());
    wallets.applyToOrder(
        order.customerId(),
        order.id(),
        account ->
            account
                .purchases()
                .follow(order, kept, () -> campaigns.forOrderPlacedAt(order.createdAt())));
  }

  private static void requireSound(OrderEvent order) {
    OrderEvent.Refunded refunded = order.refunded();
    long lines = order.shippingTotalMinor();
    long linesRefunded = refunded.shippingMinor();
    for (OrderEvent.Line line : order.lines()) {
      requireWithin("a line's refund", line.refundedMinor(), line.totalMinor());
      lines = Math.addExact(lines, line.totalMinor());
      linesRefunded += line.refundedMinor();
    }
    if (lines != order.totalMinor() || linesRefunded != refunded.amountMinor()) {
      throw new IllegalArgumentException("the lines and the shipping do not add up to the totals");
    }
    requireWithin("the shipping refunded", refunded.shippingMinor(), order.shippingTotalMinor());
    requireWithin(
        "the shipping returned", refunded.shippingReturnedMinor(), refunded.shippingMinor());
    requireWithin("the points' value", order.pointsValueMinor(), order.totalMinor());
    requireWithin("the amount due", order.amountDueMinor(), order.totalMinor());
    requireWithin("the cash refunded", refunded.cashMinor(), order.amountDueMinor());
    requireWithin("the points refunded", refunded.points(), order.pointsUsed());
  }

  private static void requireWithin(String what, long amount, long most) {
    if (amount < 0 || amount > most) {
      throw new IllegalArgumentException(what + " is " + amount + ", outside 0 to " + most);
    }
  }
}
