package dev.mizan.engine.condition;

import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Without its group nobody knows what a promotion combines with, so it gives nothing. */
public record GroupIsSound(String groupId) implements Condition<PricingContext> {
  public static final Reason GROUP_MISSING =
      Reason.NOT_COMBINABLE.because(
          "group_missing", "Its group, or one that its group shuts out, does not exist");

  @Override
  public @Nullable Verdict unmet(PricingContext context) {
    return GROUP_MISSING.unless(!context.brokenGroups().contains(groupId));
  }
}
