package dev.mizan.loyalty.rates;

import dev.mizan.engine.language.Expression;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.points.PayingTerms;
import dev.mizan.engine.time.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One version of the loyalty settings, checked, with every amount in minor units. */
public record Rates(
    long version,
    PayingTerms paying,
    Percent cashback,
    List<Tier> tiers,
    long welcomePoints,
    long referralPoints,
    long referralMinOrder,
    @Nullable Integer referralLimit,
    long reviewPoints,
    long reviewWithMediaPoints,
    Span validity,
    Span returnWindow,
    Percent sellerShare,
    Map<String, Percent> sellerShares,
    @Nullable Expression earnOn) {

  public record Tier(String name, long minSpend, Percent cashback) {}

  public List<String> tierNames() {
    return tiers.stream().map(Tier::name).toList();
  }

  public Optional<Tier> tierFor(long spend) {
    return tiers.stream()
        .filter(tier -> tier.minSpend() <= spend)
        .max(Comparator.comparingLong(Tier::minSpend));
  }

  /** The names of those that a rise in spend has brought the customer to, or past. */
  public List<String> tiersReached(long before, long after) {
    return tiers.stream()
        .filter(
            tier ->
                after > before
                    && tier.minSpend() <= after
                    && (before < tier.minSpend() || before == 0))
        .map(Tier::name)
        .toList();
  }

  public Percent cashbackFor(long spend) {
    return tierFor(spend).map(Tier::cashback).orElse(cashback);
  }

  public Percent shareOf(String sellerId) {
    return sellerShares.getOrDefault(sellerId, sellerShare);
  }
}
