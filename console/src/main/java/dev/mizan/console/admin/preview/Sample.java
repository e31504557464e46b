package dev.mizan.console.admin.preview;

import dev.mizan.console.admin.sales.Pricing;
import dev.mizan.console.admin.simulator.Reasons;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sample cart, priced.
 *
 * @param reasons of the form's own promotions
 * @param stocked the gift that the sample lacks will be stocked when the plan is made
 * @param later the instant that it was priced at, where that is not now
 * @param pretended the customer or the order was made up to meet the conditions
 */
public record Sample(
    Pricing quote,
    List<Reasons.Reason> reasons,
    boolean stocked,
    @Nullable Instant later,
    boolean pretended) {

  public BigDecimal discount() {
    return sum(reasons.stream().map(Reasons.Reason::verdict));
  }

  public BigDecimal byOthers() {
    return sum(Stream.ofNullable(quote.meta().explanation()).flatMap(List::stream))
        .subtract(discount());
  }

  /** What stands in its way. A coupon that only unlocks it has no reason of its own. */
  public List<Reasons.Reason> declined() {
    List<Reasons.Reason> unlocked =
        reasons.stream().filter(reason -> !reason.verdict().kind().equals("coupon")).toList();
    return (unlocked.isEmpty() ? reasons : unlocked)
        .stream()
            .filter(
                reason ->
                    reason.why() != null
                        && !(stocked && "out_of_stock".equals(reason.verdict().cause())))
            .limit(1)
            .toList();
  }

  private static BigDecimal sum(Stream<Pricing.Verdict> verdicts) {
    return verdicts
        .filter(Pricing.Verdict::applied)
        .map(Pricing.Verdict::discount)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
