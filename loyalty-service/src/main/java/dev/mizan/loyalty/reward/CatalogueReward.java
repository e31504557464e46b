package dev.mizan.loyalty.reward;

import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.condition.Lifetime;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.EndOfDay;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.points.Gives;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.loyalty.rates.LoyaltySettings;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something that points buy. */
public record CatalogueReward(
    @Size(max = 200) @Nullable String name,
    @Size(max = 200) @Nullable String nameHe,
    @Size(max = 200) @Nullable String nameAr,
    @Schema(description = "Its price") @Min(1) @Max(LoyaltySettings.MAX_POINTS) long points,
    Gives gives,
    @Schema(description = "How many may be redeemed in all") @Min(0) @Nullable Long stock,
    @Min(1) @Nullable Integer perCustomerLimit,
    @Schema(description = "Only for customers of these tiers") @Size(max = 20) @Default("[]")
        List<String> tiers,
    @Default("true") boolean isActive,
    @Nullable Instant startAt,
    @EndOfDay @Nullable Instant endAt)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    if (gives.points() != null) {
      problems
          .in("gives")
          .add(
              "points",
              ProblemCode.NOT_FOR_THIS_TYPE.of(
                  "cannot be bought with points; give a couponId or credit"));
    }
    lifetime().check(problems);
  }

  Lifetime lifetime() {
    return new Lifetime(isActive, startAt, endAt, null);
  }

  Titles names() {
    return Titles.of(name, nameHe, nameAr, "Reward");
  }
}
