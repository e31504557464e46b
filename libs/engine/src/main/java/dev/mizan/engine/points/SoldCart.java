package dev.mizan.engine.points;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.OrderFacts;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.language.Expression;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that the loyalty programme's conditions can see of an order.
 *
 * @param lines in the order of its events' lines
 */
public record SoldCart(
    Currency currency,
    String customerId,
    Instant at,
    ZoneId zone,
    List<SoldLine> lines,
    Buyer buyer) {

  /**
   * @param customer null where no condition has asked for their profile or their history
   */
  public record Buyer(AccountType accountType, OrderFacts order, @Nullable Customer customer) {}

  public SoldCart with(Customer known) {
    return new SoldCart(
        currency,
        customerId,
        at,
        zone,
        lines,
        new Buyer(buyer.accountType(), buyer.order(), known));
  }

  public SoldCart with(Customer.Loyalty standing) {
    return with(Objects.requireNonNullElse(buyer.customer(), Customer.UNKNOWN).with(standing));
  }

  /** Before any refund. */
  public Kept whole() {
    return new Kept(
        lines.stream().mapToLong(SoldLine::total).sum(),
        lines.stream().map(line -> new Kept.Line(line.total(), line.paidUnits())).toList());
  }

  /** The places of the lines that pass, and null for no condition. */
  @Nullable List<Integer> placesOf(@Nullable Expression condition) {
    if (condition == null) {
      return null;
    }
    Condition<PricedLine> test = condition.onLine(currency);
    return priced().stream().filter(test::holds).map(PricedLine::position).toList();
  }

  boolean passes(@Nullable Expression when) {
    if (when == null) {
      return true;
    }
    List<PricedLine> priced = priced();
    Cart cart =
        new Cart(
            currency,
            priced.stream().map(PricedLine::line).toList(),
            customerId,
            buyer.accountType(),
            List.of(),
            0,
            DeclineGifts.NONE,
            buyer.order());
    return when.onCart(currency)
        .holds(
            new PricingContext(
                cart,
                at,
                zone,
                Objects.requireNonNullElse(buyer.customer(), Customer.UNKNOWN),
                PricingContext.Codes.NONE,
                Set.of(),
                priced,
                () -> whole().goods()));
  }

  private List<PricedLine> priced() {
    return IntStream.range(0, lines.size()).mapToObj(i -> lines.get(i).priced(i)).toList();
  }
}
