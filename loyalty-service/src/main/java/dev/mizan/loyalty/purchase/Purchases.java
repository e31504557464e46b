package dev.mizan.loyalty.purchase;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.points.EarningTerms;
import dev.mizan.loyalty.cost.CostSplit;
import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.cost.Share;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.paging.Dated;
import dev.mizan.loyalty.paging.Page;
import dev.mizan.loyalty.paging.Timeline;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.loyalty.rates.Rates;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** What a customer's orders do to their wallet. Every step may come twice, late, or not at all. */
public final class Purchases {
  private final Ledger ledger;
  private final UnitOfWork<Purchase> work;
  private final Shop shop;
  private final Redemptions redemptions;
  private final Rewards rewards;
  private final Timeline windows;
  private final Spending spending;
  private final Referral referral;
  private final List<Posting> postings = new ArrayList<>();
  private long held;
  private long pending;
  private boolean hasOrdered;
  private boolean hasBought;

  public Purchases(
      Standing standing,
      Ledger ledger,
      Tallies tallies,
      UnitOfWork<Purchase> work,
      UnitOfWork<Page> pages,
      Shop shop) {
    this.ledger = ledger;
    this.work = work;
    this.shop = shop;
    this.redemptions = new Redemptions(ledger);
    this.rewards = new Rewards(ledger, tallies);
    this.windows = new Timeline("windows", standing.windows(), pages);
    this.spending =
        new Spending(
            new Timeline("spending", standing.spending(), pages), standing.spend(), shop.zone());
    this.referral = new Referral(standing.invitation());
    this.held = standing.held();
    this.pending = standing.pending();
    this.hasOrdered = standing.hasOrdered();
    this.hasBought = standing.hasBought();
  }

  public Standing standing() {
    return new Standing(
        held,
        pending,
        windows.front(),
        spending.sum(),
        spending.front(),
        hasOrdered,
        hasBought,
        referral.invitation());
  }

  public List<Posting> postings() {
    return postings;
  }

  public Referral referral() {
    return referral;
  }

  public Purchase of(String orderId) {
    return work.get(orderId).orElseGet(() -> Purchase.unheardOf(orderId));
  }

  public boolean knows(String orderId) {
    return work.get(orderId).isPresent();
  }

  /** Follows {@link Ledger#rekey} in the parts of lots that an order paid with. */
  public void rekey(String orderId, String key, String newKey) {
    Purchase purchase = of(orderId);
    Redemption paid = purchase.redemption();
    save(
        purchase.with(
            new Redemption(
                paid.stage(),
                paid.points(),
                paid.returned(),
                paid.portions().stream()
                    .map(
                        part ->
                            part.id().equals(key)
                                ? new Dated(part.at(), newKey, part.amount())
                                : part)
                    .toList())));
  }

  /** Returns the stage that the order's points are in afterwards: NONE if there are too few. */
  public Redemption.Stage hold(String orderId, long points) {
    Purchase purchase = of(orderId);
    Redemption after = redemptions.hold(orderId, purchase.redemption(), points);
    save(purchase.with(after));
    return after.stage();
  }

  public void release(String orderId) {
    Purchase purchase = of(orderId);
    save(purchase.with(redemptions.release(orderId, purchase.redemption())));
  }

  /**
   * Brings the wallet into line with an order's state, unless it has seen a later one.
   *
   * @param rates those in force when the order was placed
   * @param bonuses the campaigns on orders that were live then
   */
  public void follow(OrderEvent order, Rates rates, Supplier<List<Bonus>> bonuses) {
    Purchase before = of(order.id());
    if (order.version() <= before.orderVersion()) {
      return;
    }
    OrderTerms terms =
        before.terms() != null ? before.terms() : termsFor(order, rates, bonuses.get());
    Instant confirmedAt = order.confirmedAt();
    boolean abandoned = confirmedAt == null && order.status() == OrderStatus.CANCELLED;
    hasOrdered |= !abandoned;
    hasBought |= confirmedAt != null;
    if (confirmedAt != null) {
      save(sold(before, order, terms, Sale.of(order, confirmedAt), rates));
      return;
    }
    Redemption redemption =
        abandoned ? redemptions.release(order.id(), before.redemption()) : before.redemption();
    save(
        new Purchase(order.id(), order.version(), redemption, terms, null, Reward.NONE, List.of()));
  }

  /** Credits the order whose return window ends first. */
  public void closeFirstWindow() {
    Dated window = Objects.requireNonNull(windows.first());
    windows.put(window.of(0));
    Purchase purchase = of(window.id());
    OrderTerms terms = Objects.requireNonNull(purchase.terms());
    Instant expiry = terms.validity().after(ledger.now(), shop.zone());
    save(purchase.with(rewards.credit(purchase.orderId(), purchase.reward(), expiry)));
    referral.offer(purchase.orderId(), Objects.requireNonNull(purchase.sale()), terms);
  }

  public void dropOldestSpend() {
    spending.dropOldest();
  }

  private OrderTerms termsFor(OrderEvent order, Rates rates, List<Bonus> bonuses) {
    long spend = rates.tiers().isEmpty() ? 0 : spending.sumAt(order.createdAt());
    return new OrderTerms(
        new EarningTerms(rates.paying().pointValue(), rates.cashbackFor(spend), bonuses),
        rates.returnWindow(),
        rates.validity(),
        rates.referralPoints(),
        rates.referralMinOrder(),
        rates.referralLimit());
  }

  private Purchase sold(
      Purchase before, OrderEvent order, OrderTerms terms, Sale sale, Rates rates) {
    String id = order.id();
    Instant expiry = terms.validity().after(ledger.now(), shop.zone());
    Redemption spent = redemptions.consume(id, before.redemption(), order.pointsUsed(), expiry);
    Redemption redemption = redemptions.refund(id, spent, order.refunded().points());
    Reward reward = rewards.revise(id, before.reward(), terms.earning(), sale);
    referral.retest(id, sale, terms);
    List<Share> shares = List.of();
    if (order.currency().equals(shop.currency())) {
      shares = settle(before, order, sale, new CostSplit(order, rates::shareOf));
      Instant deliveredAt = sale.deliveredAt();
      if (deliveredAt != null) {
        spending.set(id, deliveredAt, sale.cashKept());
        if (!reward.earned()) {
          windows.put(new Dated(terms.returnWindow().after(deliveredAt, shop.zone()), id, 1));
        }
      }
    }
    return new Purchase(id, order.version(), redemption, terms, sale, reward, shares);
  }

  private List<Share> settle(Purchase before, OrderEvent order, Sale sale, CostSplit split) {
    List<Share> posted = before.shares();
    if (before.sale() == null) {
      posted = post(order.id(), sale.confirmedAt(), posted, split.asSold());
    }
    return post(order.id(), order.updatedAt(), posted, split.afterRefunds());
  }

  private List<Share> post(String orderId, Instant at, List<Share> before, List<Share> after) {
    List<Share> change = CostSplit.change(before, after);
    if (!change.isEmpty()) {
      postings.add(new Posting(orderId, at, change));
    }
    return after;
  }

  /** The one place where an order's record changes, so that the sums over them stay true. */
  private void save(Purchase after) {
    Purchase before = of(after.orderId());
    if (!after.equals(before)) {
      held += after.redemption().held() - before.redemption().held();
      pending += after.reward().pending() - before.reward().pending();
      work.put(after.orderId(), after);
    }
  }
}
