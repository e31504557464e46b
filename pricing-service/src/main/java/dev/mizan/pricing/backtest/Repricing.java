package dev.mizan.pricing.backtest;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.OrderFacts;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.text.CouponCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a {@link Comparison}. The other services are asked once for a batch of carts, as if it were
 * one cart: the quote's function tests every candidate anyway.
 */
final class Repricing {
  private static final int LINES_A_BATCH = 2_000;

  /** Facts differ by code, and for a code by who enters it. */
  private record Asker(List<CouponCode> codes, @Nullable String customerId) {
    static Asker of(Cart cart) {
      return new Asker(cart.codes(), cart.codes().isEmpty() ? null : cart.customerId());
    }
  }

  private final Comparison comparison;
  private final Function<Cart, Facts> gather;
  private final BiFunction<PastCart, List<Terms>, Customer> customerOf;
  private final Runnable onCart;
  private final List<PastCart> batch = new ArrayList<>();
  private int lines;

  Repricing(
      Comparison comparison,
      Function<Cart, Facts> gather,
      BiFunction<PastCart, List<Terms>, Customer> customerOf,
      Runnable onCart) {
    this.customerOf = customerOf;
    this.comparison = comparison;
    this.gather = gather;
    this.onCart = onCart;
  }

  void add(PastCart past) {
    batch.add(past);
    lines += past.cart().lines().size();
    if (lines >= LINES_A_BATCH) {
      flush();
    }
  }

  BacktestResult finish(BacktestResult.@Nullable FileRead file) {
    flush();
    return comparison.result(file);
  }

  private void flush() {
    Map<Asker, List<Cart>> carts =
        batch.stream()
            .map(PastCart::cart)
            .flatMap(cart -> comparison.choices(cart).stream())
            .collect(Collectors.groupingBy(Asker::of));
    Map<Asker, Facts> facts = new HashMap<>();
    for (PastCart past : batch) {
      comparison.add(
          past,
          cart ->
              facts.computeIfAbsent(
                  Asker.of(cart),
                  asker -> gather.apply(asOne(asker, Objects.requireNonNull(carts.get(asker))))),
          customerOf);
      onCart.run();
    }
    batch.clear();
    lines = 0;
  }

  private static Cart asOne(Asker asker, List<Cart> carts) {
    List<Line> all = carts.stream().flatMap(cart -> cart.lines().stream()).toList();
    return new Cart(
        carts.get(0).currency(),
        all,
        asker.customerId(),
        AccountType.RETAIL,
        asker.codes(),
        0,
        DeclineGifts.NONE,
        OrderFacts.NONE);
  }
}
