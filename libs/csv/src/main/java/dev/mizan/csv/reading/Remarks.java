package dev.mizan.csv.reading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Rows by what there is to say of them, in little memory however many there are. */
final class Remarks {
  private static final int MOST_REASONS = 200;
  private static final int ROWS_NAMED = 20;

  private static final class Tally {
    private final TreeSet<Long> first = new TreeSet<>();
    private long count;
    private long latest;
  }

  private final Map<String, Tally> byReason = new LinkedHashMap<>();

  void add(long row, String reason) {
    boolean fits = byReason.size() < MOST_REASONS || byReason.containsKey(reason);
    Tally tally =
        byReason.computeIfAbsent(fits ? reason : "For further reasons", unused -> new Tally());
    tally.count += row == tally.latest ? 0 : 1;
    tally.latest = row;
    if (tally.first.add(row) && tally.first.size() > ROWS_NAMED) {
      tally.first.pollLast();
    }
  }

  List<TableReport.Rows> list() {
    return byReason.entrySet().stream()
        .map(
            each ->
                new TableReport.Rows(
                    each.getKey(), each.getValue().count, List.copyOf(each.getValue().first)))
        .toList();
  }
}
