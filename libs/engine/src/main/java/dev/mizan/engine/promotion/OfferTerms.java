package dev.mizan.engine.promotion;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.benefit.BuyXGetY;
import dev.mizan.engine.benefit.Deal;
import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.benefit.Effect;
import dev.mizan.engine.cart.ManualDiscount;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.condition.HasLine;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.condition.MinSpend;
import dev.mizan.engine.condition.Targets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param discount only a cap, for the types that take no money off the lines
 * @param buyGet present for {@code BUY_X_GET_Y} alone
 */
public record OfferTerms(
    Header header,
    @Nullable String nameHe,
    @Nullable String nameAr,
    OfferType type,
    int priority,
    boolean stackable,
    long minTotal,
    Targets targets,
    Discount discount,
    @Nullable BuyXGetY buyGet,
    @Nullable Long budget,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Deal deal,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Effect shippingEffect)
    implements Terms {

  /** Its name is the reason. */
  public static OfferTerms of(ManualDiscount manual) {
    return new OfferTerms(
        new Header(
            "manual",
            manual.reason(),
            Instant.EPOCH,
            new Lifetime(true, null, null, null),
            null,
            null),
        null,
        null,
        OfferType.MANUAL,
        0,
        true,
        0,
        Targets.of(List.of(), List.of(), List.of(), List.of(), false),
        new Discount(manual.percent(), manual.amount(), null, null, null, null),
        null,
        null,
        null,
        null);
  }

  @Override
  public Promotion<Benefit> compile() {
    Condition<PricedLine> target = header.narrow(targets);
    return new Promotion<>(
        header,
        All.of(header.open(), new HasLine(target), header.when(), new MinSpend(minTotal)),
        target,
        type.benefitOf(this),
        new Limits(null, budget));
  }

  public OfferTerms withTargets(Targets narrowed) {
    return new OfferTerms(
        header,
        nameHe,
        nameAr,
        type,
        priority,
        stackable,
        minTotal,
        narrowed,
        discount,
        buyGet,
        budget,
        deal,
        shippingEffect);
  }
}
