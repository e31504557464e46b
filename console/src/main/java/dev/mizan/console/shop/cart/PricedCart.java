package dev.mizan.console.shop.cart;

import dev.mizan.console.shop.quote.Line;
import dev.mizan.console.shop.quote.Quote;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param unavailable variants that are no longer on sale, which the total leaves out
 * @param quote absent for a guest, whom the API gives the price rules alone
 */
public record PricedCart(
    List<Line> lines, List<String> unavailable, BigDecimal total, @Nullable Quote quote) {
  PricedCart besides(List<String> gone) {
    return new PricedCart(lines, gone, total, quote);
  }
}
