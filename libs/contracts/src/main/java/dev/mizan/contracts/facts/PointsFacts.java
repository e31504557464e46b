package dev.mizan.contracts.facts;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.cart.Customer;
import dev.mizan.engine.points.ChallengeProgress;
import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.EarningTerms;
import dev.mizan.engine.points.PayingTerms;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a quote needs to know of a customer's points.
 *
 * @param settingsVersion of the settings behind these terms, which the order then keeps
 * @param standing null from a release that does not tell it
 */
public record PointsFacts(
    long available,
    long settingsVersion,
    PayingTerms paying,
    EarningTerms earning,
    Customer.@Nullable Loyalty standing,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Challenge> challenges) {

  public PointsFacts {
    challenges = Objects.requireNonNullElse(challenges, List.of());
  }

  /** One that is live, and that the customer has not finished. */
  public record Challenge(ChallengeTerms terms, ChallengeProgress progress) {}
}
