package dev.mizan.pricing.order.lifecycle;

import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Spread;
import dev.mizan.pricing.order.model.Purchase;
import dev.mizan.pricing.order.model.RefundAsk;
import dev.mizan.pricing.order.model.Refunded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The arithmetic of refunds. Each figure follows from the running totals and not from the refunds
 * that led to them, so no rounding adds up and every series ends at exactly what was paid.
 */
final class RefundTotals {
  sealed interface Outcome {}

  record Reached(Refunded totals) implements Outcome {}

  record Exceeds(String message) implements Outcome {}

  /** A line, or shipping as a line of one unit. */
  private record Charge(long quantity, long total, long vat) {}

  private final Purchase purchase;
  private final Refunded before;
  private final List<Charge> charges = new ArrayList<>();
  private final long[] units;
  private final long[] amounts;

  private RefundTotals(Purchase purchase, Refunded before) {
    this.purchase = purchase;
    this.before = before;
    purchase.lines().forEach(l -> charges.add(new Charge(l.quantity(), l.total(), l.vat())));
    charges.add(new Charge(1, purchase.shippingTotal(), purchase.shippingVat()));
    units = new long[charges.size()];
    amounts = new long[charges.size()];
    Arrays.setAll(units, i -> before.part(i).units());
    Arrays.setAll(amounts, i -> before.part(i).amount());
  }

  static Outcome after(Purchase purchase, Refunded before, RefundAsk ask) {
    RefundTotals totals = new RefundTotals(purchase, before);
    if (ask instanceof RefundAsk.Items items) {
      return totals.returning(items);
    }
    if (ask instanceof RefundAsk.Amount amount) {
      return totals.paying(amount.minor());
    }
    return new Reached(inFull(purchase));
  }

  static Refunded inFull(Purchase purchase) {
    RefundTotals totals = new RefundTotals(purchase, Refunded.NOTHING);
    Arrays.setAll(totals.units, i -> totals.charges.get(i).quantity());
    return totals.adding(purchase.total(), purchase.vat());
  }

  /**
   * An amount bears its share of the VAT that is left. Until something is returned that is the
   * order's own share, which can be taken on the running total.
   */
  private Outcome paying(long amount) {
    long left = purchase.total() - before.amount();
    long paid = Math.min(left, amount);
    if (Arrays.stream(units).anyMatch(returned -> returned > 0)) {
      return within(amount, Exact.floor(purchase.vat() - before.vat(), paid, left));
    }
    long vatBefore = Exact.floor(purchase.vat(), before.amount(), purchase.total());
    return within(
        amount, Exact.floor(purchase.vat(), before.amount() + paid, purchase.total()) - vatBefore);
  }

  /**
   * The amount whose refund sends back this much cash, which must be less than all that is left.
   */
  static long amountFor(long cash, Purchase purchase, Refunded before) {
    long low = before.amount();
    long high = purchase.total();
    // The cash rises by at most one unit at a time, so where it crosses the target it meets it.
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (moneyAt(middle, purchase) >= before.money() + cash) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high - before.amount();
  }

  private static long pointsAt(long all, Purchase purchase) {
    return Exact.floor(purchase.points().used(), all, purchase.total());
  }

  private static long moneyAt(long all, Purchase purchase) {
    Purchase.Points paid = purchase.points();
    return Math.min(
        purchase.paidInMoney(),
        all - Exact.floor(paid.value(), pointsAt(all, purchase), paid.used()));
  }

  private Outcome returning(RefundAsk.Items items) {
    Map<String, Long> unmatched = new LinkedHashMap<>(items.quantities());
    int shipping = purchase.lines().size();
    for (int i = 0; i < shipping; i++) {
      Purchase.Line line = purchase.lines().get(i);
      long quantity = Objects.requireNonNullElse(unmatched.remove(line.key()), 0L);
      long left = line.quantity() - units[i];
      if (quantity > left) {
        return new Exceeds("The order has " + left + " of " + line.key() + " left to return");
      }
      units[i] += quantity;
    }
    if (!unmatched.isEmpty()) {
      return new Exceeds("The order has no line for " + unmatched.keySet().iterator().next());
    }
    if (items.shipping()) {
      boolean free = purchase.shippingTotal() == 0;
      if (free ? items.quantities().isEmpty() : units[shipping] > 0) {
        return new Exceeds("The order has no shipping left to refund");
      }
      units[shipping] = 1;
    }
    return valueOfReturns();
  }

  private Outcome valueOfReturns() {
    long amount = 0;
    long vat = 0;
    for (int i = 0; i < units.length; i++) {
      Charge charge = charges.get(i);
      long value = gain(i, charge.total());
      amount += value;
      vat += gain(i, charge.vat());
      amounts[i] = Math.min(charge.total(), amounts[i] + value);
    }
    return within(amount, vat);
  }

  /** What the newly returned units of a charge add to the returned share of one of its figures. */
  private long gain(int index, long whole) {
    long quantity = charges.get(index).quantity();
    return Exact.floor(whole, units[index], quantity)
        - Exact.floor(whole, before.part(index).units(), quantity);
  }

  private Outcome within(long amount, long vat) {
    long left = purchase.total() - before.amount();
    if (amount > left) {
      return new Exceeds(
          "The refund of " + shown(amount) + " is more than the " + shown(left) + " that is left");
    }
    return new Reached(adding(amount, vat));
  }

  private Refunded adding(long amount, long vat) {
    long all = before.amount() + amount;

    return new Refunded(
        all,
        all == purchase.total() ? purchase.vat() : Math.min(purchase.vat(), before.vat() + vat),
        Math.max(before.money(), moneyAt(all, purchase)),
        pointsAt(all, purchase),
        partsAddingUpTo(all));
  }

  /**
   * What no line accounts for is spread over what is left of each: a refund by amount, or the part
   * of a returned line that such a refund had taken already.
   */
  private List<Refunded.Part> partsAddingUpTo(long all) {
    long[] left = new long[amounts.length];
    Arrays.setAll(left, i -> charges.get(i).total() - amounts[i]);
    long[] shares = Spread.over(all - Arrays.stream(amounts).sum(), left);
    return IntStream.range(0, left.length)
        .mapToObj(i -> new Refunded.Part(units[i], amounts[i] + shares[i]))
        .toList();
  }

  private String shown(long minor) {
    return Money.major(minor, purchase.currency()).toPlainString() + " " + purchase.currency();
  }
}
