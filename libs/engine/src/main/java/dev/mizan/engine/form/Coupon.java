package dev.mizan.engine.form;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.condition.Targets;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Implied;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.Limit;
import dev.mizan.engine.text.CouponCode;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A discount on the cart for whoever enters its code. */
public record Coupon(
    CouponCode code,
    @Size(max = MAX_NAME) @Nullable String name,
    @Default("true") boolean isActive,
    Type type,
    @Implied(by = "tiers", value = "0") @Implied(by = "type", is = "unlock", value = "0")
        BigDecimal value,
    @Nullable BigDecimal minOrderTotal,
    @Nullable BigDecimal maxDiscount,
    @Min(1) @Nullable Long usageLimit,
    @Min(1) @Nullable Long usagePerUser,
    @Nullable BigDecimal budget,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> productIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> categoryIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> excludeProductIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> excludeCategoryIds,
    @Default("false") boolean excludeDiscounted,
    @Size(max = MAX_TARGETS) @Default("[]") List<String> customerIds,
    @Default("false") boolean firstOrderOnly,
    @Nullable Currency currency,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt,
    @Nullable Schedule schedule,
    @Schema(description = "Among the codes of one cart; lower first") @Default("100") int priority,
    @Size(max = Tier.MOST) @Default("[]") List<Tier> tiers,
    @Nullable BigDecimal perSpend,
    @Nullable Expression when,
    @Nullable Expression target,
    @ShopId @Nullable String group,
    @Size(max = Limit.MOST) @Default("[]") List<Limit> limits,
    @Schema(description = "Only its personal and single-use codes work, and not its own")
        @Default("false")
        boolean issuedOnly,
    @Schema(description = PartOf.DESCRIPTION) @Nullable PartOf partOf,
    @Schema(description = GeneratedName.DESCRIPTION) @Nullable GeneratedName generatedName)
    implements PromotionForm<CouponTerms> {

  public enum Type {
    @JsonProperty("percent")
    PERCENT,
    @JsonProperty("fixed")
    FIXED,
    /** No discount of its own. It gives its dates and limits to what its code unlocks. */
    @JsonProperty("unlock")
    UNLOCK
  }

  @Override
  public Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, schedule);
  }

  @Override
  public void check(Problems problems, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    if (type == Type.UNLOCK) {
      refuseADiscount(problems);
    } else {
      valued().check(amounts, problems);
    }
    problems.amount("minOrderTotal", minOrderTotal, amounts.currency());
    problems.amount("maxDiscount", maxDiscount, amounts.currency());
    problems.amount("budget", budget, amounts.currency());
    Shared.check(this, false, amounts, problems);
  }

  @Override
  public CouponTerms terms(String id, Instant createdAt, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    return new CouponTerms(
        Shared.header(
            this,
            id,
            createdAt,
            amounts,
            valued().holdsAnAmount(),
            minOrderTotal,
            maxDiscount,
            budget),
        code,
        valued().discount(maxDiscount, amounts),
        amounts.minorOrZero(minOrderTotal),
        Targets.of(
            productIds, categoryIds, excludeProductIds, excludeCategoryIds, excludeDiscounted),
        usageLimit,
        usagePerUser,
        amounts.minor(budget),
        customerIds.isEmpty() ? null : Set.copyOf(customerIds),
        firstOrderOnly,
        priority,
        type == Type.UNLOCK);
  }

  @Override
  public List<Warning> warnings() {
    return valued().warnings();
  }

  @Override
  public List<Reference> listed() {
    return Reference.ofTargets(productIds, categoryIds, excludeProductIds, excludeCategoryIds);
  }

  @Override
  public List<Reference> references() {
    List<Reference> all = PromotionForm.super.references();
    all.add(new Reference("customerIds", Reference.Type.CUSTOMER, customerIds));
    return all;
  }

  @Override
  public int listedIds() {
    return PromotionForm.super.listedIds() + customerIds.size();
  }

  @Override
  public Clauses clauses() {
    return new Clauses(when, target, null, group, limits);
  }

  @Override
  public int level() {
    return issuedOnly || type == Type.UNLOCK || valued().isStepped()
        ? CURRENT
        : PromotionForm.super.level();
  }

  @Override
  public String standIn() {
    return "{\"isActive\": false, \"type\": \"fixed\", \"value\": 0, " + NEVER + "}";
  }

  @Override
  public List<Trigger> lineTriggers() {
    return List.of(Trigger.of(Trigger.Dimension.CODE, code.value()));
  }

  private Valued valued() {
    return new Valued(
        type == Type.PERCENT ? DiscountType.PERCENT : DiscountType.FIXED, value, tiers, perSpend);
  }

  private void refuseADiscount(Problems problems) {
    BiConsumer<String, Boolean> refuse =
        (field, given) -> {
          if (given) {
            problems.add(
                field,
                ProblemCode.NOT_FOR_THIS_TYPE.of(
                    "is not for an unlock coupon; put it on what the code unlocks"));
          }
        };
    refuse.accept("value", value.signum() != 0);
    refuse.accept("minOrderTotal", minOrderTotal != null && minOrderTotal.signum() != 0);
    refuse.accept("maxDiscount", maxDiscount != null);
    refuse.accept("budget", budget != null);
    refuse.accept("tiers", !tiers.isEmpty());
    refuse.accept("perSpend", perSpend != null);
    refuse.accept("when", when != null);
    refuse.accept("target", target != null);
    refuse.accept("group", group != null);
    refuse.accept("currency", currency != null);
    refuse.accept("excludeDiscounted", excludeDiscounted);
    listed().forEach(list -> refuse.accept(list.field(), !list.ids().isEmpty()));
  }
}
