package dev.mizan.loyalty.issuing;

import dev.mizan.contracts.codes.CodeIssue;
import dev.mizan.engine.input.Warning;
import dev.mizan.engine.points.Gives;
import dev.mizan.loyalty.rates.Rates;
import dev.mizan.loyalty.settings.RateBook;
import dev.mizan.web.api.ApiError;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Warnings on what a reward, a challenge or a campaign names. The write is made already, so they
 * never fail it.
 */
@Singleton
public record GivesWarnings(CodeIssuer codes, RateBook rates) {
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

  public List<Warning> onTiers(String field, List<String> names) {
    Set<String> known =
        rates.current().tiers().stream().map(Rates.Tier::name).collect(Collectors.toSet());
    return names.stream()
        .filter(name -> !known.contains(name))
        .map(
            name ->
                new Warning(Warning.Code.UNKNOWN_TIER, field, "The settings have no tier " + name))
        .toList();
  }
}
