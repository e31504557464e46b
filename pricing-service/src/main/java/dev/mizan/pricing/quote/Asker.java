package dev.mizan.pricing.quote;

import dev.mizan.engine.cart.Customer;
import dev.mizan.pricing.throttle.Guesser;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a request says of who asks, beside the cart's customer.
 *
 * @param guesser unknown codes count against this one too
 * @param stated lays what the request says of the customer over what is stored
 */
public record Asker(@Nullable Guesser guesser, UnaryOperator<Customer> stated) {
  static final Asker PLAIN = new Asker(null, UnaryOperator.identity());
}
