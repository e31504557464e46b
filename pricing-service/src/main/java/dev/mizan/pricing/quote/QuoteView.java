package dev.mizan.pricing.quote;

import dev.mizan.engine.money.Money;
import dev.mizan.engine.quote.Discounts;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Quote;
import dev.mizan.engine.quote.QuotedLine;
import dev.mizan.engine.text.CouponCode;
import dev.mizan.pricing.points.ChallengeStepView;
import dev.mizan.pricing.points.GiftCardView;
import dev.mizan.pricing.points.PointsView;
import dev.mizan.pricing.points.Tender;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A quote as JSON shows it. Every amount is there in major units, and as its whole twin. */
public record QuoteView(
    Currency currency,
    @Schema(description = "Unit price × quantity over all lines, after price rules")
        BigDecimal subtotal,
    long subtotalMinor,
    Steps<BigDecimal> discounts,
    Steps<Long> discountsMinor,
    @Schema(description = "The listed fee, less what offers waived") BigDecimal shippingFee,
    long shippingFeeMinor,
    @Schema(description = "The fee with any VAT on top") BigDecimal shippingTotal,
    long shippingTotalMinor,
    @Schema(
            description =
                "The shop's where a line bears it, and otherwise that of the lines that come to the most")
        BigDecimal vatRate,
    boolean vatIncludedInPrices,
    BigDecimal vatAmount,
    long vatAmountMinor,
    BigDecimal totalBeforeVat,
    long totalBeforeVatMinor,
    BigDecimal totalAfterVat,
    long totalAfterVatMinor,
    BigDecimal total,
    long totalMinor,
    @Schema(description = "Null while the loyalty service is down, and in a simulation")
        @Nullable PointsView points,
    @Schema(description = "The total less what points and gift cards pay") BigDecimal amountDue,
    long amountDueMinor,
    List<ItemView> items,
    List<GiftView> gifts,
    MetaView meta,
    @Schema(description = "Store credit first, and then the cards as they were sent")
        List<GiftCardView> giftCards,
    BigDecimal giftCardsValue,
    long giftCardsValueMinor,
    @Schema(description = "What the cart would add to each of the customer's challenges")
        List<ChallengeStepView> challenges) {

  /** An order's stored quote may lack them. */
  public QuoteView {
    giftCards = Objects.requireNonNullElse(giftCards, List.of());
    giftCardsValue = Objects.requireNonNullElse(giftCardsValue, BigDecimal.ZERO);
    challenges = Objects.requireNonNullElse(challenges, List.of());
  }

  public record Steps<N>(Step<N> campaign, CouponStep<N> coupon, Step<N> offer) {}

  public record Step<N>(N amount) {}

  public record CouponStep<N>(@Nullable String code, N amount) {}

  public static QuoteView of(Quote quote, Tender tender) {
    return of(quote, tender, null);
  }

  /** With the verdicts of {@link Pipeline#explain}. */
  public static QuoteView explained(Quote quote) {
    return of(
        quote,
        Tender.inCash(quote),
        quote.verdicts().stream().map(each -> ExplanationView.of(each, quote.currency())).toList());
  }

  public QuoteView withoutCodesBut(@Nullable CouponCode entered) {
    if (entered == null || !meta.codes().isEmpty()) {
      return this;
    }
    return new QuoteView(
        currency,
        subtotal,
        subtotalMinor,
        discounts,
        discountsMinor,
        shippingFee,
        shippingFeeMinor,
        shippingTotal,
        shippingTotalMinor,
        vatRate,
        vatIncludedInPrices,
        vatAmount,
        vatAmountMinor,
        totalBeforeVat,
        totalBeforeVatMinor,
        totalAfterVat,
        totalAfterVatMinor,
        total,
        totalMinor,
        points,
        amountDue,
        amountDueMinor,
        items,
        gifts,
        meta.withHints(meta.hints().stream().map(hint -> hint.withoutCodesBut(entered)).toList()),
        giftCards,
        giftCardsValue,
        giftCardsValueMinor,
        challenges);
  }

  private static QuoteView of(
      Quote quote, Tender tender, @Nullable List<ExplanationView> explanation) {
    Currency currency = quote.currency();
    BigDecimal total = Money.major(quote.total(), currency);
    long beforeVat = quote.total() - quote.vat();
    List<ItemView> items = new ArrayList<>(quote.lines().size());
    for (QuotedLine line : quote.lines()) {
      items.add(ItemView.of(line, currency));
    }
    return new QuoteView(
        currency,
        Money.major(quote.subtotal(), currency),
        quote.subtotal(),
        steps(quote, minor -> Money.major(minor, currency)),
        steps(quote, minor -> minor),
        Money.major(quote.shipping().fee(), currency),
        quote.shipping().fee(),
        Money.major(quote.shipping().total(), currency),
        quote.shipping().total(),
        quote.vatRate().value(),
        quote.policy().vatIncluded(),
        Money.major(quote.vat(), currency),
        quote.vat(),
        Money.major(beforeVat, currency),
        beforeVat,
        total,
        quote.total(),
        total,
        quote.total(),
        tender.view(),
        Money.major(tender.amountDue(), currency),
        tender.amountDue(),
        items,
        quote.gifts().stream().map(GiftView::of).toList(),
        MetaView.of(quote, explanation),
        tender.cardViews(),
        Money.major(tender.cardsValue(), currency),
        tender.cardsValue(),
        tender.challengeViews());
  }

  private static <N> Steps<N> steps(Quote quote, LongFunction<N> shown) {
    String code = null;
    for (EnteredCode entered : quote.codes()) {
      code = code == null && entered.discount() > 0 ? entered.code().value() : code;
    }
    Discounts discounts = quote.discounts();
    return new Steps<>(
        new Step<>(shown.apply(discounts.campaign())),
        new CouponStep<>(code, shown.apply(discounts.coupon())),
        new Step<>(shown.apply(discounts.offer())));
  }
}
