package dev.mizan.pricing.quote;

import dev.mizan.pricing.cart.StoredCart;
import org.jspecify.annotations.Nullable;

/** What a checkout of a stored cart would do to the order that was last made from it. It blocks. */
public interface UnpaidOrders {
  /** The id of the order whose holds count as free in a quote of the cart. */
  @Nullable String freedBy(StoredCart cart);

  /** The order that would be cancelled. */
  CartQuote.@Nullable ReplacedOrder replacedBy(StoredCart cart);
}
