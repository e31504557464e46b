package dev.mizan.csv.reading;

import dev.mizan.csv.message.FileMessage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Rows by what there is to say of them, in little memory however many there are. */
final class Remarks {
  private static final int MOST_REASONS = 200;
  private static final int ROWS_NAMED = 20;
  private static final FileMessage FURTHER =
      FileMessage.of("FURTHER_REASONS", "For further reasons");

  private static final class Tally {
    private final TreeSet<Long> first = new TreeSet<>();
    private long count;
    private long latest;
  }

  private final Map<FileMessage, Tally> byReason = new LinkedHashMap<>();

  void add(long row, FileMessage reason) {
    boolean fits = byReason.size() < MOST_REASONS || byReason.containsKey(reason);
    Tally tally = byReason.computeIfAbsent(fits ? reason : FURTHER, unused -> new Tally());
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
                    each.getKey().text(),
                    each.getKey().code(),
                    each.getKey().arguments(),
                    each.getValue().count,
                    List.copyOf(each.getValue().first)))
        .toList();
  }
}
