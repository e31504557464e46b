package dev.mizan.loyalty.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The rules on lots, written the obvious way: one list, searched whole. */
final class SimpleWallet {
  long total;
  long used;
  long expired;
  private long debt;
  private final List<Lot> lots = new ArrayList<>();
  private final Map<String, Long> lostByLot = new HashMap<>();

  static final class Lot {
    static final Comparator<Lot> SOONEST =
        Comparator.<Lot, Instant>comparing(lot -> lot.expiry).thenComparing(lot -> lot.id);

    final String id;
    final Instant expiry;
    long points;

    Lot(String id, Instant expiry, long points) {
      this.id = id;
      this.expiry = expiry;
      this.points = points;
    }
  }

  long available() {
    return lots.stream().mapToLong(lot -> lot.points).sum() - debt;
  }

  long debt() {
    return debt;
  }

  Map<Instant, Long> byExpiry() {
    Map<Instant, Long> sums = new TreeMap<>();
    lots.forEach(lot -> sums.merge(lot.expiry, lot.points, Long::sum));
    return sums;
  }

  void earn(String id, Instant expiry, long points) {
    total += points;
    add(List.of(new Lot(id, expiry, points)));
  }

  void add(List<Lot> credit) {
    lots.addAll(credit);
    long owed = debt;
    debt = 0;
    take(owed);
  }

  List<Lot> take(long points) {
    List<Lot> taken = take(points, lot -> true);
    debt += points - sum(taken);
    return taken;
  }

  void takeBack(String id, long points) {
    long rest = points - sum(take(points, lot -> lot.id.equals(id)));
    long alreadyLost = Math.min(rest, lostByLot.getOrDefault(id, 0L));
    lostByLot.merge(id, -alreadyLost, Long::sum);
    take(rest - alreadyLost);
    total -= points - alreadyLost;
  }

  void expireUpTo(Instant moment) {
    for (Lot lot : take(Long.MAX_VALUE, each -> !each.expiry.isAfter(moment))) {
      expired += lot.points;
      lostByLot.merge(lot.id, lot.points, Long::sum);
    }
  }

  private List<Lot> take(long points, Predicate<Lot> from) {
    List<Lot> taken = new ArrayList<>();
    lots.sort(Lot.SOONEST);
    for (Lot lot : lots) {
      long part = from.test(lot) ? Math.min(lot.points, points - sum(taken)) : 0;
      if (part > 0) {
        lot.points -= part;
        taken.add(new Lot(lot.id, lot.expiry, part));
      }
    }
    lots.removeIf(lot -> lot.points == 0);
    return taken;
  }

  private static long sum(List<Lot> lots) {
    return lots.stream().mapToLong(lot -> lot.points).sum();
  }
}
