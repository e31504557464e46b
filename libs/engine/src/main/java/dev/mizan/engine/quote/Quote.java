package dev.mizan.engine.quote;

import dev.mizan.engine.cart.GiftKey;
import dev.mizan.engine.facts.Policy;
import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.promotion.CampaignTerms;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A priced cart, in minor units.
 *
 * @param lines in the cart's order
 * @param codes as they were sent
 * @param stockNeeded gifts whose stock the facts did not tell, and that counted as sold out. Add it
 *     with {@link Facts#withStock} and price again
 * @param verdicts in the order of the steps: those of the promotions that applied, and after {@link
 *     Pipeline#explain} those of all the others too
 */
public record Quote(
    Currency currency,
    Policy policy,
    List<QuotedLine> lines,
    long subtotal,
    Discounts discounts,
    Shipping shipping,
    long vat,
    long total,
    List<EnteredCode> codes,
    List<AppliedOffer> offers,
    List<Gift> gifts,
    List<GiftWarning> giftWarnings,
    Set<GiftKey> stockNeeded,
    List<Hint> hints,
    List<Hint> unitHints,
    List<QuotaUse> quotas,
    List<Judged> verdicts) {

  /**
   * @param fee the listed fee, less what offers waived
   * @param total the fee with any VAT on top
   */
  public record Shipping(long listedFee, long fee, long vat, long total) {}

  /** Each promotion that applied, once, with all that it gave away. */
  public List<Judged> applied() {
    return verdicts.stream().filter(judged -> judged.verdict().applied()).toList();
  }

  public Optional<Judged> campaign() {
    for (Judged judged : verdicts) {
      if (judged.terms() instanceof CampaignTerms && judged.verdict().applied()) {
        return Optional.of(judged);
      }
    }
    return Optional.empty();
  }

  /** Gifts change no amount, so a checkout can cut them to the stock that it found. */
  public Quote withGifts(List<Gift> granted, List<GiftWarning> warnings) {
    return new Quote(
        currency,
        policy,
        lines,
        subtotal,
        discounts,
        shipping,
        vat,
        total,
        codes,
        offers,
        granted,
        warnings,
        stockNeeded,
        hints,
        unitHints,
        quotas,
        verdicts);
  }

  /**
   * The shop's rate where a line bears it, and otherwise the rate of the lines that come to the
   * most.
   */
  public VatRate vatRate() {
    Map<VatRate, Long> totals = new HashMap<>();
    lines.forEach(line -> totals.merge(line.vatRate(), line.total(), Long::sum));
    return totals.isEmpty() || totals.containsKey(policy.vatRate())
        ? policy.vatRate()
        : Collections.max(
                totals.entrySet(),
                Map.Entry.<VatRate, Long>comparingByValue()
                    .thenComparing(entry -> entry.getKey().value()))
            .getKey();
  }

  /** The first code, or null where none was entered. */
  public @Nullable EnteredCode code() {
    return codes.isEmpty() ? null : codes.get(0);
  }

  /** The warnings for which a checkout is refused. */
  public List<GiftWarning> giftsOutOfStock() {
    return giftWarnings.stream()
        .filter(warning -> warning.type() == GiftWarning.Type.GIFT_OUT_OF_STOCK)
        .toList();
  }
}
