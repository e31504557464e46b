package dev.mizan.loyalty.issuing;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.data.admin.TierCheck;
import dev.mizan.data.definition.Registry;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warnings on what a reward, a challenge or a campaign names. The write is made already, so they
 * never fail it.
 */
@Singleton
public record GivesWarnings(CodeIssuer codes, RateBook rates, Registry registry) {
  public List<Warning> on(@Nullable Gives gives) {
    if (gives == null || gives.couponId() == null) {
      return List.of();
    }
    try {
      return codes.check(Set.of(gives.couponId())).stream().anyMatch(CodeIssue.Check::exists)
          ? List.of()
          : List.of(
              new Warning(
                  Warning.Code.UNKNOWN_PROMOTION,
                  "gives.couponId",
                  "There is no coupon " + gives.couponId() + ", so no code can be given"));
    } catch (ApiError down) {
      return List.of(
          new Warning(
              Warning.Code.NOT_CHECKED,
              "gives.couponId",
              "It is saved, but was not checked. " + down.getMessage()));
    }
  }

  public TierCheck tiers() {
    return new TierCheck(
        () -> {
          registry.catchUp();
          return rates.current().tierNames();
        });
  }
}
