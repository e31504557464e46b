package dev.mizan.coupon.codes;

import dev.mizan.coupon.definition.OwnCodes;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.InvalidValue;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.text.CodePoints;
import dev.mizan.engine.text.CouponCode;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record CodesRequest(
    @Min(1) @Max(CodesRequest.MOST) int count,
    @Schema(description = "Stands before each code as it is", examples = "NEWS-")
        @Size(max = CouponCode.MAX_LENGTH)
        @Nullable String prefix,
    @Schema(description = "Of the random part, after the prefix")
        @Min(1)
        @Max(CouponCode.MAX_LENGTH)
        @Default("12")
        int length,
    @Schema(description = OwnCodes.KEEP) @Default("false") boolean keepOwnCode)
    implements Body {
  static final int MOST = 1_000_000;

  @Override
  public void check(Problems problems, Shop shop) {
    problems.attempt(
        "prefix",
        () -> {
          if (CodePoints.count(shape().prefix()) + length > CouponCode.MAX_LENGTH) {
            throw new InvalidValue(
                ProblemCode.TOO_LONG.of(
                    "and length together must not pass " + CouponCode.MAX_LENGTH + " characters",
                    CouponCode.MAX_LENGTH));
          }
        });
  }

  CodeShape shape() {
    return new CodeShape(
        prefix == null || CouponCode.isBlank(prefix) ? "" : new CouponCode(prefix).value(), length);
  }
}
