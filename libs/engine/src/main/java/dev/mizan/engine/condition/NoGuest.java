package dev.mizan.engine.condition;

import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Unlike {@link SignedIn} it lets a visitor pass who is not known yet, and may still sign in. */
public record NoGuest() implements Condition<PricingContext> {
  @Override
  public @Nullable Verdict unmet(PricingContext context) {
    return SignedIn.GUEST.unless(!context.cart().guest());
  }
}
