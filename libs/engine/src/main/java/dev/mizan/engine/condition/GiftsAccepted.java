package dev.mizan.engine.condition;

import dev.mizan.engine.cart.DeclineGifts;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import org.jspecify.annotations.Nullable;

public record GiftsAccepted() implements Condition<PricingContext> {
  public static final Reason GIFTS_DECLINED =
      Reason.NOTHING_TO_GIVE.because("gifts_declined", "The customer declined gifts");

  @Override
  public @Nullable Verdict unmet(PricingContext context) {
    return GIFTS_DECLINED.unless(context.cart().declineGifts() != DeclineGifts.ALL);
  }
}
