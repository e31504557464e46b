package dev.mizan.pricing.quote;

import dev.mizan.engine.cart.Cart;
import dev.mizan.engine.quote.Quote;
import dev.mizan.pricing.cart.StoredCart;
import dev.mizan.pricing.points.Tender;
import dev.mizan.pricing.shipping.Delivery;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A quote, both as the pipeline left it and as JSON shows it.
 *
 * @param storedCart the cart that was priced, or null where the request had its own items
 */
public record Priced(
    Cart cart,
    Quote quote,
    Tender tender,
    QuoteView view,
    Delivery delivery,
    @Nullable StoredCart storedCart,
    Instant at) {

  /** For a quote with the same amounts. */
  public Priced withQuote(Quote amended) {
    return new Priced(
        cart, amended, tender, QuoteView.of(amended, tender), delivery, storedCart, at);
  }
}
