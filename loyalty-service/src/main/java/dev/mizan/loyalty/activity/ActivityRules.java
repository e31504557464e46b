package dev.mizan.loyalty.activity;

import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.campaign.BonusCampaign;
import dev.mizan.loyalty.ledger.Cause;
import dev.mizan.loyalty.ledger.EntryType;
import dev.mizan.loyalty.ledger.Ledger;
import dev.mizan.loyalty.purchase.Tallies;
import dev.mizan.loyalty.rates.Rates;
import dev.mizan.loyalty.wallet.Account;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an activity earns, as a decision on the customer's account. */
record ActivityRules(Rates rates, List<Bonus> bonuses, ZoneId zone) {

  /**
   * @param duplicate the id had been counted, and these are the points that it earned then
   */
  record Earned(long points, boolean duplicate) {}

  Earned apply(Account account, Activity activity, @Nullable String inviterId) {
    Tallies tallies = account.tallies();
    String key = "activity:" + activity.id();
    Optional<Long> earlier = tallies.of(key);
    if (earlier.isPresent()) {
      return new Earned(earlier.get(), true);
    }
    long before = account.ledger().available();
    if (earnOwnPoints(account, activity, inviterId)) {
      boolean yearly =
          Set.of(BonusCampaign.BIRTHDAY, BonusCampaign.ANNIVERSARY).contains(activity.type());
      for (Bonus bonus : bonuses) {
        if (!yearly || account.bonuses().claimForAnActivity(bonus, account.bonuses().thisYear())) {
          account.bonuses().award(bonus, key);
        }
      }
    }
    long points = account.ledger().available() - before;
    tallies.set(key, points);
    return new Earned(points, false);
  }

  /** Returns false for a second registration, or review of one product, which earns no bonus. */
  private boolean earnOwnPoints(Account account, Activity activity, @Nullable String inviterId) {
    switch (activity.type()) {
      case Activity.REGISTERED -> {
        boolean first = once(account, EntryType.WELCOME, rates.welcomePoints(), "welcome", null);
        if (first && inviterId != null) {
          account.purchases().invitedBy(inviterId);
        }
        return first;
      }
      case Activity.REVIEW_APPROVED -> {
        long points = activity.withMedia() ? rates.reviewWithMediaPoints() : rates.reviewPoints();
        String productId = activity.productId();
        return once(account, EntryType.REVIEW, points, "review:" + productId, productId);
      }
      default -> {
        return true;
      }
    }
  }

  private boolean once(
      Account account, EntryType type, long points, String key, @Nullable String note) {
    boolean first = account.tallies().first(key);
    if (first) {
      earn(account, type, points, Cause.of(key, note));
    }
    return first;
  }

  private void earn(Account account, EntryType type, long points, Cause cause) {
    Ledger ledger = account.ledger();
    ledger.earn(type, points, rates.validity().after(ledger.now(), zone), cause);
  }
}
