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
import dev.mizan.engine.promotion.CampaignTerms;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.Limit;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A discount on the cart that needs no code. One campaign applies to a quote. */
public record Campaign(
    @Size(max = MAX_NAME) @Nullable String name,
    @Default("true") boolean isActive,
    DiscountType type,
    @Implied(by = "tiers", value = "0") BigDecimal value,
    @Schema(description = "Left out, it follows from the list that is given")
        @Implied(by = "productIds", value = "products")
        @Implied(by = "categoryIds", value = "categories")
        @Default("\"all\"")
        AppliesTo appliesTo,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> productIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> categoryIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> excludeProductIds,
    @ShopId @Size(max = MAX_TARGETS) @Default("[]") List<String> excludeCategoryIds,
    @Default("false") boolean excludeDiscounted,
    @Default("100") int priority,
    @Nullable BigDecimal budget,
    @Nullable Currency currency,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt,
    @Nullable Schedule schedule,
    @Size(max = Tier.MOST) @Default("[]") List<Tier> tiers,
    @Nullable BigDecimal perSpend,
    @Nullable Expression when,
    @Nullable Expression target,
    @ShopId @Nullable String group,
    @Size(max = Limit.MOST) @Default("[]") List<Limit> limits)
    implements PromotionForm<CampaignTerms> {

  public enum AppliesTo {
    @JsonProperty("all")
    ALL,
    @JsonProperty("products")
    PRODUCTS,
    @JsonProperty("categories")
    CATEGORIES
  }

  @Override
  public Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, schedule);
  }

  @Override
  public void check(Problems problems, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    valued().check(amounts, problems);
    problems.amount("budget", budget, amounts.currency());
    if (problems.isSound("appliesTo")) {
      checkList("productIds", productIds, AppliesTo.PRODUCTS, "products", problems);
      checkList("categoryIds", categoryIds, AppliesTo.CATEGORIES, "categories", problems);
    }
    Shared.check(this, false, amounts, problems);
  }

  private void checkList(
      String field, List<String> ids, AppliesTo mode, String modeName, Problems problems) {
    if (appliesTo == mode && ids.isEmpty()) {
      problems.add(
          field, ProblemCode.REQUIRED.of("must not be empty when appliesTo is " + modeName));
    } else if (appliesTo != mode && !ids.isEmpty()) {
      problems.add(
          field, ProblemCode.NOT_FOR_THIS_TYPE.of("must be empty unless appliesTo is " + modeName));
    }
  }

  @Override
  public CampaignTerms terms(String id, Instant createdAt, Shop shop) {
    Amounts amounts = new Amounts(currency, shop);
    return new CampaignTerms(
        Shared.header(this, id, createdAt, amounts, valued().holdsAnAmount(), budget),
        priority,
        valued().discount(null, amounts),
        Targets.of(
            appliesTo == AppliesTo.PRODUCTS ? productIds : List.of(),
            appliesTo == AppliesTo.CATEGORIES ? categoryIds : List.of(),
            excludeProductIds,
            excludeCategoryIds,
            excludeDiscounted),
        amounts.minor(budget));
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
  public Clauses clauses() {
    return new Clauses(when, target, null, group, limits);
  }

  @Override
  public int level() {
    return valued().isStepped() ? CURRENT : PromotionForm.super.level();
  }

  /** The first level cannot compile a percentage of 0. */
  @Override
  public String standIn() {
    return "{\"isActive\": false, \"value\": 1, " + NEVER + "}";
  }

  @Override
  public List<Trigger> lineTriggers() {
    return Trigger.listed(
        appliesTo == AppliesTo.PRODUCTS ? productIds : List.of(),
        appliesTo == AppliesTo.CATEGORIES ? categoryIds : List.of());
  }

  private Valued valued() {
    return new Valued(type, value, tiers, perSpend);
  }
}
