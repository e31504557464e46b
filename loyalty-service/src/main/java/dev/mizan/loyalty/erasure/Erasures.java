package dev.mizan.loyalty.erasure;

import com.mongodb.client.MongoDatabase;
import dev.mizan.contracts.orders.Erasure;
import dev.mizan.loyalty.activity.Activities;
import dev.mizan.loyalty.card.Credits;
import dev.mizan.loyalty.checkout.OpenHolds;
import dev.mizan.loyalty.purchase.ReferralRewards;
import dev.mizan.loyalty.referral.ReferralCodes;
import dev.mizan.loyalty.referral.ReferralPairs;
import dev.mizan.loyalty.reward.RewardStock;
import dev.mizan.loyalty.wallet.WalletMoves;
import dev.mizan.loyalty.wallet.WalletTimers;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Moves all of a customer's points and cards to an alias. It may be cut short anywhere, and run
 * again.
 */
@Singleton
public record Erasures(
    WalletMoves moves,
    Wallets wallets,
    OpenHolds tickets,
    Activities activities,
    ReferralCodes codes,
    Credits credits,
    RewardStock stock,
    WalletTimers.Debts debts,
    MongoDatabase database) {

  public void erase(Erasure erasure) {
    String id = erasure.customerId();
    String alias = erasure.alias();
    try {
      debts.settle(id);
    } catch (ApiError frozenOrDown) {
      // A frozen wallet is owed nothing, and one that still is refuses to be frozen below.
    }
    if (!stock.settleAllOf(id)) {
      throw ApiError.unavailable("A reward that the customer is owed");
    }
    if (!moves.freeze(id, alias)) {
      return;
    }
    // Before any order leads to the alias, or its refund would open a second credit.
    credits.share(id, alias);
    ReferralPairs pairs = new ReferralPairs(database);
    moves.redirect(erasure.orderIds(), alias);
    // Before the copy, whose timers would pass a referral on under the alias.
    for (ReferralPairs.Pair pair : pairs.of(id)) {
      if (pair.friendId().equals(id)) {
        moves.rekey(
            moves.copy(pair.inviterId()), ReferralRewards.keyOf(id), ReferralRewards.keyOf(alias));
      }
    }
    moves.copy(id);
    codes.forget(id);
    for (List<ReferralPairs.Pair> left = pairs.of(id); !left.isEmpty(); left = pairs.of(id)) {
      for (ReferralPairs.Pair pair : left) {
        boolean invited = pair.inviterId().equals(id);
        if (invited) {
          wallets.apply(
              moves.copy(pair.friendId()),
              friend -> friend.purchases().referral().renameInviter(id, alias));
        }
        pairs.replace(
            pair,
            invited
                ? new ReferralPairs.Pair(alias, pair.friendId())
                : new ReferralPairs.Pair(pair.inviterId(), alias));
      }
    }
    tickets.handOver(id, alias);
    activities.handOver(id, alias);
    credits.handOver(id, alias, erasure.forfeit());
    moves.rememberWhatWasGiven(id);
    moves.drop(id);
  }
}
