package dev.mizan.engine.form;

import dev.mizan.engine.cart.Trigger;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.condition.Schedule;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.promotion.Clauses;
import dev.mizan.engine.promotion.Conditions;
import dev.mizan.engine.promotion.Limit;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.text.CouponCode;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A price rule: it changes the unit price of the lines that meet all of its conditions. */
public record Rule(
    @Size(max = MAX_NAME) @Nullable String name,
    @Default("true") boolean active,
    @Default("0") int priority,
    @Default("{}") Conditions conditions,
    Effects effects,
    @Min(1) @Nullable Long maxUses,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt,
    @Nullable Schedule schedule,
    @Nullable Expression when,
    @Nullable Expression target,
    @ShopId @Nullable String group,
    @Size(max = Limit.MOST) @Default("[]") List<Limit> limits,
    @Schema(description = GeneratedName.DESCRIPTION) @Nullable GeneratedName generatedName)
    implements PromotionForm<RuleTerms> {

  public record Effects(
      @Nullable BigDecimal specialPrice,
      @Nullable BigDecimal percentOff,
      @Nullable BigDecimal amountOff,
      @Size(min = 1, max = MAX_NAME) @Nullable String badge,
      @ShopId @Nullable String giftSku)
      implements Body {

    @Override
    public void check(Problems problems, Shop shop) {
      long priceEffects =
          Stream.of(specialPrice, percentOff, amountOff).filter(Objects::nonNull).count();
      if (priceEffects > 1) {
        problems.reject(
            ProblemCode.CHOOSE_ONE.of(
                "may have only one of specialPrice, percentOff and amountOff"));
      } else if (priceEffects == 0
          && badge == null
          && giftSku == null
          && problems.isSoundInside()) {
        problems.reject(
            ProblemCode.NO_EFFECT.of(
                "needs one of specialPrice, percentOff, amountOff, badge and giftSku"));
      }
      problems.percent("percentOff", percentOff);
    }
  }

  @Override
  public Lifetime lifetime() {
    return new Lifetime(active, startAt, endAt, schedule);
  }

  public Rule withActive(boolean switchedOn) {
    return new Rule(
        name,
        switchedOn,
        priority,
        conditions,
        effects,
        maxUses,
        startAt,
        endAt,
        schedule,
        when,
        target,
        group,
        limits,
        generatedName);
  }

  @Override
  public Clauses clauses() {
    return new Clauses(when, target, null, group, limits);
  }

  @Override
  public @Nullable CouponCode unlockedBy() {
    return conditions.couponCode();
  }

  @Override
  public String standIn() {
    return "{\"active\": false, " + NEVER + "}";
  }

  @Override
  public List<Trigger> lineTriggers() {
    return List.of(
        Trigger.narrowest(
            conditions.variantId(),
            conditions.productId(),
            conditions.brandId(),
            conditions.categoryId()));
  }

  @Override
  public void check(Problems problems, Shop shop) {
    Amounts amounts = new Amounts(conditions.currency(), shop);
    Currency currency = amounts.currency();
    problems.in("effects").amount("specialPrice", effects.specialPrice(), currency);
    problems.in("effects").amount("amountOff", effects.amountOff(), currency);
    Shared.check(this, false, amounts, problems);
  }

  @Override
  public RuleTerms terms(String id, Instant createdAt, Shop shop) {
    Amounts amounts = new Amounts(conditions.currency(), shop);

    BigDecimal percentOff = effects.percentOff();
    return new RuleTerms(
        Shared.header(
            this, id, createdAt, amounts, false, effects.specialPrice(), effects.amountOff()),
        priority,
        conditions,
        amounts.minor(effects.specialPrice()),
        percentOff == null ? null : Percent.aboveZero(percentOff),
        amounts.minor(effects.amountOff()),
        effects.badge(),
        effects.giftSku(),
        maxUses);
  }

  @Override
  public List<Reference> listed() {
    return List.of(
        Reference.to("conditions.variantId", Reference.Type.VARIANT, conditions.variantId()),
        Reference.to("conditions.productId", Reference.Type.PRODUCT, conditions.productId()),
        Reference.to("conditions.categoryId", Reference.Type.CATEGORY, conditions.categoryId()),
        Reference.to("conditions.brandId", Reference.Type.BRAND, conditions.brandId()),
        Reference.to("effects.giftSku", Reference.Type.SKU, effects.giftSku()));
  }
}
