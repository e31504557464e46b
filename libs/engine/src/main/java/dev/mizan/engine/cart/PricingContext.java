package dev.mizan.engine.cart;

import dev.mizan.engine.text.CouponCode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * All that a condition on a cart can see.
 *
 * @param brokenGroups the ids of those whose members are stopped
 * @param lines at base prices for a price rule, and after the price rules for all else
 * @param spend what is left to pay of the lines as this step of the quote begins
 */
public record PricingContext(
    Cart cart,
    Instant at,
    ZoneId zone,
    Customer customer,
    Codes codes,
    Set<String> brokenGroups,
    List<PricedLine> lines,
    LongSupplier spend) {

  /**
   * @param entered what was typed, and the coupon's own code where a single-use one stands for it
   * @param open those of them whose coupon, if they have one, lets this customer in
   * @param freedAt for those that no coupon has any more, when one last did
   */
  public record Codes(
      List<CouponCode> entered, List<CouponCode> open, Map<CouponCode, Instant> freedAt) {
    public static final Codes NONE = new Codes(List.of(), List.of(), Map.of());

    /** Whether a promotion of this age stood behind a coupon that has given the code up since. */
    public boolean lostItsCoupon(CouponCode code, Instant createdAt) {
      Instant freed = freedAt.get(code);
      return freed != null && !createdAt.isAfter(freed);
    }
  }

  public static PricingContext atBasePrices(Cart cart, Instant at, ZoneId zone, Customer customer) {
    List<PricedLine> lines = PricedLine.atBasePrices(cart.lines());
    return new PricingContext(
        cart, at, zone, customer, Codes.NONE, Set.of(), lines, () -> Basket.of(lines).total());
  }

  public PricingContext with(Codes known, Set<String> broken) {
    return new PricingContext(cart, at, zone, customer, known, broken, lines, spend);
  }

  /** For the step that begins with this basket. */
  public PricingContext with(Basket basket) {
    return new PricingContext(
        cart, at, zone, customer, codes, brokenGroups, basket.lines(), basket::total);
  }
}
