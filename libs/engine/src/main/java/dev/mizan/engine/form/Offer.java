package dev.mizan.engine.form;

import dev.mizan.engine.benefit.BuyXGetY;
import dev.mizan.engine.benefit.Deal;
import dev.mizan.engine.benefit.Discount;
import dev.mizan.engine.benefit.Effect;
import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.condition.Targets;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.Limit;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.engine.text.CouponCode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A benefit that applies by itself after the coupon, and may stack with others. */
public record Offer(
    @Size(max = MAX_NAME) @Nullable String name,
    @Size(max = MAX_NAME) @Nullable String nameHe,
    @Size(max = MAX_NAME) @Nullable String nameAr,
    @Default("true") boolean isActive,
    OfferType type,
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
    @Nullable Schedule schedule,
    @Size(max = Tier.MOST) @Default("[]") List<Tier> tiers,
    @Nullable BigDecimal perSpend,
    @Schema(description = "The parts of a deal's set that are paid in full")
        @Size(max = Deal.MAX_PARTS)
        @Default("[]")
        List<Deal.Part> buy,
    @Schema(description = "The parts of a deal's set that are rewarded")
        @Size(max = Deal.MAX_PARTS)
        @Default("[]")
        List<Deal.Part> get,
    @Nullable OfferEffect effect,
    @Schema(description = "By default dearest with setPrice, and otherwise cheapest")
        Deal.@Nullable Pick pick,
    @Min(1) @Nullable Long maxSets,
    @Nullable Expression when,
    @Nullable Expression target,
    @Nullable CouponCode couponCode,
    @ShopId @Nullable String group,
    @Size(max = Limit.MOST) @Default("[]") List<Limit> limits,
    @Schema(
            description =
                "For PERCENT_OFF and FIXED_OFF: shipping is free too, once its lines come to this")
        @Nullable BigDecimal freeShippingFrom,
    @Schema(description = GeneratedName.DESCRIPTION) @Nullable GeneratedName generatedName)
    implements PromotionForm<OfferTerms> {

  @Override
  public Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, schedule);
  }

  @Override
  public void check(Problems problems, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    if (problems.isSound("type")) {
      OfferCheck.ofItsType(this, amounts, problems);
    }
    problems.amount("maxDiscount", maxDiscount, amounts.currency());
    problems.amount("minTotal", minTotal, amounts.currency());
    problems.amount("freeShippingFrom", freeShippingFrom, amounts.currency());
    problems.amount("budget", budget, amounts.currency());
    Shared.check(this, type == OfferType.DEAL, amounts, problems);
  }

  @Override
  public OfferTerms terms(String id, Instant createdAt, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    Valued valued = valued();
    GiftKey gift = gift();
    Effect compiled = effect == null ? null : effect.terms(amounts);
    return new OfferTerms(
        Shared.header(
            this,
            id,
            createdAt,
            amounts,
            valued != null && valued.holdsAnAmount(),
            maxDiscount,
            minTotal,
            budget,
            freeShippingFrom,
            effect == null ? null : effect.amount()),
        nameHe,
        nameAr,
        type,
        priority,
        stackable,
        amounts.minorOrZero(minTotal),
        Targets.of(
            productIds, categoryIds, excludeProductIds, excludeCategoryIds, excludeDiscounted),
        valued == null
            ? Discount.nothing(amounts.minor(maxDiscount))
            : valued
                .discount(maxDiscount, amounts)
                .withFreeShippingFrom(amounts.minor(freeShippingFrom)),
        gift == null ? null : new BuyXGetY(buyProductId, buyVariantId, buyQty, gift, getQty),
        amounts.minor(budget),
        type == OfferType.DEAL ? deal(Objects.requireNonNull(compiled)) : null,
        type == OfferType.SHIPPING_OFF ? compiled : null);
  }

  @Override
  public List<Warning> warnings() {
    Valued valued = valued();
    return valued == null ? List.of() : valued.warnings();
  }

  @Override
  public List<Reference> listed() {
    List<Reference> all =
        new ArrayList<>(
            Reference.ofTargets(productIds, categoryIds, excludeProductIds, excludeCategoryIds));
    if (type == OfferType.BUY_X_GET_Y) {
      all.add(Reference.to("buyProductId", Reference.Type.PRODUCT, buyProductId));
      all.add(Reference.to("buyVariantId", Reference.Type.VARIANT, buyVariantId));
      all.add(Reference.to("getProductId", Reference.Type.PRODUCT, getProductId));
      all.add(Reference.to("getVariantId", Reference.Type.VARIANT, getVariantId));
    }
    return all;
  }

  /** Null for the types that give none. */
  public @Nullable GiftKey gift() {
    return type == OfferType.BUY_X_GET_Y && getProductId != null
        ? new GiftKey(getProductId, getVariantId)
        : null;
  }

  @Override
  public Clauses clauses() {
    return new Clauses(when, target, couponCode, group, limits);
  }

  @Override
  public Map<String, Expression> expressions() {
    Map<String, Expression> all = PromotionForm.super.expressions();
    BiConsumer<String, List<Deal.Part>> add =
        (field, parts) -> {
          for (int i = 0; i < parts.size(); i++) {
            Expression of = parts.get(i).of();
            if (of != null) {
              all.put(field + "[" + i + "].of", of);
            }
          }
        };
    add.accept("buy", buy);
    add.accept("get", get);
    return all;
  }

  @Override
  public int level() {
    return type.level() > FIRST || !tiers.isEmpty() || perSpend != null
        ? CURRENT
        : PromotionForm.super.level();
  }

  @Override
  public String standIn() {
    return "{\"isActive\": false, \"type\": \"FREE_SHIPPING\", " + NEVER + "}";
  }

  @Override
  public List<Trigger> lineTriggers() {
    return type == OfferType.BUY_X_GET_Y && (buyVariantId != null || buyProductId != null)
        ? List.of(Trigger.narrowest(buyVariantId, buyProductId, null, null))
        : Trigger.listed(productIds, categoryIds);
  }

  /** Null for the types that have no {@code value}. */
  @Nullable Valued valued() {
    return type.value() == OfferType.Value.NONE
        ? null
        : new Valued(
            type.value() == OfferType.Value.PERCENT ? DiscountType.PERCENT : DiscountType.FIXED,
            Objects.requireNonNullElse(value, BigDecimal.ZERO),
            tiers,
            perSpend);
  }

  private Deal deal(Effect compiled) {
    return new Deal(
        buy,
        get,
        compiled,
        Objects.requireNonNullElse(
            pick,
            compiled.type() == Effect.Type.TOTAL_PRICE ? Deal.Pick.DEAREST : Deal.Pick.CHEAPEST),
        maxSets);
  }
}
