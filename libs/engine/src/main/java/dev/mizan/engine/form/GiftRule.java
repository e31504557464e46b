package dev.mizan.engine.form;

import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.GiftTerms;
import dev.mizan.engine.promotion.Limit;
import dev.mizan.engine.text.CouponCode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A free item for every cart that meets all of its conditions. */
public record GiftRule(
    @Size(max = MAX_NAME) @Nullable String name,
    @Default("true") boolean isActive,
    @ShopId String giftProductId,
    @ShopId @Nullable String giftVariantId,
    @Min(1) @Max(MAX_QUANTITY) @Default("1") int qty,
    @Nullable BigDecimal minOrderTotal,
    @ShopId @Nullable String requiredProductId,
    @ShopId @Nullable String requiredCategoryId,
    @Nullable Currency currency,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt,
    @Nullable Schedule schedule,
    @Nullable Expression when,
    @Nullable CouponCode couponCode,
    @ShopId @Nullable String group,
    @Size(max = Limit.MOST) @Default("[]") List<Limit> limits,
    @Schema(description = PartOf.DESCRIPTION) @Nullable PartOf partOf,
    @Schema(description = GeneratedName.DESCRIPTION) @Nullable GeneratedName generatedName)
    implements PromotionForm<GiftTerms> {

  @Override
  public Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, schedule);
  }

  @Override
  public Clauses clauses() {
    return new Clauses(when, null, couponCode, group, limits);
  }

  @Override
  public List<Trigger> lineTriggers() {
    return List.of(Trigger.narrowest(null, requiredProductId, null, requiredCategoryId));
  }

  public GiftKey gift() {
    return new GiftKey(giftProductId, giftVariantId);
  }

  @Override
  public void check(Problems problems, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    problems.amount("minOrderTotal", minOrderTotal, amounts.currency());
    Shared.check(this, false, amounts, problems);
  }

  @Override
  public GiftTerms terms(String id, Instant createdAt, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    return new GiftTerms(
        Shared.header(this, id, createdAt, amounts, false, minOrderTotal),
        gift(),
        qty,
        amounts.minorOrZero(minOrderTotal),
        requiredProductId,
        requiredCategoryId);
  }

  @Override
  public List<Reference> listed() {
    return List.of(
        Reference.to("giftProductId", Reference.Type.PRODUCT, giftProductId),
        Reference.to("giftVariantId", Reference.Type.VARIANT, giftVariantId),
        Reference.to("requiredProductId", Reference.Type.PRODUCT, requiredProductId),
        Reference.to("requiredCategoryId", Reference.Type.CATEGORY, requiredCategoryId));
  }
}
