package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.prize.Prizes;
import java.time.Instant;
import java.time.ZoneId;

/** Gives what bonus campaigns offer for anything but an order. */
public record Bonuses(
    Ledger ledger, Tallies tallies, Prizes prizes, Occasions occasions, ZoneId zone) {

  /**
   * @param occasion tells this time from the campaign's others
   */
  public void award(Bonus bonus, String occasion) {
    if (takeAUse(bonus) && bonus.points() > 0) {
      ledger.earn(
          EntryType.BONUS,
          bonus.points(),
          expiry(),
          Cause.of(keyOf(bonus, occasion), bonus.name()));
    }
  }

  public void awardOnce(Bonus bonus, String occasion) {
    if (tallies.first(keyOf(bonus, occasion))) {
      award(bonus, occasion);
    }
  }

  /**
   * For an occasion that a shop may report by an activity too. Returns false where Mizan has
   * awarded it by itself.
   */
  public boolean claimForAnActivity(Bonus bonus, String occasion) {
    boolean awarded = tallies.of(keyOf(bonus, occasion)).orElse(0L) > 0;
    if (!awarded) {
      tallies.set(keyOf(bonus, occasion), 0);
    }
    return !awarded;
  }

  /** The occasion of a birthday or an anniversary. */
  public String thisYear() {
    return "year:" + ledger.now().atZone(zone).getYear();
  }

  /** Counts a use and gives any code or credit. The points are the caller's to give. */
  boolean takeAUse(Bonus bonus) {
    if (!tallies.hasUseLeft(bonus)) {
      return false;
    }
    tallies.addUses(bonus.campaignId(), 1);
    owe(bonus);
    return true;
  }

  void owe(Bonus bonus) {
    if (bonus.gives() != null) {
      prizes.award(
          Prize.PrizeSource.CAMPAIGN,
          bonus.campaignId(),
          bonus.name(),
          bonus.gives(),
          ledger.now());
    }
  }

  Instant expiry() {
    return occasions.validity().after(ledger.now(), zone);
  }

  private static String keyOf(Bonus bonus, String occasion) {
    return "bonus:" + bonus.campaignId() + ":" + occasion;
  }
}
