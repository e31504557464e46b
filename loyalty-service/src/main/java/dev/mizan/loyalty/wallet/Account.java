package dev.mizan.loyalty.wallet;

import dev.mizan.engine.input.Shop;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.paging.Timeline;
import dev.mizan.loyalty.prize.Prizes;
import dev.mizan.loyalty.purchase.Bonuses;
import dev.mizan.loyalty.purchase.ChallengeBook;
import dev.mizan.loyalty.purchase.EarnedPrizes;
import dev.mizan.loyalty.purchase.Occasions;
import dev.mizan.loyalty.purchase.Purchases;
import dev.mizan.loyalty.purchase.Tallies;
import java.time.Instant;

/** A working copy of one wallet, on which a decision is made. Nothing here stores anything. */
public final class Account {
  /** Bounds the size of one write, however long a wallet has been left alone. */
  private static final int TIMERS_PER_WRITE = 200;

  private final Ledger ledger;
  private final Tallies tallies;
  private final Purchases purchases;
  private final Prizes prizes;
  private final Bonuses bonuses;
  private final ChallengeBook challenges;

  Account(Wallet wallet, WalletRecords records, Occasions occasions, Shop shop) {
    this.ledger = new Ledger(wallet.purse(), records.pages(), records.grants());
    this.tallies = new Tallies(records.tallies());
    this.prizes =
        new Prizes(ledger, records.prizes(), new Timeline("owed", wallet.owed(), records.pages()));
    EarnedPrizes earned =
        new EarnedPrizes(
            prizes, tallies, records.earnedPrizes(), records.latestPrizes(), records.challenges());
    this.bonuses = new Bonuses(ledger, tallies, prizes, earned, occasions, shop.zone());
    this.challenges = new ChallengeBook(records.challenges(), prizes, earned);
    this.purchases =
        new Purchases(
            wallet.standing(), bonuses, challenges, records.purchases(), records.pages(), shop);
  }

  public Ledger ledger() {
    return ledger;
  }

  public Tallies tallies() {
    return tallies;
  }

  public Purchases purchases() {
    return purchases;
  }

  public Prizes prizes() {
    return prizes;
  }

  public Bonuses bonuses() {
    return bonuses;
  }

  public ChallengeBook challenges() {
    return challenges;
  }

  public Wallet wallet() {
    return new Wallet(ledger.purse(), purchases.standing(), prizes.owed().front());
  }

  /**
   * What would be available if an unpaid order gave its points back. For a copy that is dropped.
   */
  public long availableWithout(String orderId) {
    purchases.release(orderId);
    boolean current;
    do {
      current = catchUp(ledger.now());
    } while (!current);
    return ledger.available();
  }

  /**
   * Does what has fallen due, each thing as of its own moment, so the result is the same whenever
   * it is done. Returns false if more is due than one write should carry.
   */
  boolean catchUp(Instant clock) {
    Instant now = clock.isAfter(ledger.now()) ? clock : ledger.now();
    for (int fired = 0; fired < TIMERS_PER_WRITE; fired++) {
      Wallet.Due due = wallet().nextDue();
      if (due == null || due.at().isAfter(now)) {
        ledger.advanceTo(now);
        return true;
      }
      ledger.advanceTo(due.at());
      switch (due.timer()) {
        case NOTICE -> ledger.announceNextExpiry();
        case EXPIRY -> ledger.expireFirstLot();
        case RETURN_WINDOW -> purchases.closeFirstWindow();
        case TIER_SPEND -> purchases.dropOldestSpend();
      }
    }
    return false;
  }
}
