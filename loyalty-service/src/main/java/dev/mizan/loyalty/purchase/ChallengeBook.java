package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.ChallengeProgress;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.loyalty.paging.UnitOfWork;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.prize.Prizes;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** What one customer's orders count toward their challenges, and the rewards of that. */
public record ChallengeBook(
    UnitOfWork<ChallengeProgress> work, Prizes prizes, EarnedPrizes earned) {

  /**
   * What one order counts toward one challenge.
   *
   * @param matured it has waited long enough to earn a reward
   */
  public record Step(long count, boolean matured) {
    static final Step NONE = new Step(0, false);

    long maturedCount() {
      return matured ? count : 0;
    }
  }

  public ChallengeProgress of(String challengeId) {
    return work.get(challengeId).orElse(ChallengeProgress.NONE);
  }

  /**
   * Moves an order's steps on. It gives rewards only as the order matures, and takes back those
   * that a refund leaves unearned.
   *
   * @param expiry of any points
   */
  Map<String, Step> follow(
      List<ChallengeTerms> challenges,
      Map<String, Step> before,
      BiFunction<ChallengeTerms, Step, Step> next,
      Instant expiry) {
    Map<String, Step> after = new TreeMap<>();
    int given = 0;
    for (ChallengeTerms terms : challenges) {
      Step was = before.getOrDefault(terms.id(), Step.NONE);
      Step is = next.apply(terms, was);
      after.put(terms.id(), is);
      if (is.count() != was.count() || is.maturedCount() != was.maturedCount()) {
        ChallengeProgress progress =
            of(terms.id()).plus(is.count() - was.count(), is.maturedCount() - was.maturedCount());
        for (;
            is.maturedCount() > was.maturedCount()
                && progress.hasEarned(terms)
                && given < EarnedPrizes.MOST_AN_ORDER;
            given++) {
          String id =
              prizes.award(
                  Prize.PrizeSource.CHALLENGE,
                  terms.id(),
                  terms.names().title(),
                  terms.gives(),
                  expiry);
          earned.note(
              EarnedPrizes.ofChallenge(terms.id()),
              id,
              terms.gives().points() != null,
              new EarnedPrize.Claim(terms.id(), terms.goal(), null, prizes.ledger().now()));
          progress = progress.rewarded(terms.goal(), 1);
        }
        work.put(terms.id(), progress);
        if (is.maturedCount() < was.maturedCount()) {
          earned.takeBackUnearned(terms.id());
        }
      }
    }
    return after;
  }
}
