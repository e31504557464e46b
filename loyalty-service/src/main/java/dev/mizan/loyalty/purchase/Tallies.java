package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.Bonus;
import dev.mizan.loyalty.paging.UnitOfWork;
import java.util.Optional;

/** What one customer has had already, by natural key: the basis of every "once" and every limit. */
public record Tallies(UnitOfWork<Tally> work) {

  private static final long REOPENED = -1;

  public record Tally(long count) {}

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
