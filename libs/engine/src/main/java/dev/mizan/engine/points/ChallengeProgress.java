package dev.mizan.engine.points;

/**
 * Where one customer stands in one challenge.
 *
 * @param counted by confirmed orders, less refunds
 * @param matured the part of that whose orders have waited long enough to earn the reward
 * @param redeemed the goals of the rewards that were given, added up. A refund leaves the counts
 *     below it where the reward was spent
 * @param completed how many rewards were given
 */
public record ChallengeProgress(long counted, long matured, long redeemed, long completed) {
  public static final ChallengeProgress NONE = new ChallengeProgress(0, 0, 0, 0);

  public ChallengeProgress plus(long moreCounted, long moreMatured) {
    return new ChallengeProgress(
        Math.addExact(counted, moreCounted),
        Math.addExact(matured, moreMatured),
        redeemed,
        completed);
  }

  public boolean isOver(ChallengeTerms terms) {
    return !terms.repeats() && completed > 0;
  }

  public boolean hasEarned(ChallengeTerms terms) {
    return !isOver(terms) && matured - redeemed >= terms.goal();
  }

  /**
   * @param times -1 for a reward that is taken back
   */
  public ChallengeProgress rewarded(long goal, int times) {
    return new ChallengeProgress(counted, matured, redeemed + times * goal, completed + times);
  }

  /** Rewards whose goal is reached, and that wait for their orders. */
  public long pending(ChallengeTerms terms) {
    long goals = isOver(terms) ? 0 : Math.max(0, counted - redeemed) / terms.goal();
    return terms.repeats() ? goals : Math.min(1, goals);
  }

  /** Toward the next goal, or toward the only one. */
  public long progress(ChallengeTerms terms) {
    return terms.repeats()
        ? Math.max(0, counted - redeemed) % terms.goal()
        : Math.min(counted, terms.goal());
  }
}
