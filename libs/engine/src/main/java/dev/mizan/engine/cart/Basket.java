package dev.mizan.engine.cart;

import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.text.CodePoints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The lines and what is left to pay of each. They stand in the order of their keys, which is how
 * ties in spreading are broken, so the cart's own order changes nothing.
 */
public final class Basket {
  private static final Comparator<PricedLine> BY_KEY =
      (a, b) -> CodePoints.ORDER.compare(a.line().key(), b.line().key());

  private final List<PricedLine> lines;
  private final long[] left;
  private final long total;

  private Basket(List<PricedLine> lines, long[] left, long total) {
    this.lines = lines;
    this.left = left;
    this.total = total;
  }

  public static Basket of(List<PricedLine> ruled) {
    List<PricedLine> lines = new ArrayList<>(ruled);
    lines.sort(BY_KEY);
    long[] left = new long[lines.size()];
    long total = 0;
    for (int i = 0; i < left.length; i++) {
      left[i] = Exact.times(lines.get(i).unitPrice(), lines.get(i).line().quantity());
      total = Money.checked(total + left[i]);
    }
    return new Basket(lines, left, total);
  }

  public List<PricedLine> lines() {
    return lines;
  }

  public long left(int index) {
    return left[index];
  }

  public long total() {
    return total;
  }

  /** What a line has left above its floor. */
  public long aboveFloor(int index) {
    Line line = lines.get(index).line();
    return line.floor() == 0
        ? left[index]
        : Math.max(0, left[index] - Math.min(line.floor(), line.basePrice()) * line.quantity());
  }

  /**
   * @param units how many more of each line have served a deal
   */
  public Basket serving(long[] units) {
    List<PricedLine> after = new ArrayList<>(lines);
    for (int i = 0; i < units.length; i++) {
      PricedLine line = lines.get(i);
      if (units[i] > 0) {
        after.set(
            i,
            new PricedLine(
                line.position(), line.line(), line.unitPrice(), line.unitsInDeals() + units[i]));
      }
    }
    return new Basket(after, left, total);
  }

  /**
   * @param parts what comes off each line, or no entry at all for nothing
   */
  public Basket less(long[] parts) {
    if (parts.length == 0) {
      return this;
    }
    long[] after = left.clone();
    long sum = total;
    for (int i = 0; i < parts.length; i++) {
      after[i] -= parts[i];
      sum -= parts[i];
    }
    return new Basket(lines, after, sum);
  }
}
