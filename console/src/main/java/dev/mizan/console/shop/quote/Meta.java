package dev.mizan.console.shop.quote;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a quote tells the shopper beside the prices. */
public record Meta(
    BigDecimal shippingFeeBase,
    boolean freeShipping,
    @Nullable String campaignName,
    List<Offer> appliedOffers,
    List<GiftWarning> giftWarnings,
    List<Hint> hints,
    @Nullable CouponAvailability couponAvailability) {

  public record Offer(@Nullable String name, String nameHe, String nameAr, BigDecimal discount) {}

  public record Hint(
      String kind,
      @Nullable String name,
      @Nullable String nameHe,
      @Nullable String nameAr,
      BigDecimal missing) {}

  public record CouponAvailability(boolean available, @Nullable String reason) {}
}
