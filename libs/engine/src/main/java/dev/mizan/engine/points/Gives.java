package dev.mizan.engine.points;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.input.ShopId;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.time.Span;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a reward, a challenge or a bonus campaign gives: exactly one of points, a personal code and
 * store credit.
 */
public record Gives(
    @Min(1) @Max(1_000_000_000) @Nullable Long points,
    @Schema(description = "The customer gets a personal code of this coupon") @ShopId
        @Nullable String couponId,
    @Schema(description = "Of that code") @Nullable Span validity,
    @Schema(description = "Store credit, in the shop's currency") @Nullable BigDecimal credit)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    if (Stream.of(points, couponId, credit).filter(Objects::nonNull).count() != 1
        && problems.isSoundInside()) {
      problems.reject(
          ProblemCode.CHOOSE_ONE.of("needs exactly one of points, couponId and credit"));
    }
    problems.amount("credit", credit, shop.currency());
    if (credit != null && credit.signum() == 0) {
      problems.add("credit", ProblemCode.NOT_POSITIVE.of("must be above 0"));
    }
    if (validity != null && (couponId == null || validity.isZero())) {
      problems.add(
          "validity",
          ProblemCode.NOT_POSITIVE.of("needs a couponId, and must be longer than zero"));
    }
  }

  public boolean isACodeOf(Set<String> couponIds) {
    return couponId != null && couponIds.contains(couponId);
  }
}
