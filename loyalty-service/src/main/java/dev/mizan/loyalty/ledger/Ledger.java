package dev.mizan.loyalty.ledger;

import dev.mizan.loyalty.paging.Dated;
import dev.mizan.loyalty.paging.Page;
import dev.mizan.loyalty.paging.Timeline;
import dev.mizan.loyalty.paging.UnitOfWork;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The only ways in which points move. It works on a copy of one wallet's state, and every move
 * posts its entry, so the balance, the lots and the entries cannot drift apart.
 */
public final class Ledger {
  private static final Duration REFUND_GRACE = Duration.ofDays(30);

  private final Lots lots;
  private final UnitOfWork<Grant> grants;
  private final List<Entry> posted = new ArrayList<>();
  private Balance balance;
  private long entries;
  private Instant now;

  public Ledger(LedgerState state, UnitOfWork<Page> pages, UnitOfWork<Grant> grants) {
    this.lots = new Lots(new Timeline("lots", state.lots(), pages), state.unannounced());
    this.grants = grants;
    this.balance = state.balance();
    this.entries = state.entries();
    this.now = state.asOf();
  }

  public LedgerState purse() {
    return new LedgerState(balance, entries, lots.timeline().front(), lots.unannounced(), now);
  }

  public long available() {
    return balance.available();
  }

  public Instant now() {
    return now;
  }

  public Stream<Dated> lots() {
    return lots.timeline().all();
  }

  public List<Entry> posted() {
    return posted;
  }

  public List<ExpiryNotice> notices() {
    return lots.notices();
  }

  public void advanceTo(Instant moment) {
    now = later(now, moment);
  }

  /** Credits points for good. */
  public void earn(EntryType type, long points, Instant expiry, Cause cause) {
    credit(type, List.of(new Dated(expiry, cause.key(), points)), cause);
  }

  /** Credits points that {@link #takeBack} may undo, unless its cause has been seen before. */
  public void grant(EntryType type, long points, Instant expiry, Cause cause) {
    if (points > 0 && grants.get(cause.key()).isEmpty()) {
      grants.put(cause.key(), new Grant(points, 0, List.of(expiry)));
      earn(type, points, expiry, cause);
    }
  }

  /**
   * Lowers a grant: from its own lot, then by what has expired of that lot and so is gone already,
   * then from other lots, and then into debt.
   */
  public void takeBack(Cause granted, long downTo) {
    Grant grant = grants.get(granted.key()).orElse(Grant.VOID);
    long owed = grant.points() - downTo;
    if (owed <= 0) {
      return;
    }
    long left = owed;
    for (Instant expiry : grant.expiries()) {
      left -= lots.take(expiry, granted.key(), left);
    }
    long gone = Math.min(left, grant.expired());
    lots.takeSoonest(left - gone);
    grants.put(granted.key(), new Grant(downTo, grant.expired() - gone, grant.expiries()));
    post(EntryType.TAKE_BACK, gone - owed, granted.then("down-to:" + downTo));
  }

  /** Takes a grant back whole. One that has not arrived yet will count for nothing when it does. */
  public void revoke(Cause granted) {
    if (grants.get(granted.key()).isEmpty()) {
      grants.put(granted.key(), Grant.VOID);
    }
    takeBack(granted, 0);
  }

  /** Debits points, and returns the parts of lots that they came from, soonest first. */
  public List<Dated> debit(EntryType type, long points, Cause cause) {
    List<Dated> taken = lots.takeSoonest(points);
    post(type, -points, cause);
    return taken;
  }

  /** Puts held points back as they were. Those whose time ran out meanwhile are due to expire. */
  public void release(List<Dated> portions, Cause cause) {
    credit(EntryType.RELEASE, portions, cause);
  }

  /** Puts spent points back, each with at least 30 days to live. */
  public void refund(List<Dated> portions, Cause cause) {
    Instant soonest = now.plus(REFUND_GRACE);
    for (Dated portion : portions) {
      if (portion.at().isBefore(soonest)) {
        grants
            .get(portion.id())
            .ifPresent(grant -> grants.put(portion.id(), grant.withPiece(soonest)));
      }
    }
    credit(
        EntryType.REFUND,
        portions.stream()
            .map(portion -> new Dated(later(portion.at(), soonest), portion.id(), portion.amount()))
            .toList(),
        cause);
  }

  /** Moves a grant and its lots to another key. No point moves, and nothing is announced again. */
  public void rekey(String key, String newKey) {
    grants
        .get(key)
        .ifPresent(
            grant -> {
              for (Instant expiry : grant.expiries()) {
                lots.timeline()
                    .put(new Dated(expiry, newKey, lots.take(expiry, key, Long.MAX_VALUE)));
              }
              grants.put(newKey, grant);
              grants.remove(key);
            });
  }

  public void expireFirstLot() {
    Dated lot = lots.timeline().first();
    if (lot != null) {
      lots.timeline().put(lot.of(0));
      grants
          .get(lot.id())
          .ifPresent(grant -> grants.put(lot.id(), grant.afterExpiry(lot.at(), lot.amount())));
      post(EntryType.EXPIRY, -lot.amount(), Cause.of(lot.id() + ":expiry:" + entries, null));
    }
  }

  public void announceNextExpiry() {
    lots.announceNext(now);
  }

  /** A debt is paid first, out of the portions that would expire soonest. */
  private void credit(EntryType type, List<Dated> portions, Cause cause) {
    long debt = Math.max(0, -available());
    long points = 0;
    for (Dated portion : portions) {
      long paid = Math.min(debt, portion.amount());
      debt -= paid;
      points += portion.amount();
      if (paid < portion.amount()) {
        lots.fill(portion.of(portion.amount() - paid), now);
      }
    }
    post(type, points, cause);
  }

  private void post(EntryType type, long points, Cause cause) {
    if (points != 0) {
      balance = balance.after(type, points);
      posted.add(new Entry(++entries, type, points, balance.available(), cause, now));
    }
  }

  private static Instant later(Instant a, Instant b) {
    return a.isAfter(b) ? a : b;
  }
}
