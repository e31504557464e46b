package dev.mizan.loyalty.activity;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.time.Span;
import dev.mizan.loyalty.rates.LoyaltySettings;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Points given or taken by hand. */
public record Adjustment(
    @Size(max = Activity.MAX_CUSTOMER_ID) String customerId,
    @Schema(description = "Negative to take points away")
        @Min(-LoyaltySettings.MAX_POINTS)
        @Max(LoyaltySettings.MAX_POINTS)
        long points,
    @Schema(description = "The customer sees it in their history") @Size(max = 500) String reason,
    @Schema(description = "In place of the shop's validity") @Nullable Span validity,
    @Schema(description = "The available points that were read. Another number gets a 409")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Long expectedAvailable)
    implements Body {

  @Override
  public void check(Problems problems, Shop shop) {
    if (points == 0) {
      problems.add("points", ProblemCode.ZERO.of("must not be 0"));
    }
    LoyaltySettings.checkValidity(validity, problems);
  }
}
