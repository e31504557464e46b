package dev.mizan.pricing.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.cart.Article;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.RuleTerms;
import dev.mizan.engine.quote.Discounts;
import dev.mizan.engine.quote.QuotedLine;
import java.math.BigDecimal;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One line of a quote. */
public record ItemView(
    String productId,
    String variantId,
    @Nullable String categoryId,
    @Nullable String sku,
    String title,
    String titleHe,
    String titleAr,
    long qty,
    BigDecimal originalUnitPrice,
    long originalUnitPriceMinor,
    BigDecimal unitPrice,
    long unitPriceMinor,
    @Schema(description = "Unit price × quantity") BigDecimal lineTotal,
    long lineTotalMinor,
    @Nullable String badge,
    @Nullable String appliedRuleId,
    Shares discounts,
    Discounts discountsMinor,
    BigDecimal vatRate,
    BigDecimal vatAmount,
    long vatAmountMinor,
    @Schema(description = "What is paid for the line, after every discount and with VAT")
        BigDecimal total,
    long totalMinor,
    @Schema(description = "The line's own, on the integration's routes")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String id,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String variantTitle) {

  public record Shares(BigDecimal campaign, BigDecimal coupon, BigDecimal offer) {}

  static ItemView of(QuotedLine line, Currency currency) {
    Article article = line.article();
    RuleTerms rule = line.rule();
    Discounts discounts = line.discounts();
    return new ItemView(
        article.productId(),
        article.variantId(),
        article.categoryId(),
        article.sku(),
        article.titles().title(),
        article.titles().titleHe(),
        article.titles().titleAr(),
        line.quantity(),
        Money.major(line.basePrice(), currency),
        line.basePrice(),
        Money.major(line.unitPrice(), currency),
        line.unitPrice(),
        Money.major(line.lineTotal(), currency),
        line.lineTotal(),
        rule == null ? null : rule.badge(),
        rule == null ? null : rule.header().id(),
        new Shares(
            Money.major(discounts.campaign(), currency),
            Money.major(discounts.coupon(), currency),
            Money.major(discounts.offer(), currency)),
        discounts,
        line.vatRate().value(),
        Money.major(line.vat(), currency),
        line.vat(),
        Money.major(line.total(), currency),
        line.total(),
        line.id(),
        article.variantTitle());
  }
}
