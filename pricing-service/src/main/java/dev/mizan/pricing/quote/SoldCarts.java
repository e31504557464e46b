package dev.mizan.pricing.quote;

import dev.mizan.contracts.facts.PointsFacts;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.points.SoldCart;
import dev.mizan.engine.points.SoldLine;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import dev.mizan.engine.quote.UnpaidUnits;
import dev.mizan.engine.text.CodePoints;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads out of a quote what the loyalty programme's conditions can see. Pure. */
public final class SoldCarts {
  private SoldCarts() {}

  /** With the customer's profile and history only where a condition has asked for them. */
  public static SoldCart of(Priced priced) {
    SoldCart asked = priced.tender().sold();
    PointsFacts facts = priced.tender().facts();
    return asked != null && facts != null && facts.earning().asksAboutTheCustomer()
        ? asked
        : of(priced.cart(), priced.quote(), priced.at());
  }

  static SoldCart of(Cart cart, Quote quote, Instant at) {
    Set<String> inDeals =
        quote.offers().stream()
            .flatMap(offer -> offer.units().stream())
            .map(units -> Objects.requireNonNullElse(units.id(), units.variantId()))
            .collect(Collectors.toSet());
    List<QuotedLine> quoted =
        quote.lines().stream()
            .sorted(Comparator.comparing(SoldCarts::keyOf, CodePoints.ORDER))
            .toList();
    long[] free = UnpaidUnits.of(quote, quoted);
    List<SoldLine> lines = new ArrayList<>();
    for (QuotedLine line : quoted) {
      lines.add(
          SoldLine.of(
              line.article(),
              line.basePrice(),
              line.unitPrice(),
              line.quantity(),
              inDeals.contains(keyOf(line)),
              line.total(),
              free[lines.size()]));
    }
    return new SoldCart(
        quote.currency(),
        Objects.requireNonNullElse(cart.customerId(), ""),
        at,
        quote.policy().zone(),
        lines,
        new SoldCart.Buyer(cart.accountType(), cart.order(), null));
  }

  private static String keyOf(QuotedLine line) {
    return Objects.requireNonNullElse(line.id(), line.article().variantId());
  }
}
