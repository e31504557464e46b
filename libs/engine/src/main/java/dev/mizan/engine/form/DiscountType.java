package dev.mizan.engine.form;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import java.math.BigDecimal;

/** How the {@code value} of a discount is read. */
public enum DiscountType {
  @JsonProperty("percent")
  PERCENT,
  @JsonProperty("fixed")
  FIXED;

  /**
   * @param sound false where the type itself could not be read
   */
  void checkValue(BigDecimal value, Amounts amounts, Problems problems, boolean sound) {
    if (!sound) {
      if (value.signum() < 0) {
        problems.add("value", ProblemCode.NEGATIVE.of("must not be negative"));
      }
    } else if (this == PERCENT) {
      problems.percent("value", value);
    } else {
      problems.amount("value", value, amounts.currency());
    }
  }
}
