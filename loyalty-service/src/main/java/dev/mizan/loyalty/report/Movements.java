package dev.mizan.loyalty.report;

import dev.mizan.loyalty.cost.Posting;
import dev.mizan.loyalty.cost.Share;
import dev.mizan.loyalty.ledger.Balance;
import dev.mizan.loyalty.ledger.Entry;
import dev.mizan.loyalty.ledger.EntryType;
import java.util.EnumMap;
import java.util.Map;

/** The sums of some entries and postings: those of one day, or of a whole period. */
final class Movements {
  private final Map<EntryType, Long> points = new EnumMap<>(EntryType.class);
  private Balance change = Balance.ZERO;
  private Share cost = new Share(null, 0, 0, 0);

  void add(Entry entry) {
    points.merge(entry.type(), entry.points(), Long::sum);
    change = change.after(entry.type(), entry.points());
  }

  void add(Posting posting) {
    posting.shares().forEach(share -> cost = cost.plus(share));
  }

  Balance change() {
    return change;
  }

  Share cost() {
    return cost;
  }

  Summary.BySource bySource() {
    return new Summary.BySource(
        of(EntryType.CASHBACK),
        of(EntryType.BONUS),
        of(EntryType.WELCOME),
        of(EntryType.REVIEW),
        of(EntryType.REFERRAL),
        of(EntryType.ADJUSTMENT),
        of(EntryType.TAKE_BACK));
  }

  private long of(EntryType type) {
    return points.getOrDefault(type, 0L);
  }
}
