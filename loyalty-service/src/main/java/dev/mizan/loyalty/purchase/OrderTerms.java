package dev.mizan.loyalty.purchase;

import dev.mizan.engine.points.ChallengeTerms;
import dev.mizan.engine.points.EarningTerms;
import dev.mizan.engine.time.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rates in force when an order was placed, which it keeps. */
public record OrderTerms(
    EarningTerms earning,
    Span returnWindow,
    Span validity,
    long referralPoints,
    long referralMinOrder,
    @Nullable Integer referralLimit,
    List<ChallengeTerms> challenges) {

  /** They may have been stored without challenges. */
  public OrderTerms {
    challenges = Objects.requireNonNullElse(challenges, List.of());
  }

  boolean countsUnits() {
    return challenges.stream().anyMatch(ChallengeTerms::readsUnits);
  }
}
