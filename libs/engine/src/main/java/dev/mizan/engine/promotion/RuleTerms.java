package dev.mizan.engine.promotion;

import dev.mizan.engine.benefit.UnitBenefit;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.condition.GiftsAccepted;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.text.CouponCode;
import org.jspecify.annotations.Nullable;

/** At most one of {@code specialPrice}, {@code percentOff} and {@code amountOff} is present. */
public record RuleTerms(
    Header header,
    int priority,
    Conditions conditions,
    @Nullable Long specialPrice,
    @Nullable Percent percentOff,
    @Nullable Long amountOff,
    @Nullable String badge,
    @Nullable String giftSku,
    @Nullable Long maxUses)
    implements Terms {

  @Override
  public Promotion<UnitBenefit> compile() {
    UnitBenefit benefit = benefit();
    Condition<PricingContext> when = conditions.when(header);

    return new Promotion<>(
        header,
        givesOnlyAGift() ? All.of(when, new GiftsAccepted()) : when,
        header.narrow(conditions.target()),
        benefit,
        new Limits(maxUses, null));
  }

  public boolean givesOnlyAGift() {
    return giftSku != null && specialPrice == null && amountOff == null && percentOff == null;
  }

  private UnitBenefit benefit() {
    if (specialPrice != null) {
      return UnitBenefit.specialPrice(specialPrice);
    } else if (amountOff != null) {
      return UnitBenefit.amountOff(amountOff);
    }
    return percentOff == null ? UnitBenefit.NONE : UnitBenefit.percentOff(percentOff);
  }

  @Override
  public @Nullable CouponCode unlockedBy() {
    return conditions.couponCode();
  }

  public RuleTerms with(Header other) {
    return new RuleTerms(
        other, priority, conditions, specialPrice, percentOff, amountOff, badge, giftSku, maxUses);
  }
}
