package dev.mizan.engine.benefit;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.cart.PricedLine;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.verdict.Verdict;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A percentage, or else a fixed amount, up to an optional cap.
 *
 * @param tiers lowest first. The highest that is reached replaces the value
 * @param perSpend the fixed amount is given for each full one of these
 * @param freeShippingFrom the fee is waived too once its lines come to this, whatever the cap
 */
public record Discount(
    @Nullable Percent percent,
    long fixed,
    @Nullable Long cap,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Tier> tiers,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long perSpend,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long freeShippingFrom)
    implements Benefit {

  /**
   * @param from minor units of spend, or else units of goods
   */
  public record Tier(long from, boolean inUnits, @Nullable Percent percent, long fixed) {
    long missing(long eligible, long units) {
      return from - (inUnits ? units : eligible);
    }
  }

  public static Discount nothing(@Nullable Long cap) {
    return new Discount(null, 0, cap, null, null, null);
  }

  public Discount withFreeShippingFrom(@Nullable Long spend) {
    return new Discount(percent, fixed, cap, tiers, perSpend, spend);
  }

  @Override
  public Award award(Selection lines, long shippingFee) {
    long[] amounts = lines.amounts();
    long eligible = 0;
    for (long amount : amounts) {
      eligible += amount;
    }
    Award award = offLines(lines, amounts, eligible);
    if (freeShippingFrom == null || shippingFee == 0) {
      return award;
    }
    long missing = freeShippingFrom - eligible;
    if (missing <= 0) {
      return award.waiving(shippingFee);
    }
    return award.shortfall() instanceof Verdict.BelowThreshold tier
            && (tier.inUnits() || tier.missing() <= missing)
        ? award
        : award.shortOf(new Verdict.BelowThreshold(missing, true));
  }

  private Award offLines(Selection lines, long[] amounts, long eligible) {
    long units =
        tiers != null && tiers.get(0).inUnits()
            ? lines.lines().mapToLong(PricedLine::quantity).sum()
            : 0;
    long discount = atTier(eligible, units).on(eligible);
    Award award = Award.offLines(discount, amounts);
    if (perSpend != null) {
      return award.shortOf(
          eligible < perSpend ? new Verdict.BelowThreshold(perSpend - eligible, true) : null);
    }
    // At the cap, a higher tier has nothing more to give.
    return cap != null && discount >= cap ? award : award.shortOf(nextTier(eligible, units));
  }

  /** With the value of the highest tier that its lines reach, and no tiers. */
  public Discount atTier(long eligible, long units) {
    if (tiers == null) {
      return this;
    }
    Discount reached = new Discount(percent, fixed, cap, null, null, null);
    for (Tier tier : tiers) {
      if (tier.missing(eligible, units) <= 0) {
        reached = new Discount(tier.percent(), tier.fixed(), cap, null, null, null);
      }
    }
    return reached;
  }

  /** What it takes off lines that come to this much, without regard to tiers. */
  public long on(long eligible) {
    if (perSpend != null) {
      long steps = eligible / perSpend;
      return capped(fixed > 0 && steps > eligible / fixed ? eligible : steps * fixed);
    }
    return capped(percent == null ? Math.min(fixed, eligible) : percent.share(eligible));
  }

  /** No less than {@link #on}: it rises evenly between the steps of {@code perSpend}. */
  public long atMostOn(long eligible) {
    return perSpend == null
        ? on(eligible)
        : capped(Exact.floor(eligible, Math.min(fixed, perSpend), perSpend));
  }

  public long capped(long amount) {
    return cap == null ? amount : Math.min(amount, cap);
  }

  private @Nullable Verdict nextTier(long eligible, long units) {
    for (Tier tier : Objects.requireNonNullElse(tiers, List.<Tier>of())) {
      long missing = tier.missing(eligible, units);
      if (missing > 0) {
        return new Verdict.BelowThreshold(missing, tier.inUnits(), true, null);
      }
    }
    return null;
  }
}
