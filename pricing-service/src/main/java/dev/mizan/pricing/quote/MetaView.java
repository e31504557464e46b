package dev.mizan.pricing.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.quote.CouponStatus;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Judged;
import dev.mizan.engine.quote.Quote;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a storefront may tell the customer beside the prices. */
public record MetaView(
    @Schema(description = "The listed fee, before any offer") BigDecimal shippingFeeBase,
    long shippingFeeBaseMinor,
    @Schema(description = "Offers waived the whole fee") boolean freeShipping,
    @Nullable String campaignId,
    @Nullable String campaignName,
    List<OfferView> appliedOffers,
    List<GiftWarningView> giftWarnings,
    List<HintView> hints,
    @Schema(description = "There only when a code was sent")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable Availability couponAvailability,
    @Schema(description = "There only in a simulation") @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<ExplanationView> explanation,
    @Schema(description = "Each code, as they were sent") List<CodeView> codes,
    List<UnitHintView> unitHints) {

  /** An order's stored quote may lack them. */
  public MetaView {
    codes = Objects.requireNonNullElse(codes, List.of());
    unitHints = Objects.requireNonNullElse(unitHints, List.of());
  }

  public record CodeView(
      String code,
      boolean available,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason,
      @Schema(description = "Its coupon's own discount") BigDecimal amount,
      long amountMinor) {
    static CodeView of(EnteredCode entered, Currency currency) {
      Availability availability = Availability.of(entered.status());
      return new CodeView(
          entered.code().value(),
          availability.available(),
          availability.reason(),
          Money.major(entered.discount(), currency),
          entered.discount());
    }
  }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Availability(boolean available, @Nullable String reason) {

    static Availability of(CouponStatus status) {
      boolean available = status == CouponStatus.AVAILABLE;
      return new Availability(available, available ? null : status.code());
    }
  }

  static MetaView of(Quote quote, @Nullable List<ExplanationView> explanation) {
    Currency currency = quote.currency();
    Quote.Shipping shipping = quote.shipping();
    Optional<Judged> campaign = quote.campaign();
    EnteredCode entered = quote.code();
    return new MetaView(
        Money.major(shipping.listedFee(), currency),
        shipping.listedFee(),
        shipping.fee() == 0 && shipping.listedFee() > 0,
        campaign.map(Judged::id).orElse(null),
        campaign.map(Judged::name).orElse(null),
        quote.offers().stream().map(offer -> OfferView.of(offer, quote.codes(), currency)).toList(),
        quote.giftWarnings().stream().map(GiftWarningView::of).toList(),
        quote.hints().stream().map(hint -> HintView.of(hint, quote.codes(), currency)).toList(),
        entered == null ? null : Availability.of(entered.status()),
        explanation,
        quote.codes().stream().map(code -> CodeView.of(code, currency)).toList(),
        quote.unitHints().stream()
            .map(hint -> UnitHintView.of(hint, quote.codes(), currency))
            .toList());
  }

  MetaView withHints(List<HintView> shown) {
    return new MetaView(
        shippingFeeBase,
        shippingFeeBaseMinor,
        freeShipping,
        campaignId,
        campaignName,
        appliedOffers,
        giftWarnings,
        shown,
        couponAvailability,
        explanation,
        codes,
        unitHints);
  }
}
