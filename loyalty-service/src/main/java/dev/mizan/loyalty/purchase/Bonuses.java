package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.prize.EarnedPrize;
import dev.mizan.loyalty.prize.Prize;
import dev.mizan.loyalty.prize.Prizes;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Gives what bonus campaigns offer for anything but an order. */
public record Bonuses(
    Ledger ledger,
    Tallies tallies,
    Prizes prizes,
    EarnedPrizes earned,
    Occasions occasions,
    ZoneId zone) {

  /**
   * @param occasion tells this time from the campaign's others
   */
  public void award(Bonus bonus, String occasion) {
    if (!takeAUse(bonus)) {
      return;
    }
    owe(bonus);
    if (bonus.points() > 0) {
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

  /** Once for each customer and tier, unless a refund takes it back. */
  void awardForTier(Bonus bonus, String tier, Instant deliveredAt) {
    String onceKey = keyOf(bonus, "tier:" + tier);
    if (tallies.first(onceKey) && takeAUse(bonus)) {
      String id =
          owe(bonus).orElseGet(() -> prizes.grantPoints(bonus.points(), bonus.name(), expiry()));
      earned.note(
          EarnedPrizes.ofTier(tier),
          id,
          bonus.gives() == null,
          new EarnedPrize.Claim(
              bonus.campaignId(), 0, onceKey, Collections.max(List.of(ledger.now(), deliveredAt))));
    }
  }

  /** Gives any code or credit, for as long as its basis stands. */
  void oweOn(String basis, Bonus bonus) {
    owe(bonus)
        .ifPresent(
            id ->
                earned.note(
                    basis,
                    id,
                    false,
                    new EarnedPrize.Claim(bonus.campaignId(), 0, null, ledger.now())));
  }

  /** Returns false where the customer has none left. */
  boolean takeAUse(Bonus bonus) {
    if (!tallies.hasUseLeft(bonus)) {
      return false;
    }
    tallies.addUses(bonus.campaignId(), 1);
    return true;
  }

  /** Gives any code or credit, and returns its prize's id. */
  private Optional<String> owe(Bonus bonus) {
    return Optional.ofNullable(bonus.gives())
        .map(
            gives ->
                prizes.award(
                    Prize.PrizeSource.CAMPAIGN,
                    bonus.campaignId(),
                    bonus.name(),
                    gives,
                    ledger.now()));
  }

  Instant expiry() {
    return occasions.validity().after(ledger.now(), zone);
  }

  private static String keyOf(Bonus bonus, String occasion) {
    return "bonus:" + bonus.campaignId() + ":" + occasion;
  }
}
