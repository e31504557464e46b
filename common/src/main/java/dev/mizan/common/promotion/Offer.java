package dev.mizan.common.promotion;

import dev.mizan.common.input.Default;
import dev.mizan.common.input.EndOfDay;
import dev.mizan.common.input.Problems;
import dev.mizan.common.input.ShopId;
import dev.mizan.common.shop.Shop;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A benefit that applies by itself after the coupon, and may stack with others. */
public record Offer(
    @Size(max = MAX_NAME) @Nullable String name,
    @Size(max = MAX_NAME) @Nullable String nameHe,
    @Size(max = MAX_NAME) @Nullable String nameAr,
    @Default("true") boolean isActive,
    Type type,
    @Nullable BigDecimal value,
    @Nullable BigDecimal maxDiscount,
    @Nullable BigDecimal minTotal,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> productIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> categoryIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> excludeProductIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> excludeCategoryIds,
    @Default("false") boolean excludeDiscounted,
    @Default("true") boolean stackable,
    @Default("100") int priority,
    @ShopId @Nullable String buyProductId,
    @ShopId @Nullable String buyVariantId,
    @Min(1) @Max(MAX_QUANTITY) @Default("1") int buyQty,
    @ShopId @Nullable String getProductId,
    @ShopId @Nullable String getVariantId,
    @Min(1) @Max(MAX_QUANTITY) @Default("1") int getQty,
    @Nullable BigDecimal budget,
    @Nullable Currency currency,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt,
    @Nullable Schedule schedule)
    implements Promotion<OfferTerms> {

  public enum Type {
    PERCENT_OFF,
    FIXED_OFF,
    FREE_SHIPPING,
    BUY_X_GET_Y
  }

  @Override
  public Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, schedule);
  }

  @Override
  public void check(Problems problems, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    if (problems.isSound("type")) {
      DiscountType discountType = discountType();
      if (discountType != null) {
        problems.require("value", value, "for " + type);
        if (value != null) {
          discountType.checkValue(value, amounts, problems);
        }
      } else if (type == Type.BUY_X_GET_Y) {
        problems.require("getProductId", getProductId, "for " + type);
      }
    }
    problems.amount("maxDiscount", maxDiscount, amounts.currency());
    problems.amount("minTotal", minTotal, amounts.currency());
    problems.amount("budget", budget, amounts.currency());
    lifetime().check(problems);
  }

  @Override
  public OfferTerms terms(String id, Instant createdAt, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    DiscountType discountType = discountType();
    Currency only =
        amounts.restriction(type == Type.FIXED_OFF ? value : null, maxDiscount, minTotal, budget);
    return new OfferTerms(
        new Header(id, name, createdAt, lifetime(), only),
        nameHe,
        nameAr,
        type,
        priority,
        stackable,
        amounts.minorOrZero(minTotal),
        Targets.of(
            productIds, categoryIds, excludeProductIds, excludeCategoryIds, excludeDiscounted),
        discountType == null || value == null
            ? Discount.NONE
            : discountType.discount(value, maxDiscount, amounts),
        type == Type.BUY_X_GET_Y && getProductId != null
            ? new OfferTerms.BuyGet(
                buyProductId, buyVariantId, buyQty, new GiftKey(getProductId, getVariantId), getQty)
            : null,
        amounts.minor(budget));
  }

  private @Nullable DiscountType discountType() {
    return switch (type) {
      case PERCENT_OFF -> DiscountType.PERCENT;
      case FIXED_OFF -> DiscountType.FIXED;
      case FREE_SHIPPING, BUY_X_GET_Y -> null;
    };
  }
}
