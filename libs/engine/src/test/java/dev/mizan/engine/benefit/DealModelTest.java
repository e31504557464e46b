package dev.mizan.engine.benefit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mizan.engine.TestShop;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.quote.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Deals are worked out on counts. This model follows the same steps a unit at a time, and tries
 * every assignment.
 */
class DealModelTest {
  private static final int CARTS = 1_500;

  private record Unit(int line, long price, long floor, int category) {}

  /**
   * @param categories a bit for each that fits
   */
  private record Part(int categories, int qty) {
    String json() {
      return categories == 7
          ? "{qty:%d}".formatted(qty)
          : "{qty:%d, of:{fact:'line.categories', in:[%s]}}"
              .formatted(
                  qty,
                  IntStream.range(0, 3)
                      .filter(c -> (categories >> c & 1) == 1)
                      .mapToObj(c -> "'c" + c + "'")
                      .collect(Collectors.joining(",")));
    }
  }

  private record Model(
      List<Part> buy, List<Part> get, String effect, int value, String pick, int maxSets) {
    String json() {
      return "{type:'DEAL', buy:%s, get:%s, effect:{%s:%d}, pick:'%s', maxSets:%d}"
          .formatted(
              buy.stream().map(Part::json).toList(),
              get.stream().map(Part::json).toList(),
              effect,
              value,
              pick,
              maxSets);
    }
  }

  /** A place in a set, which one unit fills. */
  private record Slot(Predicate<Unit> fits) {}

  private record UnitSet(List<Unit> bought, List<Unit> rewarded) {}

  @Test
  void countsGiveWhatUnitsWould() {
    int applied = 0;
    for (int seed = 0; seed < CARTS; seed++) {
      Random random = new Random(seed * 104_729L);
      TestShop shop = new TestShop();
      List<Unit> units = new ArrayList<>();
      for (int line = 0, lines = 1 + random.nextInt(4); line < lines; line++) {
        int price = List.of(0, 3, 5, 5, 8, 20).get(random.nextInt(6));
        Unit unit =
            new Unit(
                line,
                price * 100L,
                random.nextInt(5) == 0 ? Math.min(price, 3) * 100L : 0,
                random.nextInt(3));
        int quantity = 1 + random.nextInt(random.nextBoolean() ? 2 : 5);
        units.addAll(Collections.nCopies(quantity, unit));
        shop.line(
            "p" + line,
            price + ", floorAmount:" + unit.floor() / 100,
            quantity,
            "categoryId:'c" + unit.category() + "'");
      }
      Model deal = randomDeal(random);
      List<UnitSet> sets = deal.pick().equals("each") ? cut(deal, units) : picked(deal, units);
      long weight =
          sets.stream()
              .flatMap(set -> Stream.concat(set.bought().stream(), set.rewarded().stream()))
              .mapToLong(unit -> unit.price() - unit.floor())
              .sum();
      long hundredths =
          sets.stream().mapToLong(set -> savingInHundredths(deal, set.rewarded())).sum();
      long discount = Math.min((hundredths + 50) / 100, weight);

      Quote quote = shop.offer(deal.json()).quote();

      String label = "cart " + seed + ": " + deal.json() + " on " + units;
      assertThat(quote.discounts().offer()).as(label).isEqualTo(discount);
      if (discount > 0) {
        applied++;
        assertThat(quote.offers().get(0).sets()).as(label).isEqualTo(sets.size());
        assertThat(quote.offers().get(0).units()).as(label).isEqualTo(byLine(sets));
      }
    }
    assertThat(applied).isGreaterThan(CARTS / 4);
  }

  private static Model randomDeal(Random random) {
    String pick = List.of("cheapest", "dearest", "each").get(random.nextInt(3));
    IntFunction<List<Part>> parts =
        count ->
            Stream.generate(
                    () ->
                        new Part(
                            pick.equals("each") ? 7 : 1 + random.nextInt(7),
                            1 + random.nextInt(3) / 2))
                .limit(count)
                .toList();
    String effect =
        List.of("percentOff", "amountOff", "unitPrice", "setPrice").get(random.nextInt(4));
    return new Model(
        parts.apply(random.nextInt(3)),
        parts.apply(1 + random.nextInt(2)),
        effect,
        1 + random.nextInt(effect.equals("percentOff") ? 100 : 12),
        pick,
        random.nextBoolean() ? 99 : 1 + random.nextInt(2));
  }

  private static List<UnitSet> cut(Model deal, List<Unit> units) {
    int paid = deal.buy().stream().mapToInt(Part::qty).sum();
    int size = paid + deal.get().stream().mapToInt(Part::qty).sum();
    List<Unit> queue = inOrder(units, true);
    return IntStream.range(0, Math.min(queue.size() / size, deal.maxSets()))
        .mapToObj(
            set ->
                new UnitSet(
                    queue.subList(set * size, set * size + paid),
                    queue.subList(set * size + paid, (set + 1) * size)))
        .filter(set -> savingInHundredths(deal, set.rewarded()) > 0)
        .toList();
  }

  private static List<UnitSet> picked(Model deal, List<Unit> units) {
    List<Unit> free = inOrder(units, deal.pick().equals("dearest"));
    int n = 0;
    while (n < deal.maxSets() && canFill(slots(deal, deal.get(), deal.buy(), n + 1), free)) {
      n++;
    }
    List<Unit> taken =
        take(
            slots(deal, deal.get(), deal.buy(), n),
            slots(deal, deal.get(), List.of(), n).size(),
            free);
    List<UnitSet> sets = new ArrayList<>();
    for (int set = 0; set < n; set++) {
      List<Unit> rewarded = new ArrayList<>();
      int start = 0;
      for (Part part : deal.get()) {
        rewarded.addAll(taken.subList(start + set * part.qty(), start + (set + 1) * part.qty()));
        start += n * part.qty();
      }
      if (savingInHundredths(deal, rewarded) > 0) {
        sets.add(new UnitSet(new ArrayList<>(), rewarded));
      } else {
        free.addAll(rewarded);
      }
    }
    if (!sets.isEmpty()) {
      List<Slot> toBuy = slots(deal, List.of(), deal.buy(), sets.size());
      sets.get(0).bought().addAll(take(toBuy, toBuy.size(), inOrder(free, true)));
    }
    return sets;
  }

  /** Fills the first so many slots, each with the first unit that leaves the rest possible. */
  private static List<Unit> take(List<Slot> slots, int count, List<Unit> free) {
    List<Unit> taken = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Slot slot = slots.get(i);
      List<Slot> rest = slots.subList(i + 1, slots.size());
      Unit unit =
          free.stream()
              .filter(each -> slot.fits().test(each) && canFill(rest, without(free, each)))
              .findFirst()
              .orElseThrow();
      free.remove(unit);
      taken.add(unit);
    }
    return taken;
  }

  private static boolean canFill(List<Slot> slots, List<Unit> free) {
    return slots.isEmpty()
        || (slots.size() <= free.size()
            && free.stream()
                .distinct()
                .anyMatch(
                    unit ->
                        slots.get(0).fits().test(unit)
                            && canFill(slots.subList(1, slots.size()), without(free, unit))));
  }

  private static List<Slot> slots(Model deal, List<Part> get, List<Part> buy, int sets) {
    long least = deal.effect().equals("unitPrice") ? deal.value() * 100L : 0;
    List<Slot> slots = new ArrayList<>();
    BiConsumer<Part, Long> add =
        (part, above) ->
            slots.addAll(
                Collections.nCopies(
                    sets * part.qty(),
                    new Slot(
                        unit ->
                            (part.categories() >> unit.category() & 1) == 1
                                && unit.price() > above)));
    get.forEach(part -> add.accept(part, least));
    buy.forEach(part -> add.accept(part, 0L));
    return slots;
  }

  private static long savingInHundredths(Model deal, List<Unit> rewarded) {
    long price = rewarded.stream().mapToLong(Unit::price).sum();
    long amount = deal.value() * 100L;
    return switch (deal.effect()) {
      case "percentOff" -> price * deal.value();
      case "amountOff" -> 100 * Math.min(amount, price);
      case "setPrice" -> 100 * Math.max(0, price - amount);
      default ->
          100 * rewarded.stream().mapToLong(unit -> Math.max(0, unit.price() - amount)).sum();
    };
  }

  private static List<AppliedOffer.Units> byLine(List<UnitSet> sets) {
    return IntStream.range(0, 4)
        .mapToObj(
            line ->
                new AppliedOffer.Units(
                    "p" + line,
                    sets.stream()
                        .flatMap(set -> set.bought().stream())
                        .filter(unit -> unit.line() == line)
                        .count(),
                    sets.stream()
                        .flatMap(set -> set.rewarded().stream())
                        .filter(unit -> unit.line() == line)
                        .count(),
                    null))
        .filter(units -> units.bought() + units.rewarded() > 0)
        .toList();
  }

  private static List<Unit> inOrder(List<Unit> units, boolean dearestFirst) {
    return units.stream()
        .filter(unit -> unit.price() > 0)
        .sorted(
            Comparator.<Unit>comparingLong(unit -> dearestFirst ? -unit.price() : unit.price())
                .thenComparingInt(Unit::line))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<Unit> without(List<Unit> units, Unit one) {
    List<Unit> rest = new ArrayList<>(units);
    rest.remove(one);
    return rest;
  }
}
