package dev.mizan.engine.pipeline;

import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.cart.Basket;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * For each line that counts toward a threshold, how much must be added in goods like it. It starts
 * at the threshold, and is worked back through the discounts, from the last to the first.
 */
final class Needs {
  /** Stands for a line that does not count, or of which nothing that is added would be left. */
  private static final long NONE = 0;

  private final long[] byLine;

  /** The lines between which a cent of rounding can move without changing what is needed. */
  private final BitSet alike = new BitSet();

  Needs(Basket basket, Predicate<PricedLine> counted, long missing) {
    byLine = new long[basket.lines().size()];
    for (int i = 0; i < byLine.length; i++) {
      if (counted.test(basket.lines().get(i))) {
        byLine[i] = missing;
        alike.set(i);
      }
    }
  }

  /** Enough whichever of the lines it is added to, and 0 where none would do. */
  long most() {
    return Arrays.stream(byLine).max().orElse(NONE);
  }

  /** Before a percentage off one line's own price. */
  void before(int line, Percent percent) {
    if (byLine[line] != NONE) {
      byLine[line] = reachable(percent.leastLeaving(byLine[line]));
    }
  }

  void before(TakenDiscount step) {
    BitSet covered = new BitSet();
    long eligible = 0;
    long units = 0;
    long counted = 0;
    long countedLeft = 0;
    long most = NONE;
    boolean exact = true;
    for (int i = 0; i < byLine.length; i++) {
      PricedLine line = step.before().lines().get(i);
      if (step.target().holds(line)) {
        eligible += step.before().left(i);
        units += line.quantity();
        exact &= alike.get(i) && byLine[i] != NONE;
        if (byLine[i] != NONE) {
          covered.set(i);
          counted += step.before().left(i);
          countedLeft += step.after().left(i);
          most = Math.max(most, byLine[i]);
        }
      }
    }
    if (covered.isEmpty()) {
      return;
    }
    alike.and(covered);
    Discount discount = step.discount().atTier(eligible, units);
    long nominal = discount.on(eligible);
    // Spreading rounds each line's part, and which lines gain by it changes as the cart grows.
    boolean cutAtAFloor = nominal != step.before().total() - step.after().total();
    long slack = exact && !cutAtAFloor ? 0 : covered.cardinality() + 1;
    Percent percent = discount.percent();
    if (percent != null && discount.capped(nominal + 1) > nominal) {
      long left = Math.max(countedLeft, counted - percent.share(counted)) + slack;
      for (int i = covered.nextSetBit(0); i >= 0; i = covered.nextSetBit(i + 1)) {
        long rest = left + byLine[i];
        long underTheCap = discount.cap() == null ? Long.MAX_VALUE : rest + discount.cap();
        byLine[i] = reachable(Math.min(percent.leastLeaving(rest), underTheCap) - counted);
      }
    } else {
      // An amount shifts between its lines as one of them grows, so they all need the same.

      long needed = beforeAnAmount(discount, eligible, counted, countedLeft + most + slack);
      covered.stream().forEach(i -> byLine[i] = needed);
    }
  }

  /** The least to add to the counted lines that leaves them this much after their share. */
  private static long beforeAnAmount(Discount discount, long eligible, long counted, long rest) {
    LongPredicate leavesIt =
        added ->
            counted
                    + added
                    - Exact.floor(
                        discount.atMostOn(eligible + added), counted + added, eligible + added)
                >= rest;
    long tooLittle = 0;
    long enough = 1;
    while (enough <= Money.MAX_MINOR && !leavesIt.test(enough)) {
      tooLittle = enough;
      enough *= 2;
    }
    while (enough - tooLittle > 1) {
      long middle = (tooLittle + enough) / 2;
      if (leavesIt.test(middle)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return reachable(enough);
  }

  private static long reachable(long amount) {
    return amount > Money.MAX_MINOR ? NONE : Math.max(1, amount);
  }
}
