package dev.mizan.engine.promotion;

import static dev.mizan.engine.cart.Trigger.Dimension.BRAND;
import static dev.mizan.engine.cart.Trigger.Dimension.CATEGORY;
import static dev.mizan.engine.cart.Trigger.Dimension.PRODUCT;
import static dev.mizan.engine.cart.Trigger.Dimension.VARIANT;

import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.cart.Line;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.cart.PricingContext;
import dev.mizan.engine.condition.All;
import dev.mizan.engine.condition.CodeEntered;
import dev.mizan.engine.condition.Condition;
import dev.mizan.engine.condition.ForAccountType;
import dev.mizan.engine.condition.LineIs;
import dev.mizan.engine.condition.MinQuantity;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.text.CouponCode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** The conditions that a price rule can name, and what each compiles into. */
public record Conditions(
    @ShopId @Nullable String variantId,
    @ShopId @Nullable String productId,
    @ShopId @Nullable String categoryId,
    @ShopId @Nullable String brandId,
    @Nullable Currency currency,
    @Min(1) @Max(Line.MAX_QUANTITY) @Nullable Integer minQty,
    @Nullable AccountType accountType,
    @Nullable CouponCode couponCode)
    implements Body {

  Condition<PricingContext> when(Header header) {
    return All.of(
        header.open(),
        accountType == null ? null : new ForAccountType(accountType),
        couponCode == null ? null : new CodeEntered(couponCode, header.createdAt()),
        header.when());
  }

  /** The narrowest comes first, since lines are looked up by it. */
  public Condition<PricedLine> target() {
    return All.of(
        LineIs.ifNamed(VARIANT, variantId),
        LineIs.ifNamed(PRODUCT, productId),
        LineIs.ifNamed(CATEGORY, categoryId),
        LineIs.ifNamed(BRAND, brandId),
        minQty == null ? null : new MinQuantity(minQty));
  }
}
