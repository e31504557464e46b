package dev.mizan.loyalty.referral;

import com.mongodb.client.MongoDatabase;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.loyalty.purchase.Standing;
import dev.mizan.loyalty.purchase.Tallies;
import dev.mizan.loyalty.wallet.Wallets;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;

/**
 * Links a friend to whoever invited them. What the link earns is decided by the friend's orders.
 */
@Singleton
public final class Referrals {

  private static final String TOO_LATE =
      "A referral code can be entered only before your first order";

  private static final String ENTERED_ALREADY = "You have entered a referral code already";

  private final ReferralCodes codes;
  private final Wallets wallets;
  private final PastOrders orders;
  private final ReferralPairs pairs;

  public sealed interface Verdict {
    record Open(String inviterId) implements Verdict {}

    record Refused(String reason) implements Verdict {}
  }

  public Referrals(
      ReferralCodes codes, Wallets wallets, PastOrders orders, MongoDatabase database) {
    this.orders = orders;
    this.codes = codes;
    this.wallets = wallets;
    this.pairs = new ReferralPairs(database);
  }

  /** The friend's own request. */
  public void accept(String friendId, CouponCode code) {
    requireUninvited(wallets.read(friendId).standing());
    Verdict verdict = claim(friendId, code);
    if (verdict instanceof Verdict.Refused refused) {
      throw invalid(refused.reason());
    }
    if (verdict instanceof Verdict.Open open) {
      wallets.apply(
          friendId,
          account -> {
            requireUninvited(account.purchases().standing());
            if (account.purchases().standing().hasBought()) {
              throw invalid(TOO_LATE);
            }
            account.purchases().invitedBy(open.inviterId());
          });
    }
  }

  /**
   * Finds the code's owner, unless the friend has ordered already, and makes sure that the two can
   * never be linked the other way.
   */
  public Verdict claim(String friendId, CouponCode code) {
    if (wallets.read(friendId).standing().hasBought() || orders.hasOrdered(friendId)) {
      return new Verdict.Refused(TOO_LATE);
    }
    if (wallets.look(friendId, account -> account.tallies().of(Tallies.WAS_INVITED).isPresent())) {
      return new Verdict.Refused(ENTERED_ALREADY);
    }
    String inviterId = codes.owner(code.value()).orElse(null);
    if (inviterId == null) {
      return new Verdict.Refused("Nobody has this referral code");
    }
    if (inviterId.equals(friendId)) {
      return new Verdict.Refused("This is your own referral code");
    }
    return pairs.claim(new ReferralPairs.Pair(inviterId, friendId))
        ? new Verdict.Open(inviterId)
        : new Verdict.Refused("This code belongs to somebody whom you invited");
  }

  private static void requireUninvited(Standing standing) {
    if (standing.invitation() != null) {
      throw invalid(ENTERED_ALREADY);
    }
  }

  private static ApiError invalid(String reason) {
    return new ApiError(400, "REFERRAL_INVALID", reason);
  }
}
