package dev.mizan.engine.benefit;

import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One deal on one basket. Its cost follows the number of lines, and not of units.
 * docs/promotions.md has the steps.
 */
final class DealPricing {
  private final Deal deal;
  private final List<PricedLine> lines;

  /** Those of {@code get} come first. */
  private final long[] quantities;

  private final int[] fits;
  private final long[] free;
  private final long allowed;
  private final long[] bought;
  private final long[] rewarded;
  private long kept;

  /** For a percentage, the price that it is of, so that it is rounded once. */
  private long saved;

  DealPricing(Deal deal, Selection selection, @Nullable Currency currency) {
    this.deal = deal;
    lines = selection.basket().lines();
    List<Deal.Part> parts = deal.parts();
    quantities = parts.stream().mapToLong(Deal.Part::qty).toArray();
    List<Condition<PricedLine>> tests = parts.stream().map(part -> part.fits(currency)).toList();
    fits =
        lines.stream()
            .map(PricedLine::beforeDeals)
            .mapToInt(
                line ->
                    line.unitPrice() > 0 && selection.target().holds(line) ? fit(line, tests) : 0)
            .toArray();
    free = lines.stream().mapToLong(line -> line.quantity() - line.unitsInDeals()).toArray();
    allowed =
        Math.min(
            Objects.requireNonNullElse(deal.maxSets(), Long.MAX_VALUE),
            selection.unitsAllowed() / Deal.units(deal.get()));
    bought = new long[fits.length];
    rewarded = new long[fits.length];
  }

  Award award(Discount cap) {
    FreeUnits units = new FreeUnits(fits, free, quantities);
    long sets = Math.min(units.mostSets(), allowed);
    if (sets == 0) {
      return Award.NOTHING.shortOf(whyNoSet(units));
    }
    Verdict more =
        sets < allowed ? Verdict.BelowThreshold.byUnits(units.missingFor(sets + 1)) : null;
    if (deal.pick() == Deal.Pick.EACH) {
      cutIntoSets(sets);
    } else {
      pickRewarded(units, sets);
      pickBought();
    }
    long[] weights = new long[fits.length];
    Arrays.setAll(
        weights,
        i ->
            (bought[i] + rewarded[i])
                * Math.max(0, lines.get(i).unitPrice() - lines.get(i).line().floor()));
    long saving = cap.capped(deal.effect().percent() == null ? saved : deal.effect().saving(saved));
    long discount = Math.min(saving, Arrays.stream(weights).sum());
    if (discount == 0) {
      return Award.NOTHING.shortOf(saving > 0 ? Reason.AT_FLOOR.decline() : null);
    }
    return Award.offLines(discount, weights)
        .from(new Award.Sets(kept, bought, rewarded))
        .shortOf(kept == sets && cap.capped(saving + 1) > saving ? more : null);
  }

  private int fit(PricedLine line, List<Condition<PricedLine>> tests) {
    boolean tooCheap =
        deal.pick() != Deal.Pick.EACH
            && deal.effect().type() == Effect.Type.UNIT_PRICE
            && line.unitPrice() <= deal.effect().amount();
    int parts = 0;
    for (int part = tooCheap ? deal.get().size() : 0; part < tests.size(); part++) {
      parts |= tests.get(part).holds(line) ? 1 << part : 0;
    }
    return parts;
  }

  private Verdict whyNoSet(FreeUnits units) {
    if (allowed == 0) {
      return Reason.LIMIT_REACHED.decline();
    }
    if (Arrays.stream(fits).allMatch(parts -> parts == 0)) {
      return Reason.NO_MATCHING_LINE.decline();
    }
    boolean taken =
        new FreeUnits(fits, lines.stream().mapToLong(PricedLine::quantity).toArray(), quantities)
                .mostSets()
            > 0;
    return taken
        ? Reason.UNITS_TAKEN.decline()
        : Verdict.BelowThreshold.byUnits(units.missingFor(1));
  }

  private void pickRewarded(FreeUnits units, long sets) {
    int[] order = byPrice(deal.pick() == Deal.Pick.DEAREST);
    units.reserve(sets, -1);
    List<UnitQueue> queues = new ArrayList<>();
    for (int part = 0; part < deal.get().size(); part++) {
      queues.add(new UnitQueue(order, units.fill(part, order)));
    }
    for (long left = sets; left > 0; ) {
      long alike = left;
      for (int part = 0; part < queues.size(); part++) {
        alike = Math.min(alike, queues.get(part).alike(quantities[part]));
      }
      List<UnitQueue.Run> set = new ArrayList<>();
      for (int part = 0; part < queues.size(); part++) {
        set.addAll(queues.get(part).take(quantities[part], alike));
      }
      keepIfItSaves(List.of(), set, alike);
      left -= alike;
    }
  }

  private void pickBought() {
    long[] left = new long[free.length];
    Arrays.setAll(left, i -> free[i] - rewarded[i]);
    FreeUnits units = new FreeUnits(fits, left, quantities);
    units.reserve(kept, -1 << deal.get().size());
    int[] order = byPrice(true);
    for (int part = deal.get().size(); part < quantities.length; part++) {
      long[] taken = units.fill(part, order);
      Arrays.setAll(bought, i -> bought[i] + taken[i]);
    }
  }

  private void cutIntoSets(long sets) {
    long paid = Deal.units(deal.buy());
    long given = Deal.units(deal.get());
    UnitQueue queue = new UnitQueue(byPrice(true), free);
    for (long left = sets; left > 0; ) {
      long alike = Math.min(left, queue.alike(paid + given));
      keepIfItSaves(queue.take(paid, alike), queue.take(given, alike), alike);
      left -= alike;
    }
  }

  private void keepIfItSaves(List<UnitQueue.Run> paid, List<UnitQueue.Run> given, long times) {
    Effect effect = deal.effect();
    long price = 0;
    long unitByUnit = 0;
    for (UnitQueue.Run run : given) {
      long unitPrice = lines.get(run.line()).unitPrice();
      price += run.units() * unitPrice;
      unitByUnit += run.units() * Math.max(0, unitPrice - effect.amount());
    }
    long saving =
        switch (effect.type()) {
          case PERCENT_OFF -> price;
          case UNIT_PRICE -> unitByUnit;
          case AMOUNT_OFF, TOTAL_PRICE -> effect.saving(price);
        };
    if (saving > 0) {
      kept += times;
      saved += saving * times;
      paid.forEach(run -> bought[run.line()] += run.units() * times);
      given.forEach(run -> rewarded[run.line()] += run.units() * times);
    }
  }

  /** The lines that fit a part. The sort is stable, so a tie goes to the lower line. */
  private int[] byPrice(boolean dearestFirst) {
    return IntStream.range(0, fits.length)
        .filter(i -> fits[i] != 0)
        .boxed()
        .sorted(Comparator.comparingLong(i -> (dearestFirst ? -1 : 1) * lines.get(i).unitPrice()))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
