package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.paging.UnitOfWork;
import java.util.Optional;
import java.util.regex.Pattern;

/** What one customer has had already, by natural key: the basis of every "once" and every limit. */
public record Tallies(UnitOfWork<Tally> work) {

  private static final long REOPENED = -1;

  /** The customer had entered a referral code when they were erased. */
  public static final String WAS_INVITED = "invited";

  private static final Pattern GIVEN_ONCE =
      Pattern.compile(
          "welcome|opening|referrals|" + WAS_INVITED + "|(review|campaign|bonus|reward):.*",
          Pattern.DOTALL);

  public record Tally(long count) {}

  /** Whether it limits what a customer is given, rather than marks a request as done. */
  public static boolean outlastsErasure(String key) {
    return GIVEN_ONCE.matcher(key).matches();
  }

  public Optional<Long> of(String key) {
    return work.get(key).map(Tally::count);
  }

  public void set(String key, long count) {
    work.put(key, new Tally(count));
  }

  /** Marks a key, and tells whether it was new. */
  public boolean first(String key) {
    if (of(key).filter(count -> count != REOPENED).isPresent()) {
      return false;
    }
    set(key, 1);
    return true;
  }

  /** Makes a key new again, since what it stood for was taken back. */
  void reopen(String key) {
    set(key, REOPENED);
  }

  public void rekey(String key, String newKey) {
    of(key)
        .ifPresent(
            count -> {
              set(newKey, count);
              work.remove(key);
            });
  }

  public boolean hasUseLeft(Bonus bonus) {
    Integer limit = bonus.perCustomerLimit();
    return limit == null || uses(bonus.campaignId()) < limit;
  }

  public void addUses(String campaignId, long more) {
    set(key(campaignId), uses(campaignId) + more);
  }

  private long uses(String campaignId) {
    return of(key(campaignId)).orElse(0L);
  }

  private static String key(String campaignId) {
    return "campaign:" + campaignId;
  }
}
