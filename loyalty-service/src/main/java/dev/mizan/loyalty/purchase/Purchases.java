package dev.mizan.loyalty.purchase;

import dev.mizan.contracts.orders.OrderEvent;
import dev.mizan.contracts.orders.OrderStatus;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.EarningTerms;
import dev.mizan.engine.points.Kept;
import dev.mizan.engine.points.SoldCart;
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
import java.util.Map;
import java.util.Objects;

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
  private final Bonuses bonuses;
  private final ChallengeBook challenges;
  private final List<Posting> postings = new ArrayList<>();
  private long held;
  private long pending;
  private boolean hasOrdered;
  private boolean hasBought;

  public Purchases(
      Standing standing,
      Bonuses bonuses,
      ChallengeBook challenges,
      UnitOfWork<Purchase> work,
      UnitOfWork<Page> pages,
      Shop shop) {
    this.bonuses = bonuses;
    this.challenges = challenges;
    this.ledger = bonuses.ledger();
    this.work = work;
    this.shop = shop;
    this.redemptions = new Redemptions(ledger);
    this.rewards = new Rewards(ledger, bonuses.tallies(), bonuses.earned());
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

  /** Changes nothing if somebody has invited this customer already. */
  public void invitedBy(String inviterId) {
    if (referral.link(inviterId)) {
      bonuses
          .occasions()
          .live(Occasions.REFERRED)
          .forEach(bonus -> bonuses.awardOnce(bonus, "referred"));
    }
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
   */
  public void follow(OrderEvent order, Rates rates, Circumstances then) {
    Purchase before = of(order.id());
    if (order.version() <= before.orderVersion()) {
      return;
    }
    OrderTerms terms = before.terms() != null ? before.terms() : termsFor(order, rates, then);
    Instant confirmedAt = order.confirmedAt();
    boolean abandoned = confirmedAt == null && order.status() == OrderStatus.CANCELLED;
    hasOrdered |= !abandoned;
    hasBought |= confirmedAt != null;
    if (confirmedAt != null) {
      Sale sale = Sale.of(order, confirmedAt);
      save(
          sold(
              before,
              order,
              terms,
              sale,
              sale.byLine(order, terms.countsUnits() ? then.cart(false).lines() : List.of()),
              rates));
      return;
    }
    Redemption redemption =
        abandoned ? redemptions.release(order.id(), before.redemption()) : before.redemption();
    save(
        new Purchase(
            order.id(),
            order.version(),
            redemption,
            terms,
            null,
            Reward.NONE,
            List.of(),
            Map.of()));
  }

  /** Credits the order whose return window ends first. */
  public void closeFirstWindow() {
    Dated window = Objects.requireNonNull(windows.first());
    windows.put(window.of(0));
    Purchase purchase = of(window.id());
    OrderTerms terms = Objects.requireNonNull(purchase.terms());
    Instant expiry = terms.validity().after(ledger.now(), shop.zone());
    Reward credited = rewards.credit(purchase.orderId(), purchase.reward(), expiry);
    terms.earning().bonuses().stream()
        .filter(bonus -> credited.campaigns().contains(bonus.campaignId()))
        .forEach(
            bonus ->
                bonuses.oweOn(EarnedPrizes.ofOrder(purchase.orderId(), bonus.campaignId()), bonus));
    save(
        purchase.with(
            credited,
            challenges.follow(
                terms.challenges(),
                purchase.steps(),
                (challenge, step) -> new ChallengeBook.Step(step.count(), true),
                expiry)));
    referral.offer(purchase.orderId(), Objects.requireNonNull(purchase.sale()), terms);
  }

  public void dropOldestSpend() {
    spending.dropOldest();
  }

  private OrderTerms termsFor(OrderEvent order, Rates rates, Circumstances then) {
    long spend = rates.tiers().isEmpty() ? 0 : spending.sumAt(order.createdAt());
    boolean earns = order.currency().equals(shop.currency());
    EarningTerms earning =
        new EarningTerms(
            rates.paying().pointValue(),
            rates.cashbackFor(spend),
            earns ? then.bonuses() : List.of(),
            earns ? rates.earnOn() : null,
            null);
    List<ChallengeTerms> counting = earns ? then.challenges() : List.of();
    if (earning.hasConditions()
        || counting.stream().anyMatch(challenge -> challenge.of() != null)) {
      SoldCart cart =
          then.cart(earning.asksAboutTheCustomer())
              .with(
                  new Customer.Loyalty(
                      rates.tierFor(spend).map(Rates.Tier::name).orElse(null),
                      referral.invitation() != null));
      earning = earning.on(cart);
      counting = counting.stream().map(challenge -> challenge.on(cart)).toList();
    }
    return new OrderTerms(
        earning,
        rates.returnWindow(),
        rates.validity(),
        rates.referralPoints(),
        rates.referralMinOrder(),
        rates.referralLimit(),
        counting);
  }

  private Purchase sold(
      Purchase before, OrderEvent order, OrderTerms terms, Sale sale, Kept kept, Rates rates) {
    String id = order.id();
    Instant expiry = terms.validity().after(ledger.now(), shop.zone());
    Redemption spent = redemptions.consume(id, before.redemption(), order.pointsUsed(), expiry);
    Redemption redemption = redemptions.refund(id, spent, order.refunded().points());
    Reward reward = rewards.revise(id, before.reward(), terms.earning(), sale, kept);
    referral.retest(id, sale, terms);
    List<Share> shares = List.of();
    if (order.currency().equals(shop.currency())) {
      CostSplit split = new CostSplit(order, rates::shareOf);
      postings.addAll(
          split.postingsSince(before.sale() == null ? null : before.shares(), sale.confirmedAt()));
      shares = split.afterRefunds();
      Instant deliveredAt = sale.deliveredAt();
      if (deliveredAt != null) {
        long spend = spending.sum();
        spending.set(id, deliveredAt, sale.cashKept());
        followTiers(rates, spend, deliveredAt);
        if (!reward.earned()) {
          windows.put(new Dated(terms.returnWindow().after(deliveredAt, shop.zone()), id, 1));
        }
      }
    }
    Map<String, ChallengeBook.Step> steps =
        challenges.follow(
            terms.challenges(),
            before.steps(),
            (challenge, step) ->
                new ChallengeBook.Step(
                    sale.cancelled() ? 0 : challenge.count(kept),
                    reward.earned() || (challenge.atDelivery() && sale.deliveredAt() != null)),
            expiry);
    return new Purchase(id, order.version(), redemption, terms, sale, reward, shares, steps);
  }

  /** A refund takes a tier's bonus back only where its order helped to reach the tier. */
  private void followTiers(Rates rates, long spendBefore, Instant deliveredAt) {
    for (String tier : rates.tiersReached(spendBefore, spending.sum())) {
      bonuses
          .occasions()
          .onReaching(tier)
          .forEach(bonus -> bonuses.awardForTier(bonus, tier, deliveredAt));
    }
    for (String lost : rates.tiersReached(spending.sum(), spendBefore)) {
      bonuses
          .earned()
          .takeBackWhile(
              EarnedPrizes.ofTier(lost), prize -> !deliveredAt.isAfter(prize.claim().at()));
    }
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
