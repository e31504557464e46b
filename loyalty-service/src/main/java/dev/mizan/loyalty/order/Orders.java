package dev.mizan.loyalty.order;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.SoldCartQuery;
import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.loyalty.campaign.BonusCampaigns;
import dev.mizan.loyalty.challenge.Challenges;
import dev.mizan.loyalty.purchase.Circumstances;
import dev.mizan.loyalty.rates.Rates;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.loyalty.wallet.Wallets;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies an order's event to the cards that paid for it, its sellers' books, and its customer's
 * wallet.
 */
@Singleton
public record Orders(
    Wallets wallets,
    RateBook rates,
    BonusCampaigns campaigns,
    Challenges challenges,
    CardOrders cards,
    WalletlessSales walletless,
    OrderFactsSource pricing) {

  /**
   * @throws IllegalArgumentException if its amounts contradict each other, so it can never be used
   */
  public void follow(OrderEvent order) {
    requireSound(order);
    cards.follow(order);
    walletless.follow(order);
    if (order.guest()) {
      return;
    }
    Rates kept = rates.ofOrder(order.loyaltySettingsVersion(), order.createdAt());
    Placement then = new Placement(order);
    while (true) {
      try {
        wallets.applyToOrder(
            order.customerId(),
            order.id(),
            account -> account.purchases().follow(order, kept, then));
        return;
      } catch (CartWanted wanted) {
        // Here, so that no wallet is locked while pricing is asked.
        then.cart = pricing.soldCart(new SoldCartQuery(order.id(), wanted.withCustomer));
      }
    }
  }

  private static final class CartWanted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean withCustomer;

    CartWanted(boolean withCustomer) {
      super(null, null, false, false);
      this.withCustomer = withCustomer;
    }
  }

  private final class Placement implements Circumstances {
    private final OrderEvent order;
    private @Nullable SoldCart cart;

    Placement(OrderEvent order) {
      this.order = order;
    }

    @Override
    public List<Bonus> bonuses() {
      return campaigns.forOrderPlacedAt(order.createdAt());
    }

    @Override
    public List<ChallengeTerms> challenges() {
      return challenges.forOrderPlacedAt(order.createdAt());
    }

    @Override
    public SoldCart cart(boolean withCustomer) {
      if (cart == null) {
        throw new CartWanted(withCustomer);
      }
      return cart;
    }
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
    requireWithin(
        "the credit given", refunded.creditMinor(), order.amountDueMinor() - refunded.cashMinor());
    requireWithin(
        "the refund to gift cards", refunded.giftCardsMinor(), order.giftCardsValueMinor());
    order
        .giftCards()
        .forEach(
            card -> requireWithin("a gift card's part", card.amountMinor(), order.totalMinor()));
    requireWithin("the points refunded", refunded.points(), order.pointsUsed());
  }

  private static void requireWithin(String what, long amount, long most) {
    if (amount < 0 || amount > most) {
      throw new IllegalArgumentException(what + " is " + amount + ", outside 0 to " + most);
    }
  }
}
