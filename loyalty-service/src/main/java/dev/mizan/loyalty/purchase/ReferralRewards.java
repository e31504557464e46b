package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.purchase.Invitation.Award;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The inviter's side of a referral. Each friend is decided once, however often the award comes. */
public final class ReferralRewards {
  private static final String REWARDED = "referrals";

  private ReferralRewards() {}

  /** Of the credit that a friend earned their inviter. */
  public static String keyOf(String friendId) {
    return "referral:" + friendId;
  }

  public static void follow(String friendId, Award award, Bonuses bonuses) {
    Ledger ledger = bonuses.ledger();
    Tallies tallies = bonuses.tallies();
    Cause cause = Cause.of(keyOf(friendId), null);
    long rewarded = tallies.of(REWARDED).orElse(0L);
    Optional<Long> counted = tallies.of(cause.key());
    if (award.revoked()) {
      ledger.revoke(cause);
      ledger.revoke(bonusOf(award, null));
      bonuses.earned().takeBackAll(EarnedPrizes.ofReferral(award.orderId()));
      tallies.set(REWARDED, rewarded - counted.orElse(0L));
      tallies.set(cause.key(), 0);
    } else if (counted.isEmpty()) {
      List<Bonus> live = bonuses.occasions().live(Occasions.REFERRAL_EARNED);
      long count =
          (award.points() > 0 || !live.isEmpty())
                  && (award.limit() == null || rewarded < award.limit())
              ? 1
              : 0;
      ledger.grant(
          EntryType.REFERRAL,
          count * award.points(),
          award.validity().after(ledger.now(), bonuses.zone()),
          cause);
      List<Bonus> open = count == 0 ? List.of() : live.stream().filter(bonuses::takeAUse).toList();
      open.forEach(bonus -> bonuses.oweOn(EarnedPrizes.ofReferral(award.orderId()), bonus));
      List<Bonus> earned = open.stream().filter(bonus -> bonus.points() > 0).toList();
      if (!earned.isEmpty()) {
        ledger.grant(
            EntryType.BONUS,
            earned.stream().mapToLong(Bonus::points).sum(),
            bonuses.expiry(),
            bonusOf(award, earned.get(0).name()));
      }
      tallies.set(REWARDED, rewarded + count);
      tallies.set(cause.key(), count);
    }
  }

  /** Its key names the order and not the friend, who may be erased. */
  private static Cause bonusOf(Award award, @Nullable String name) {
    return Cause.of("referral-bonus:" + award.orderId(), name);
  }
}
