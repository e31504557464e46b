package dev.mizan.pricing.backtest;

import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.facts.Counts;
import dev.mizan.engine.facts.CouponFacts;
import dev.mizan.engine.facts.Facts;
import dev.mizan.engine.facts.GiftFacts;
import dev.mizan.engine.pipeline.Pipeline;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One course of the past, with or without the drafts. Uses and budgets start from zero and run on
 * from order to order, in place of today's counts.
 */
final class BacktestScenario {
  private final Map<String, Long> taken = new HashMap<>();
  private final Map<String, Long> quotas = new HashMap<>();
  private final Map<String, Long> couponUses = new HashMap<>();

  /** Kept only for coupons that limit them. */
  private final Map<List<String>, Long> customerUses = new HashMap<>();

  private final Set<CouponCode> spentCodes = new HashSet<>();
  private final Set<String> firstOrders = new HashSet<>();

  /** Today's stock says nothing of the past's, so no gift runs out. */
  private final Map<GiftKey, GiftFacts.Stock> stock = new HashMap<>();

  /** Prices a cart, with every verdict, and counts nothing. */
  Quote price(Cart cart, Facts facts, Instant at) {
    Quote quote = Pipeline.explain(cart, counted(cart, facts), at);
    if (!quote.stockNeeded().isEmpty()) {
      quote
          .stockNeeded()
          .forEach(gift -> stock.put(gift, new GiftFacts.Stock(gift, Long.MAX_VALUE)));
      return price(cart, facts, at);
    }
    for (EnteredCode entered : quote.codes()) {
      if (entered.takesUse() && entered.status().refusal() != null) {
        // Checkout would have refused the code, and the customer is taken to buy without it.
        return price(
            cart.withCodes(
                cart.codes().stream().filter(code -> !code.equals(entered.code())).toList()),
            without(cart.codes().indexOf(entered.code()), cart, facts),
            at);
      }
    }
    return quote;
  }

  /** Counts what an order takes. */
  void take(Quote quote, @Nullable String customerId) {
    quote.quotas().forEach(use -> quotas.merge(use.quota().pool(), use.amount(), Long::sum));
    for (Judged applied : quote.applied()) {
      taken.merge(applied.id(), applied.kind() == Kind.RULE ? 1 : applied.discount(), Long::sum);
    }
    for (EnteredCode entered : quote.codes()) {
      if (entered.takesUse() && entered.coupon() != null) {
        use(entered.coupon(), entered.code(), customerId);
      }
    }
  }

  private long taken(String promotionId) {
    return taken.getOrDefault(promotionId, 0L);
  }

  private static Facts without(int refused, Cart cart, Facts facts) {
    List<CouponFacts.Opened> others =
        IntStream.range(0, cart.codes().size())
            .filter(place -> place != refused)
            .mapToObj(facts.coupon()::opened)
            .toList();
    return new Facts(
        facts.promotions(),
        CouponFacts.of(others, List.of(), Counts.NONE),
        facts.gifts(),
        facts.customer(),
        facts.catalogue(),
        facts.policy());
  }

  private Facts counted(Cart cart, Facts facts) {
    List<CouponFacts.Opened> opened =
        IntStream.range(0, cart.codes().size())
            .mapToObj(
                place ->
                    counted(
                        facts.coupon().opened(place), cart.codes().get(place), cart.customerId()))
            .toList();
    return new Facts(
        facts.promotions().with(taken, new Counts(quotas, false)),
        CouponFacts.of(opened, List.of(), Counts.NONE),
        new GiftFacts(facts.gifts().rules(), List.copyOf(stock.values()), Counts.NONE),
        facts.customer(),
        facts.catalogue(),
        facts.policy());
  }

  private CouponFacts.Opened counted(
      CouponFacts.Opened today, CouponCode code, @Nullable String customer) {
    CouponTerms coupon = today.coupon();
    if (coupon == null) {
      return today;
    }
    String id = coupon.header().id();
    return new CouponFacts.Opened(
        coupon,
        new CouponFacts.Usage(
            couponUses.getOrDefault(id, 0L),
            customer == null ? 0 : customerUses.getOrDefault(List.of(id, customer), 0L),
            taken(id),
            spentCodes.contains(code),
            spentCodes.contains(code),
            firstOrders.contains(customer)));
  }

  private void use(CouponTerms coupon, CouponCode code, @Nullable String customer) {
    String id = coupon.header().id();
    couponUses.merge(id, 1L, Long::sum);
    if (!code.equals(coupon.code())) {
      spentCodes.add(code);
    }
    if (customer != null && coupon.usagePerUser() != null) {
      customerUses.merge(List.of(id, customer), 1L, Long::sum);
    }
    if (customer != null && coupon.firstOrderOnly()) {
      firstOrders.add(customer);
    }
  }
}
