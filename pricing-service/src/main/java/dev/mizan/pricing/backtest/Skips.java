package dev.mizan.pricing.backtest;

import dev.mizan.csv.invoice.Unusable;
import dev.mizan.csv.message.FileMessage;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a backtest left out, and why. */
final class Skips {
  private static final int EXAMPLES = 5;

  private static final class Count {
    private long rows;
    private long orders;
    private final TreeMap<Long, String> examples = new TreeMap<>();

    void remember(long place, String example) {
      examples.putIfAbsent(place, example);
      if (examples.size() > EXAMPLES) {
        examples.pollLastEntry();
      }
    }
  }

  private final Map<Unusable, Count> counts = new EnumMap<>(Unusable.class);

  void row(Unusable reason, long row, String example) {
    Count count = of(reason);
    count.rows++;
    count.remember(row, example);
  }

  /** An invoice none of whose rows could be used. Those have been named already. */
  void invoice(Unusable reason) {
    of(reason).orders++;
  }

  void order(Unusable reason, String id) {
    invoice(reason);
    of(reason).remember(Integer.MAX_VALUE + of(reason).orders, "order " + id);
  }

  long rows() {
    return counts.values().stream().mapToLong(count -> count.rows).sum();
  }

  /** For a file without one sale, where a cost of zero would mislead. */
  void throwIfUnreadable() {
    Count unreadable = counts.get(Unusable.UNREADABLE);
    if (unreadable != null) {
      Map.Entry<Long, String> first = unreadable.examples.firstEntry();
      throw FileMessage.of(
              "NOTHING_TO_PRICE",
              "has no row that can be priced; in {1}",
              first.getKey(),
              first.getValue())
          .refusal("file");
    }
  }

  List<BacktestResult.Skipped> list() {
    return counts.entrySet().stream()
        .map(
            entry ->
                new BacktestResult.Skipped(
                    entry.getKey(),
                    entry.getKey().message(),
                    entry.getValue().orders,
                    entry.getValue().rows,
                    List.copyOf(entry.getValue().examples.values())))
        .toList();
  }

  private Count of(Unusable reason) {
    return counts.computeIfAbsent(reason, unused -> new Count());
  }
}
