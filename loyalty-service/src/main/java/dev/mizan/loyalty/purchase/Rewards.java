package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.points.EarningTerms;
import dev.mizan.engine.points.Earnings;
import dev.mizan.engine.points.Kept;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import java.time.Instant;
import java.util.Set;
import java.util.TreeSet;

/** The steps of earning on an order: pending, then credited, and lowered by every refund. */
record Rewards(Ledger ledger, Tallies tallies, EarnedPrizes prizes) {

  /** Works the reward out again on what is kept, and takes back what was credited beyond it. */
  Reward revise(String orderId, Reward before, EarningTerms terms, Sale sale, Kept kept) {
    Earnings due =
        terms
            .withOnly(
                bonus ->
                    before.campaigns().contains(bonus.campaignId()) || tallies.hasUseLeft(bonus))
            .on(sale.total(), kept, sale.amountDue());
    Set<String> campaigns = new TreeSet<>();
    due.applied().forEach(bonus -> campaigns.add(bonus.campaignId()));
    if (before.earned()) {
      // A code or credit keeps its use until it has been taken back unspent.
      terms.bonuses().stream()
          .filter(bonus -> bonus.gives() != null)
          .map(Bonus::campaignId)
          .forEach(
              id -> {
                if (!before.campaigns().contains(id)) {
                  campaigns.remove(id);
                } else if (campaigns.add(id)) {
                  prizes.takeBackAll(EarnedPrizes.ofOrder(orderId, id));
                }
              });
    }
    count(campaigns, before.campaigns(), 1);
    count(before.campaigns(), campaigns, -1);
    if (!before.earned()) {
      return new Reward(false, due.cashback(), due.bonus(), campaigns);
    }
    long bonus = Math.min(before.bonus(), due.bonus());
    ledger.takeBack(cashbackOf(orderId), due.cashback());
    ledger.takeBack(bonusOf(orderId), bonus);
    return new Reward(true, due.cashback(), bonus, campaigns);
  }

  Reward credit(String orderId, Reward pending, Instant expiry) {
    ledger.grant(EntryType.CASHBACK, pending.cashback(), expiry, cashbackOf(orderId));
    ledger.grant(EntryType.BONUS, pending.bonus(), expiry, bonusOf(orderId));
    return new Reward(true, pending.cashback(), pending.bonus(), pending.campaigns());
  }

  private void count(Set<String> campaigns, Set<String> except, long uses) {
    campaigns.stream().filter(id -> !except.contains(id)).forEach(id -> tallies.addUses(id, uses));
  }

  private static Cause cashbackOf(String orderId) {
    return Cause.ofOrder(orderId, "cashback");
  }

  private static Cause bonusOf(String orderId) {
    return Cause.ofOrder(orderId, "bonus");
  }
}
