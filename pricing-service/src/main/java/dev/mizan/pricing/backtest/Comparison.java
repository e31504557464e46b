package dev.mizan.pricing.backtest;

import dev.mizan.csv.invoice.Unusable;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.money.AmountOverflow;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.pipeline.TooMuchWork;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.simulation.Drafts;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prices carts with and without the drafts, and keeps only the sums. It does no I/O. */
final class Comparison {
  private static final int COSTLIEST = 10;
  private static final Comparator<BacktestResult.Costly> COSTLIEST_FIRST =
      Comparator.comparingLong(BacktestResult.Costly::extraDiscountMinor)
          .reversed()
          .thenComparing(BacktestResult.Costly::at)
          .thenComparing(BacktestResult.Costly::orderId);

  private record Sums(long orders, long affected, long extra) {
    Sums plus(Sums more) {
      return new Sums(
          orders + more.orders, affected + more.affected, Money.checked(extra + more.extra));
    }
  }

  private final Drafts drafts;
  private final BacktestOptions options;
  private final Currency currency;
  private final Skips skips;
  private final BacktestScenario without = new BacktestScenario();
  private final BacktestScenario with = new BacktestScenario();
  private final Map<String, DraftTally> tallies = new LinkedHashMap<>();
  private final Map<LocalDate, Sums> days = new TreeMap<>();
  private final TreeSet<BacktestResult.Costly> costliest = new TreeSet<>(COSTLIEST_FIRST);
  private long listValue;
  private long discountWithout;

  Comparison(Drafts drafts, BacktestOptions options, Skips skips) {
    this.drafts = drafts;
    this.options = options;
    this.currency = options.currencyIn(drafts.shop());
    this.skips = skips;
    drafts.all().forEach(draft -> tallies.put(draft.id(), new DraftTally(draft.terms())));
  }

  Drafts drafts() {
    return drafts;
  }

  /** The cart as it is priced with the drafts. */
  Cart tried(Cart cart) {
    return options.couponCode() == null ? cart : cart.withCodes(List.of(options.couponCode()));
  }

  /** Carts must come oldest first, for budgets to run out when they would have. */
  void add(
      PastCart past,
      Function<Cart, Facts> factsOf,
      BiFunction<PastCart, List<Terms>, Customer> customerOf) {
    Cart tried = tried(past.cart());
    Facts saved = factsOf.apply(past.cart());
    Facts drafted = drafts.over(factsOf.apply(tried), tried.codes());
    Customer customer =
        customerOf.apply(
            past,
            Stream.concat(saved.candidates().stream(), drafted.candidates().stream()).toList());
    Quote before;
    Quote after;
    try {
      before = without.order(past.cart(), saved.with(customer), past.at());
      after = with.order(tried, drafted.with(customer), past.at());
    } catch (AmountOverflow | TooMuchWork tooLarge) {
      skips.order(Unusable.TOO_LARGE, past.id());
      return;
    }
    long extra = discount(after) - discount(before);
    boolean affected = extra != 0;
    for (Judged judged : after.verdicts()) {
      DraftTally tally = tallies.get(judged.id());
      affected |= tally != null && tally.add(past, judged.verdict());
    }
    listValue = Money.checked(listValue + listValue(before));
    discountWithout = Money.checked(discountWithout + discount(before));
    days.merge(
        LocalDate.ofInstant(past.at(), drafts.shop().zone()),
        new Sums(1, affected ? 1 : 0, extra),
        Sums::plus);
    if (extra > 0
        && costliest.add(new BacktestResult.Costly(past.id(), past.at(), major(extra), extra))
        && costliest.size() > COSTLIEST) {
      costliest.pollLast();
    }
  }

  BacktestResult result(BacktestResult.@Nullable FileRead file) {
    Sums all = days.values().stream().reduce(new Sums(0, 0, 0), Sums::plus);
    List<BacktestResult.Skipped> skipped = skips.list();
    long ordersSkipped = skipped.stream().mapToLong(BacktestResult.Skipped::orders).sum();
    return new BacktestResult(
        currency,
        all.orders() + ordersSkipped,
        ordersSkipped,
        all.affected(),
        major(all.extra()),
        all.extra(),
        major(discountWithout),
        discountWithout,
        major(listValue),
        listValue,
        days.entrySet().stream().map(day -> day(day.getKey(), day.getValue())).toList(),
        List.copyOf(costliest),
        tallies.values().stream().map(tally -> tally.outcome(currency)).toList(),
        skipped,
        Assumptions.of(drafts, options, file != null),
        file);
  }

  private BacktestResult.Day day(LocalDate date, Sums sums) {
    return new BacktestResult.Day(
        date, sums.orders(), sums.affected(), major(sums.extra()), sums.extra());
  }

  private BigDecimal major(long minor) {
    return Money.major(minor, currency);
  }

  private static long listValue(Quote quote) {
    return quote.lines().stream()
        .mapToLong(line -> Exact.times(line.basePrice(), line.quantity()))
        .reduce(0, (sum, line) -> Money.checked(sum + line));
  }

  private static long discount(Quote quote) {
    return listValue(quote)
        - quote.subtotal()
        + quote.discounts().sum()
        + quote.shipping().listedFee()
        - quote.shipping().fee();
  }
}
