package dev.mizan.pricing.prices;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A list of items after the price rules alone. */
public record CartPrices(
    Currency currency,
    List<PricedItem> items,
    @Schema(description = "Before the rules") BigDecimal subtotal,
    long subtotalMinor,
    @Schema(description = "After the rules") BigDecimal total,
    long totalMinor,
    BigDecimal totalDiscount,
    long totalDiscountMinor,
    BigDecimal totalSavings,
    long totalSavingsMinor,
    List<UnitPrice.AppliedRule> appliedPromotions,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CodeCheck coupon) {

  public record PricedItem(
      @JsonUnwrapped UnitPrice unit,
      @JsonUnwrapped Reduction reduction,
      long quantity,
      BigDecimal lineTotal,
      long lineTotalMinor,
      List<DealName> deals) {}

  /**
   * @param lowest the lowest price of 30 days, for each line
   */
  static CartPrices of(
      Quote quote,
      List<OptionalLong> lowest,
      List<List<OfferTerms>> deals,
      @Nullable CodeCheck coupon) {
    Currency currency = quote.currency();
    List<PricedItem> items = new ArrayList<>();
    Set<UnitPrice.AppliedRule> rules = new LinkedHashSet<>();
    long before = 0;
    for (QuotedLine line : quote.lines()) {
      UnitPrice unit = UnitPrice.of(line, quote);
      items.add(
          new PricedItem(
              unit,
              Reduction.of(unit, lowest.get(items.size())),
              line.quantity(),
              Money.major(line.lineTotal(), currency),
              line.lineTotal(),
              deals.get(items.size()).stream().map(DealName::of).toList()));
      before = Money.checked(before + Exact.times(line.basePrice(), line.quantity()));
      if (unit.appliedPromotion() != null) {
        rules.add(unit.appliedPromotion());
      }
    }
    long saved = before - quote.subtotal();
    return new CartPrices(
        currency,
        items,
        Money.major(before, currency),
        before,
        Money.major(quote.subtotal(), currency),
        quote.subtotal(),
        Money.major(saved, currency),
        saved,
        Money.major(saved, currency),
        saved,
        List.copyOf(rules),
        coupon);
  }
}
