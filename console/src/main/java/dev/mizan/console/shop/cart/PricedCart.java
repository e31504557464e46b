package dev.mizan.console.shop.cart;

import dev.mizan.console.shop.quote.Line;
import dev.mizan.console.shop.quote.Quote;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param unavailable variants that are no longer on sale, which the total leaves out
 * @param quote absent where nothing else is left
 */
public record PricedCart(List<Line> lines, List<String> unavailable, @Nullable Quote quote) {
  PricedCart besides(List<String> gone) {
    return new PricedCart(lines, gone, quote);
  }
}
