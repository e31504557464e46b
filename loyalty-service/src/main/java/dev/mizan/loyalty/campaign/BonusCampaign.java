package dev.mizan.loyalty.campaign;

import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Levelled;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.language.ExpressionCheck;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.points.Bonus;
import dev.mizan.engine.points.Gives;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.loyalty.rates.LoyaltySettings;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Extra points, a code or credit for an order, an occasion, or an activity of some type. */
public record BonusCampaign(
    @Size(max = 200) @Nullable String name,
    @Schema(
            description =
                "ORDER, BIRTHDAY, ANNIVERSARY, TIER_REACHED, REFERRED, REFERRAL_EARNED, or the type of an activity",
            examples = "ORDER")
        @ShopId
        String trigger,
    @Min(1) @Max(LoyaltySettings.MAX_POINTS) @Nullable Long points,
    @Schema(description = "2 doubles an order's cashback") @Min(1) @Max(1_000)
        @Nullable BigDecimal multiplier,
    @Schema(description = "Held against the goods that are not refunded")
        @Nullable BigDecimal minOrderTotal,
    @Min(1) @Nullable Integer perCustomerLimit,
    @Default("true") boolean isActive,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt,
    @Nullable Gives gives,
    @Schema(description = "For TIER_REACHED") @Size(min = 1, max = 100) @Nullable String tier,
    @Schema(description = "For ORDER") @Nullable Expression when,
    @Schema(description = "The lines whose cashback is multiplied") @Nullable Expression target)
    implements Body, Levelled {

  public static final String ORDER = "ORDER";
  public static final String BIRTHDAY = "BIRTHDAY";
  public static final String ANNIVERSARY = "ANNIVERSARY";
  static final String TIER_REACHED = "TIER_REACHED";

  @Override
  public void check(Problems problems, Shop shop) {
    if (points != null && multiplier != null) {
      problems.add(
          "multiplier", ProblemCode.NOT_FOR_THIS_TYPE.of("cannot be given together with points"));
    } else if (gives != null && (points != null || multiplier != null)) {
      problems.add(
          "gives",
          ProblemCode.NOT_FOR_THIS_TYPE.of("cannot be given together with points or a multiplier"));
    } else if (points == null
        && multiplier == null
        && gives == null
        && problems.isSound("multiplier")
        && problems.isSound("gives")) {
      problems.add(
          "points",
          ProblemCode.CHOOSE_ONE.of("is required, unless there is a multiplier or gives"));
    }
    if (tier != null && !trigger.equals(TIER_REACHED)) {
      problems.add("tier", ProblemCode.NOT_FOR_THIS_TYPE.of("needs the trigger " + TIER_REACHED));
    }
    if (when != null && !trigger.equals(ORDER)) {
      problems.add("when", ProblemCode.ONLY_FOR_ORDERS.of("needs the trigger ORDER"));
    }
    if (target != null && multiplier == null) {
      problems.add(
          "target",
          ProblemCode.ONLY_FOR_ORDERS.of("needs a multiplier; to ask for certain goods, use when"));
    }
    ExpressionCheck.onCart(when, shop.currency(), problems.in("when"));
    ExpressionCheck.onLine(target, shop.currency(), problems.in("target"));
    if (multiplier != null && multiplier.scale() > 4) {
      problems.add(
          "multiplier", ProblemCode.TOO_MANY_DECIMALS.of("must have at most 4 decimals", 4));
    }
    problems.amount("minOrderTotal", minOrderTotal, shop.currency());
    if (problems.isSound("trigger") && !trigger.equals(ORDER)) {
      if (multiplier != null) {
        problems.add(
            "multiplier",
            ProblemCode.ONLY_FOR_ORDERS.of(
                "needs the trigger ORDER, since it multiplies cashback"));
      }
      if (minOrderTotal != null && minOrderTotal.signum() > 0) {
        problems.add("minOrderTotal", ProblemCode.ONLY_FOR_ORDERS.of("needs the trigger ORDER"));
      }
    }
    lifetime().check(problems);
  }

  boolean isLive(String forTrigger, Instant moment, Shop shop) {
    return trigger.equals(forTrigger) && lifetime().isLive(moment, shop.zone());
  }

  @Override
  public int level() {
    return gives == null && tier == null && when == null && target == null ? FIRST : CURRENT;
  }

  @Override
  public String standIn() {
    return "{\"isActive\": false}";
  }

  Bonus bonus(String id, Shop shop) {
    Long fixed = gives == null ? points : gives.points();
    return new Bonus(
        id,
        fixed == null ? 0 : fixed,
        multiplier,
        minOrderTotal == null ? 0 : Money.ofMajor(minOrderTotal, shop.currency()).minor(),
        perCustomerLimit,
        when,
        target,
        null,
        fixed == null ? gives : null,
        name);
  }

  private Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, null);
  }
}
