package dev.mizan.loyalty.rates;

import dev.mizan.engine.input.Body;
import dev.mizan.engine.input.Default;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.input.Shop;
import dev.mizan.engine.language.Expression;
import dev.mizan.engine.language.ExpressionCheck;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.points.PayingTerms;
import dev.mizan.engine.points.PointValue;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.time.Span;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The loyalty programme as a merchant sets it. Amounts are in the shop's currency. */
public record LoyaltySettings(
    @Schema(description = "What one point pays, with up to four decimals") @Default("0.1")
        BigDecimal pointValue,
    @Default("2") BigDecimal cashbackPercent,
    @Min(0) @Max(MAX_POINTS) @Default("100") long welcomePoints,
    @Min(0) @Max(MAX_POINTS) @Default("50") long referralPoints,
    @Schema(
            description =
                "The least goods that a friend must keep of an order for it to earn a referral. Unless it is set, ten times the worth of referralPoints")
        @Nullable BigDecimal referralMinOrder,
    @Schema(description = "How many friends may earn one inviter points") @Min(1)
        @Nullable Integer referralLimit,
    @Min(0) @Max(MAX_POINTS) @Default("10") long reviewPoints,
    @Min(0) @Max(MAX_POINTS) @Default("20") long reviewWithMediaPoints,
    @Schema(description = "How long points last, once available") @Default("\"P12M\"")
        Span validity,
    @Schema(description = "How long after delivery cashback stays pending") @Default("\"P14D\"")
        Span returnWindow,
    @Schema(description = "The least total that points may pay toward") @Default("100")
        BigDecimal minOrderTotal,
    @Schema(description = "The fewest points that an order may use")
        @Min(0)
        @Max(MAX_POINTS)
        @Default("50")
        long minPoints,
    @Schema(description = "The most of a total that points may pay") @Default("50")
        BigDecimal maxRedeemPercent,
    @Schema(description = "The sellers' part of what points pay") @Default("0")
        BigDecimal sellerSharePercent,
    @Schema(description = "Overrides sellerSharePercent, by seller id")
        @Size(max = 10_000)
        @Default("{}")
        Map<String, BigDecimal> sellerShares,
    @Size(max = 20) @Default("[]") List<Tier> tiers,
    @Schema(description = "A condition on a line, which narrows the goods that earn cashback")
        @Nullable Expression earnOn)
    implements Body {

  /** The most that one setting, campaign or adjustment may give. */
  public static final long MAX_POINTS = 1_000_000_000;

  private static final int ORDER_PER_REFERRAL_WORTH = 10;

  public record Tier(
      @Size(max = 100) String name,
      @Schema(description = "Cash paid and not refunded on orders delivered in the last 12 months")
          BigDecimal minSpend,
      BigDecimal cashbackPercent)
      implements Body {

    @Override
    public void check(Problems problems, Shop shop) {
      problems.amount("minSpend", minSpend, shop.currency());
      problems.attempt("cashbackPercent", () -> Percent.of(cashbackPercent));
    }
  }

  @Override
  public void check(Problems problems, Shop shop) {
    problems.attempt("pointValue", () -> PointValue.of(pointValue, shop.currency()));
    problems.attempt("cashbackPercent", () -> Percent.of(cashbackPercent));
    problems.amount("minOrderTotal", minOrderTotal, shop.currency());
    problems.amount("referralMinOrder", referralMinOrder, shop.currency());
    problems.percent("maxRedeemPercent", maxRedeemPercent);
    problems.attempt("sellerSharePercent", () -> Percent.of(sellerSharePercent));
    sellerShares.forEach(
        (seller, share) -> problems.in("sellerShares").attempt(seller, () -> Percent.of(share)));
    checkValidity(validity, problems);
    ExpressionCheck.onLine(earnOn, shop.currency(), problems.in("earnOn"));
    checkTiersDiffer(problems.in("tiers"));
  }

  public static void checkValidity(@Nullable Span validity, Problems problems) {
    if (validity != null && validity.isZero()) {
      problems.add("validity", ProblemCode.NOT_POSITIVE.of("must be longer than zero"));
    }
  }

  public Rates rates(long version, Currency currency) {
    Map<String, Percent> shares = new HashMap<>();
    sellerShares.forEach((seller, share) -> shares.put(seller, Percent.of(share)));
    return new Rates(
        version,
        new PayingTerms(
            PointValue.of(pointValue, currency),
            Money.ofMajor(minOrderTotal, currency).minor(),
            minPoints,
            Percent.of(maxRedeemPercent)),
        Percent.of(cashbackPercent),
        tiers.stream()
            .map(
                tier ->
                    new Rates.Tier(
                        tier.name(),
                        Money.ofMajor(tier.minSpend(), currency).minor(),
                        Percent.of(tier.cashbackPercent())))
            .toList(),
        welcomePoints,
        referralPoints,
        referralMinOrderIn(currency),
        referralLimit,
        reviewPoints,
        reviewWithMediaPoints,
        validity,
        returnWindow,
        Percent.of(sellerSharePercent),
        shares,
        earnOn);
  }

  private long referralMinOrderIn(Currency currency) {
    if (referralMinOrder != null) {
      return Money.ofMajor(referralMinOrder, currency).minor();
    }
    return PointValue.of(pointValue, currency)
        .minor()
        .multiply(BigDecimal.valueOf(referralPoints * ORDER_PER_REFERRAL_WORTH))
        .setScale(0, RoundingMode.CEILING)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValueExact();
  }

  private void checkTiersDiffer(Problems problems) {
    Set<String> names = new HashSet<>();
    Set<BigDecimal> thresholds = new TreeSet<>();
    for (int i = 0; i < tiers.size(); i++) {
      if (!names.add(tiers.get(i).name())) {
        problems.at(i).add("name", ProblemCode.REPEATED_ENTRY.of("is that of an earlier tier"));
      }
      if (!thresholds.add(tiers.get(i).minSpend())) {
        problems.at(i).add("minSpend", ProblemCode.REPEATED_ENTRY.of("is that of an earlier tier"));
      }
    }
  }
}
