package dev.mizan.console.admin.sales;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A quote's own figures, laid out as steps from the list price to the total. */
public final class Waterfall {
  /** The width of the drawing, in its own units. */
  private static final int WIDTH = 1_000;

  private static final int THINNEST = 4;

  /**
   * @param shape sum, fall, rise or level
   */
  public record Step(String name, String shape, BigDecimal amount, int x, int width) {}

  private record Move(String name, BigDecimal from, BigDecimal to, boolean sum) {}

  private final List<Move> moves = new ArrayList<>();
  private BigDecimal level = BigDecimal.ZERO;

  private Waterfall() {}

  static List<Step> of(Pricing quote) {
    BigDecimal listed =
        quote.items().stream()
            .map(Pricing.Line::listTotal)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Waterfall fall = new Waterfall();
    fall.sum("list", listed);
    fall.move("rules", quote.subtotal().subtract(listed));
    fall.move("campaign", quote.discounts().campaign().amount().negate());
    fall.move("coupon", quote.discounts().coupon().amount().negate());
    fall.move("offers", quote.discounts().offer().amount().negate());
    fall.move("shipping", quote.meta().shippingFeeBase());
    BigDecimal waived = quote.shippingFee().subtract(quote.meta().shippingFeeBase());
    if (waived.signum() != 0) {
      fall.move("freeShipping", waived);
    }
    if (!quote.vatIncludedInPrices()) {
      fall.move("vat", quote.vatAmount());
    }
    fall.sum("total", quote.total());
    BigDecimal highest = fall.moves.stream().map(Move::to).reduce(BigDecimal.ZERO, BigDecimal::max);
    return fall.moves.stream().map(move -> drawn(move, highest)).toList();
  }

  private void sum(String name, BigDecimal amount) {
    moves.add(new Move(name, BigDecimal.ZERO, amount, true));
    level = amount;
  }

  private void move(String name, BigDecimal by) {
    moves.add(new Move(name, level, level.add(by), false));
    level = level.add(by);
  }

  private static Step drawn(Move move, BigDecimal highest) {
    BigDecimal amount = move.to().subtract(move.from());
    String direction = List.of("fall", "level", "rise").get(amount.signum() + 1);
    int width = amount.signum() == 0 ? 0 : Math.max(THINNEST, scaled(amount.abs(), highest));
    return new Step(
        move.name(),
        move.sum() ? "sum" : direction,
        amount,
        Math.min(WIDTH - width, scaled(move.from().min(move.to()), highest)),
        width);
  }

  private static int scaled(BigDecimal amount, BigDecimal highest) {
    return highest.signum() == 0
        ? 0
        : amount
            .multiply(BigDecimal.valueOf(WIDTH))
            .divide(highest, 0, RoundingMode.HALF_UP)
            .intValue();
  }
}
