package dev.mizan.loyalty.purchase;

import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.purchase.Invitation.Award;
import java.time.ZoneId;
import java.util.Optional;

/** The inviter's side of a referral. Each friend is decided once, however often the award comes. */
public final class ReferralRewards {
  private static final String REWARDED = "referrals";

  private ReferralRewards() {}

  /** Of the credit that a friend earned their inviter. */
  public static String keyOf(String friendId) {
    return "referral:" + friendId;
  }

  public static void follow(
      String friendId, Award award, Ledger ledger, Tallies tallies, ZoneId zone) {
    Cause cause = Cause.of(keyOf(friendId), null);
    long rewarded = tallies.of(REWARDED).orElse(0L);
    Optional<Long> counted = tallies.of(cause.key());
    if (award.revoked()) {
      ledger.revoke(cause);
      tallies.set(REWARDED, rewarded - counted.orElse(0L));
      tallies.set(cause.key(), 0);
    } else if (counted.isEmpty()) {
      long count =
          award.points() > 0 && (award.limit() == null || rewarded < award.limit()) ? 1 : 0;
      ledger.grant(
          EntryType.REFERRAL,
          count * award.points(),
          award.validity().after(ledger.now(), zone),
          cause);
      tallies.set(REWARDED, rewarded + count);
      tallies.set(cause.key(), count);
    }
  }
}
