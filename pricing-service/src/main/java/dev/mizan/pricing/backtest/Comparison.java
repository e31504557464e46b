package dev.mizan.pricing.backtest;

import dev.mizan.csv.invoice.Unusable;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.money.AmountOverflow;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.pipeline.TooMuchWork;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.simulation.Drafts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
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

  private record Sums(long orders, long affected, Savings extra) {
    Sums plus(Sums more) {
      return new Sums(orders + more.orders, affected + more.affected, extra.plus(more.extra));
    }
  }

  private record Priced(Quote quote, Savings savings) {
    static Priced of(BacktestScenario scenario, Cart cart, Facts facts, Instant at) {
      Quote quote = scenario.price(cart, facts, at);
      return new Priced(quote, Savings.of(quote, facts.catalogue()));
    }
  }

  private final Drafts drafts;
  private final BacktestOptions options;
  private final Currency currency;
  private final int maxCodes;
  private final Skips skips;
  private final BacktestScenario without = new BacktestScenario();
  private final BacktestScenario with = new BacktestScenario();
  private final List<DraftTally> tallies;
  private final Map<LocalDate, Sums> days = new TreeMap<>();
  private final TreeSet<BacktestResult.Costly> costliest = new TreeSet<>(COSTLIEST_FIRST);
  private long listValue;
  private long discountWithout;

  Comparison(Drafts drafts, BacktestOptions options, int maxCodes, Skips skips) {
    this.drafts = drafts;
    this.options = options;
    this.currency = options.currencyIn(drafts.shop());
    this.maxCodes = maxCodes;
    this.skips = skips;
    tallies = drafts.all().stream().map(draft -> new DraftTally(draft.terms())).toList();
  }

  Drafts drafts() {
    return drafts;
  }

  /**
   * The ways to enter the tried code: beside the cart's own codes where the shop allows one more,
   * and otherwise in place of one. The cart as it was is among them. The earlier wins a tie.
   */
  List<Cart> choices(Cart cart) {
    CouponCode tried = options.couponCode();
    if (tried == null || cart.codes().contains(tried)) {
      return List.of(cart);
    }
    if (cart.codes().size() < maxCodes) {
      return List.of(
          cart.withCodes(Stream.concat(cart.codes().stream(), Stream.of(tried)).toList()), cart);
    }
    Stream<Cart> swapped =
        cart.codes().stream()
            .map(
                dropped ->
                    cart.withCodes(
                        cart.codes().stream()
                            .map(code -> code.equals(dropped) ? tried : code)
                            .toList()));
    return Stream.concat(Stream.of(cart), swapped).toList();
  }

  /** Carts must come oldest first, for budgets to run out when they would have. */
  void add(
      PastCart past,
      Function<Cart, Facts> factsOf,
      BiFunction<PastCart, List<Terms>, Customer> customerOf) {
    Facts saved = factsOf.apply(past.cart());
    List<Cart> choices = choices(past.cart());
    List<Facts> drafted =
        choices.stream().map(cart -> drafts.over(factsOf.apply(cart), cart.codes())).toList();
    Customer customer =
        customerOf.apply(
            past,
            Stream.concat(Stream.of(saved), drafted.stream())
                .flatMap(facts -> facts.candidates().stream())
                .toList());
    Priced before;
    List<Priced> tried = new ArrayList<>();
    try {
      before = Priced.of(without, past.cart(), saved.with(customer), past.at());
      for (int i = 0; i < choices.size(); i++) {
        tried.add(Priced.of(with, choices.get(i), drafted.get(i).with(customer), past.at()));
      }
    } catch (AmountOverflow | TooMuchWork tooLarge) {
      skips.order(Unusable.TOO_LARGE, past.id());
      return;
    }
    // Nobody enters a code that costs them more than it gives.
    Priced after = Collections.max(tried, Comparator.comparingLong(each -> each.savings().total()));
    without.take(before.quote(), past.cart().customerId());
    with.take(after.quote(), past.cart().customerId());

    Savings extra = after.savings().minus(before.savings());
    boolean affected = !extra.equals(Savings.NONE);
    List<Quote> quotes = tried.stream().map(Priced::quote).toList();
    for (DraftTally tally : tallies) {
      affected |= tally.add(past, after.quote(), quotes);
    }
    listValue = Money.checked(listValue + Savings.listValue(before.quote()));
    discountWithout = Money.checked(discountWithout + before.savings().discount());
    days.merge(
        LocalDate.ofInstant(past.at(), drafts.shop().zone()),
        new Sums(1, affected ? 1 : 0, extra),
        Sums::plus);
    if (extra.discount() > 0
        && costliest.add(
            new BacktestResult.Costly(
                past.id(), past.number(), past.at(), major(extra.discount()), extra.discount()))
        && costliest.size() > COSTLIEST) {
      costliest.pollLast();
    }
  }

  BacktestResult result(BacktestResult.@Nullable FileRead file) {
    Sums all = days.values().stream().reduce(new Sums(0, 0, Savings.NONE), Sums::plus);
    List<BacktestResult.Skipped> skipped = skips.list();
    long ordersSkipped = skipped.stream().mapToLong(BacktestResult.Skipped::orders).sum();
    return new BacktestResult(
        currency,
        all.orders() + ordersSkipped,
        ordersSkipped,
        all.affected(),
        major(all.extra().discount()),
        all.extra().discount(),
        all.extra().gifts(),
        major(all.extra().giftValue()),
        all.extra().giftValue(),
        major(discountWithout),
        discountWithout,
        major(listValue),
        listValue,
        days.entrySet().stream().map(day -> day(day.getKey(), day.getValue())).toList(),
        List.copyOf(costliest),
        tallies.stream().map(tally -> tally.outcome(currency)).toList(),
        skipped,
        Assumptions.of(drafts, options, file != null),
        file);
  }

  private BacktestResult.Day day(LocalDate date, Sums sums) {
    return new BacktestResult.Day(
        date,
        sums.orders(),
        sums.affected(),
        major(sums.extra().discount()),
        sums.extra().discount(),
        major(sums.extra().giftValue()),
        sums.extra().giftValue());
  }

  private BigDecimal major(long minor) {
    return Money.major(minor, currency);
  }
}
