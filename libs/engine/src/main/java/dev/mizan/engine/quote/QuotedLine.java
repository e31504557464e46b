package dev.mizan.engine.quote;

import dev.mizan.engine.cart.Article;
import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.promotion.RuleTerms;
import org.jspecify.annotations.Nullable;

/**
 * One line of a quote, in minor units.
 *
 * @param rule the price rule that won it
 * @param lineTotal unit price × quantity
 * @param total what the customer pays for it, after every discount and with VAT
 */
public record QuotedLine(
    Article article,
    long quantity,
    long basePrice,
    long unitPrice,
    @Nullable RuleTerms rule,
    long lineTotal,
    Discounts discounts,
    VatRate vatRate,
    long vat,
    long total,
    @Nullable String id) {}
