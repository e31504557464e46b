package dev.mizan.pricing.prices;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.mizan.common.money.Money;
import dev.mizan.common.money.Percent;
import dev.mizan.common.promotion.CouponTerms;
import dev.mizan.common.promotion.Discount;
import dev.mizan.common.promotion.DiscountType;
import dev.mizan.common.text.CouponCode;
import dev.mizan.pricing.pipeline.CouponStatus;
import dev.mizan.pricing.pipeline.Facts;
import dev.mizan.pricing.pipeline.Pipeline;
import dev.mizan.pricing.quote.Enquiry;
import java.math.BigDecimal;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How a code stands before there is an order. An invalid one shows none of its terms. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CodeCheck(
    String code,
    boolean valid,
    String message,
    @Nullable String reason,
    @Schema(description = "checkout for a coupon, item for a code that only unlocks price rules")
        @Nullable String appliesAt,
    @JsonUnwrapped @Nullable Benefit benefit) {

  public record Benefit(
      DiscountType type,
      BigDecimal value,
      BigDecimal minOrderTotal,
      @Nullable BigDecimal maxDiscount) {}

  /** Null where the cart has no code. */
  static @Nullable CodeCheck of(Enquiry enquiry, Facts facts) {
    CouponCode entered = enquiry.cart().code();
    if (entered == null) {
      return null;
    }
    CouponStatus status = Pipeline.standing(enquiry.cart(), facts, enquiry.at());
    if (status != CouponStatus.AVAILABLE) {
      return new CodeCheck(entered.value(), false, status.message(), status.code(), null, null);
    }
    CouponTerms coupon = facts.coupon().coupon();
    return new CodeCheck(
        entered.value(),
        true,
        status.message(),
        null,
        coupon == null ? "item" : "checkout",
        coupon == null ? null : benefit(coupon, enquiry.cart().currency()));
  }

  private static Benefit benefit(CouponTerms coupon, Currency currency) {
    Discount discount = coupon.discount();
    Percent percent = discount.percent();
    return new Benefit(
        percent == null ? DiscountType.FIXED : DiscountType.PERCENT,
        percent == null ? Money.major(discount.fixed(), currency) : percent.value(),
        Money.major(coupon.minOrderTotal(), currency),
        discount.cap() == null ? null : Money.major(discount.cap(), currency));
  }
}
