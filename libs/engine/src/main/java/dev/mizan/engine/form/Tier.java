package dev.mizan.engine.form;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Warning;
import jakarta.validation.constraints.Min;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A threshold, and the value that holds from there on. */
public record Tier(@Nullable BigDecimal minSpend, @Min(1) @Nullable Long minUnits, BigDecimal value)
    implements Body {
  static final int MOST = 20;

  /**
   * Of steps that give less for more, or that give the goods away.
   *
   * @param base the value below the first tier, or for each {@code perSpend}
   * @param fixed whether the values are amounts
   */
  public static List<Warning> warnings(
      List<Tier> tiers, BigDecimal base, boolean fixed, @Nullable BigDecimal perSpend) {
    List<Warning> warnings = new ArrayList<>();
    if (fixed && covers(base, perSpend)) {
      warnings.add(exceedsSpend("value"));
    }
    for (int i = 0; i < tiers.size(); i++) {
      Tier tier = tiers.get(i);
      String field = "tiers[" + i + "].value";
      BigDecimal below =
          tiers.stream()
              .filter(other -> other.threshold().compareTo(tier.threshold()) < 0)
              .map(Tier::value)
              .reduce(base, BigDecimal::max);
      if (tier.value.compareTo(below) < 0) {
        warnings.add(
            new Warning(
                Warning.Code.TIER_FALLS, field, field + " is less than a smaller cart gets"));
      }
      if (fixed && covers(tier.value, tier.minSpend)) {
        warnings.add(exceedsSpend(field));
      }
    }
    return warnings;
  }

  private BigDecimal threshold() {
    return minUnits == null
        ? Objects.requireNonNullElse(minSpend, BigDecimal.ZERO)
        : BigDecimal.valueOf(minUnits);
  }

  private static boolean covers(BigDecimal amount, @Nullable BigDecimal spend) {
    return spend != null && spend.signum() > 0 && amount.compareTo(spend) >= 0;
  }

  private static Warning exceedsSpend(String field) {
    return new Warning(
        Warning.Code.TIER_EXCEEDS_SPEND,
        field,
        field + " is at least the spend that earns it, so the goods are free");
  }
}
