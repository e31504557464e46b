package dev.mizan.loyalty.challenge;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.form.GeneratedName;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.language.ExpressionCheck;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.Gives;
import dev.mizan.engine.problem.ProblemCode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something to work toward over several orders, such as a stamp card. */
public record Challenge(
    @Size(max = 200) @Nullable String name,
    @Size(max = 200) @Nullable String nameHe,
    @Size(max = 200) @Nullable String nameAr,
    ChallengeTerms.Counted counts,
    @Schema(description = "A condition on a line, which narrows what counts")
        @Nullable Expression of,
    @Schema(description = "Held against the goods that are not refunded")
        @Nullable BigDecimal minOrderTotal,
    @Schema(description = "A number of orders or units, or an amount in the shop's currency")
        @Max(1_000_000_000)
        BigDecimal goal,
    @Schema(description = "Each full goal gives again") @Default("false") boolean repeats,
    @Default("\"returnWindow\"") RewardAt rewardAt,
    Gives gives,
    @Default("true") boolean isActive,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt,
    @Schema(description = GeneratedName.DESCRIPTION) @Nullable GeneratedName generatedName)
    implements Body {

  public enum RewardAt {
    @JsonProperty("returnWindow")
    RETURN_WINDOW,
    @JsonProperty("delivered")
    DELIVERED
  }

  @Override
  public void check(Problems problems, Shop shop) {
    if (problems.isSound("goal") && goal.signum() <= 0) {
      problems.add("goal", ProblemCode.NOT_POSITIVE.of("must be above 0"));
    } else if (counts == ChallengeTerms.Counted.SPEND) {
      problems.amount("goal", goal, shop.currency());
    } else if (problems.isSound("counts") && goal.scale() > 0) {
      problems.add("goal", ProblemCode.NOT_WHOLE.of("must be a whole number"));
    }
    problems.amount("minOrderTotal", minOrderTotal, shop.currency());
    ExpressionCheck.onLine(of, shop.currency(), problems.in("of"));
    lifetime().check(problems);
  }

  Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, null);
  }

  ChallengeTerms terms(String id, Currency currency) {
    return new ChallengeTerms(
        id,
        Titles.of(name, nameHe, nameAr, "Challenge"),
        counts,
        of,
        null,
        minOrderTotal == null ? 0 : Money.ofMajor(minOrderTotal, currency).minor(),
        counts == ChallengeTerms.Counted.SPEND
            ? Money.ofMajor(goal, currency).minor()
            : goal.longValueExact(),
        repeats,
        rewardAt == RewardAt.DELIVERED,
        gives);
  }
}
