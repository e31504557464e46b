package dev.mizan.engine.cart;

import java.util.ArrayList;
import java.util.List;

/**
 * A line with its unit price.
 *
 * @param position its place in the cart
 * @param unitsInDeals how many of its units have served a deal
 */
public record PricedLine(int position, Line line, long unitPrice, long unitsInDeals) {
  public PricedLine(int position, Line line, long unitPrice) {
    this(position, line, unitPrice, 0);
  }

  public static List<PricedLine> atBasePrices(List<Line> lines) {
    List<PricedLine> priced = new ArrayList<>(lines.size());
    for (Line line : lines) {
      priced.add(new PricedLine(priced.size(), line, line.basePrice()));
    }
    return priced;
  }

  public Article article() {
    return line.article();
  }

  public long quantity() {
    return line.quantity();
  }

  public long unitSaving() {
    return line.basePrice() - unitPrice;
  }

  /** As a {@code when} sees it, and the conditions of a deal. */
  public PricedLine beforeDeals() {
    return unitsInDeals == 0 ? this : new PricedLine(position, line, unitPrice);
  }
}
