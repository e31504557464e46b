package dev.mizan.pricing.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.benefit.BuyXGetY;
import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.money.Percent;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.engine.quote.AppliedOffer;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Names;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An offer that applied. */
public record OfferView(
    String offerId,
    OfferType type,
    String name,
    String nameHe,
    String nameAr,
    @Schema(description = "What it took off the lines") BigDecimal discount,
    long discountMinor,
    BigDecimal shippingWaived,
    long shippingWaivedMinor,
    @Schema(description = "Its percentage or fixed amount, and 0 for the other types")
        BigDecimal value,
    @Schema(description = "For FIXED_OFF alone") @Nullable Long valueMinor,
    @Nullable String giftProductId,
    @Nullable String giftVariantId,
    @Schema(description = "What it earned, before stock is looked at") long giftQty,
    @Schema(description = "For a deal alone") @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Long sets,
    @Schema(description = "For a deal alone: the units that made its sets")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<AppliedOffer.Units> units,
    @Schema(description = "For MANUAL alone") @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String reason) {

  static OfferView of(AppliedOffer applied, List<EnteredCode> entered, Currency currency) {
    OfferTerms offer = applied.terms();
    Titles names = Names.ofOffer(offer, entered);
    Percent percent = offer.discount().percent();
    BuyXGetY deal = offer.buyGet();
    return new OfferView(
        offer.header().id(),
        offer.type(),
        names.title(),
        names.titleHe(),
        names.titleAr(),
        Money.major(applied.discount(), currency),
        applied.discount(),
        Money.major(applied.shippingWaived(), currency),
        applied.shippingWaived(),
        percent == null ? Money.major(offer.discount().fixed(), currency) : percent.value(),
        offer.type() == OfferType.FIXED_OFF ? offer.discount().fixed() : null,
        deal == null ? null : deal.gift().productId(),
        deal == null ? null : deal.gift().variantId(),
        applied.giftQty(),
        offer.deal() == null ? null : applied.sets(),
        offer.deal() == null ? null : applied.units(),
        offer.type() == OfferType.MANUAL ? offer.header().name() : null);
  }
}
