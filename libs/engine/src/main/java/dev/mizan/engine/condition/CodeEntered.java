package dev.mizan.engine.condition;

import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.engine.verdict.Reason;
import dev.mizan.engine.verdict.Verdict;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * @param createdAt of the promotion that needs the code
 */
public record CodeEntered(CouponCode code, Instant createdAt) implements Condition<PricingContext> {
  public static final Reason CODE_NOT_ENTERED =
      Reason.NO_MATCHING_LINE.because("code_not_entered", "Its code was not entered");
  public static final Reason COUPON_CLOSED =
      Reason.NO_MATCHING_LINE.because(
          "coupon_closed", "The coupon with its code is not live, is spent, or is for others");

  public static final Reason COUPON_GONE =
      Reason.NO_MATCHING_LINE.because(
          "coupon_gone", "The coupon that had its code was deleted, or has another code");

  @Override
  public @Nullable Verdict unmet(PricingContext context) {
    if (context.codes().lostItsCoupon(code, createdAt)) {
      return COUPON_GONE.decline();
    }
    return context.codes().entered().contains(code)
        ? COUPON_CLOSED.unless(context.codes().open().contains(code))
        : CODE_NOT_ENTERED.decline();
  }
}
