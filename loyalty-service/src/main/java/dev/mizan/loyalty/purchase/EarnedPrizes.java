package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.ChallengeProgress;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.EarnedPrize.Fate;
import dev.mizan.loyalty.prize.Prizes;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Remembers what each prize was earned by, its basis, and takes it back when a refund undoes that.
 * Points go at once, as cashback does. A code or credit is due back until another write has taken
 * what is unspent of it.
 */
public record EarnedPrizes(
    Prizes prizes,
    Tallies tallies,
    UnitOfWork<EarnedPrize> work,
    UnitOfWork<EarnedPrize.Latest> latest,
    UnitOfWork<ChallengeProgress> challenges) {

  /** It bounds the size of one write. */
  static final int MOST_AN_ORDER = 100;

  static String ofOrder(String orderId, String campaignId) {
    return "order:" + orderId + ":" + campaignId;
  }

  /** It names the order and not the friend, who may be erased. */
  static String ofReferral(String orderId) {
    return "referral:" + orderId;
  }

  static String ofTier(String tier) {
    return "tier:" + tier;
  }

  static String ofChallenge(String challengeId) {
    return "challenge:" + challengeId;
  }

  void note(String basis, String id, boolean inPoints, EarnedPrize.Claim claim) {
    String previousId = latestOn(basis).map(EarnedPrize::id).orElse(null);
    work.put(id, new EarnedPrize(id, claim, inPoints, previousId, Fate.STANDS, 0));
    latest.put(basis, new EarnedPrize.Latest(id));
  }

  void takeBackAll(String basis) {
    takeBackWhile(basis, prize -> true);
  }

  /** Newest first, until the customer has no more rewards than their orders still reach. */
  void takeBackUnearned(String challengeId) {
    takeBackWhile(
        ofChallenge(challengeId),
        prize -> progressOf(challengeId).matured() < progressOf(challengeId).redeemed());
  }

  void takeBackWhile(String basis, Predicate<EarnedPrize> unearned) {
    for (int taken = 0; taken < MOST_AN_ORDER; taken++) {
      EarnedPrize prize = latestOn(basis).filter(unearned).orElse(null);
      if (prize == null) {
        return;
      }
      latest.put(basis, new EarnedPrize.Latest(prize.previousId()));
      countAsGiven(prize.claim(), -1);
      if (prize.inPoints()) {
        prizes.revokePoints(prize.id());
        finish(prize, true, 0);
      } else {
        work.put(prize.id(), prize.with(Fate.DUE_BACK, 0));
        prizes.setDueBack(prize.id(), true);
      }
    }
  }

  /**
   * Notes what came of asking for a code or credit back. Returns false where it is noted already.
   *
   * @param wholly nothing of it was spent
   */
  public boolean tookBack(String id, boolean wholly, long credit) {
    EarnedPrize due = work.get(id).filter(prize -> prize.fate() == Fate.DUE_BACK).orElse(null);
    if (due == null) {
      return false;
    }
    prizes.setDueBack(id, false);
    finish(due, wholly, credit);
    return true;
  }

  /** What was spent still counts as given, so an earlier prize may have to go in its place. */
  private void finish(EarnedPrize prize, boolean wholly, long credit) {
    work.put(prize.id(), prize.with(wholly ? Fate.TAKEN_BACK : Fate.SPENT, credit));
    EarnedPrize.Claim claim = prize.claim();
    if (wholly && claim.goal() == 0) {
      tallies.addUses(claim.sourceId(), -1);
      Optional.ofNullable(claim.onceKey()).ifPresent(tallies::reopen);
    } else if (!wholly && claim.goal() > 0) {
      countAsGiven(claim, 1);
      takeBackUnearned(claim.sourceId());
    }
  }

  private void countAsGiven(EarnedPrize.Claim claim, int more) {
    if (claim.goal() > 0) {
      challenges.put(claim.sourceId(), progressOf(claim.sourceId()).rewarded(claim.goal(), more));
    }
  }

  private ChallengeProgress progressOf(String challengeId) {
    return challenges.get(challengeId).orElse(ChallengeProgress.NONE);
  }

  private Optional<EarnedPrize> latestOn(String basis) {
    return latest.get(basis).map(EarnedPrize.Latest::id).flatMap(work::get);
  }
}
