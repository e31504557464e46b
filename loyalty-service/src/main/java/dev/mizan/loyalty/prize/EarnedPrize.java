package dev.mizan.loyalty.prize;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A prize that orders earned, and that their refund may take back.
 *
 * @param id of its {@link Prize}, or of the points that a campaign gave without one
 * @param previousId the one before it on the same basis, if that still stands
 * @param creditTaken in minor units
 */
public record EarnedPrize(
    String id,
    Claim claim,
    boolean inPoints,
    @Nullable String previousId,
    Fate fate,
    long creditTaken) {

  /**
   * What it used up, which is freed once it is wholly taken back.
   *
   * @param goal of its challenge; 0 for a campaign's, which takes one of the customer's uses
   * @param onceKey the tally that keeps it from being given twice
   * @param at an order that was delivered after this did not help to earn it
   */
  public record Claim(String sourceId, long goal, @Nullable String onceKey, Instant at) {}

  /** The last one that stands on some basis, such as an order or a challenge. */
  public record Latest(@Nullable String id) {}

  public enum Fate {
    STANDS,
    /** Its orders were refunded, and its code or credit is yet to be asked for. */
    DUE_BACK,
    TAKEN_BACK,
    /** Some or all of it was spent first. The rest has been taken. */
    SPENT
  }

  public EarnedPrize with(Fate next, long credit) {
    return new EarnedPrize(id, claim, inPoints, previousId, next, credit);
  }

  /** Whether the customer has lost anything of it. */
  public boolean wasTaken() {
    return fate == Fate.TAKEN_BACK || creditTaken > 0;
  }
}
