package dev.mizan.pricing.prices;

import dev.mizan.engine.money.Exact;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.quote.Names;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import java.math.BigDecimal;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** One unit's price after the price rules alone. */
public record UnitPrice(
    String variantId,
    String productId,
    Currency currency,
    BigDecimal originalPrice,
    long originalPriceMinor,
    BigDecimal finalPrice,
    long finalPriceMinor,
    BigDecimal discount,
    long discountMinor,
    BigDecimal discountPercentage,
    @Nullable String badge,
    @Nullable String giftSku,
    @Nullable AppliedRule appliedPromotion) {

  /** All that the public learns of a rule: never its code or its counts. */
  public record AppliedRule(String id, @Nullable String name) {}

  public static UnitPrice of(QuotedLine line, Quote quote) {
    Currency currency = quote.currency();
    RuleTerms rule = line.rule();
    long discount = line.basePrice() - line.unitPrice();
    int hundredths = discount == 0 ? 0 : (int) Exact.round(discount, 10_000, line.basePrice());
    return new UnitPrice(
        line.article().variantId(),
        line.article().productId(),
        currency,
        Money.major(line.basePrice(), currency),
        line.basePrice(),
        Money.major(line.unitPrice(), currency),
        line.unitPrice(),
        Money.major(discount, currency),
        discount,
        new Percent(hundredths * 100).value(),
        rule == null ? null : rule.badge(),
        rule == null ? null : rule.giftSku(),
        rule == null
            ? null
            : new AppliedRule(rule.header().id(), Names.forShopper(rule, quote.codes())));
  }
}
