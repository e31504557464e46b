package dev.mizan.console.perks;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** How far a customer has come with a stamp card, or with any other challenge. */
public record Challenge(
    String name,
    String nameHe,
    String nameAr,
    String counts,
    BigDecimal progress,
    BigDecimal goal,
    long completed,
    long pending) {
  private static final BigDecimal MOST_STAMPS = BigDecimal.valueOf(20);

  public boolean isOfSpend() {
    return counts.equals("spend");
  }

  /** Whether each place on the card is stamped. It is empty where a bar suits better. */
  public List<Boolean> stamps() {
    return isOfSpend() || goal.compareTo(MOST_STAMPS) > 0
        ? List.of()
        : IntStream.range(0, goal.intValue())
            .mapToObj(place -> place < progress.intValue())
            .toList();
  }
}
