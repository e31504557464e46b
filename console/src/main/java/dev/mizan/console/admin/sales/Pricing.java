package dev.mizan.console.admin.sales;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The quote of an order or of a simulation. */
public record Pricing(
    String currency,
    BigDecimal subtotal,
    Discounts discounts,
    BigDecimal shippingFee,
    BigDecimal shippingTotal,
    boolean vatIncludedInPrices,
    BigDecimal vatAmount,
    BigDecimal total,
    List<Line> items,
    List<Gift> gifts,
    Meta meta) {

  public record Discounts(Discount campaign, Discount coupon, Discount offer) {}

  public record Discount(@Nullable String code, BigDecimal amount) {}

  public record Line(
      String variantId,
      String title,
      String titleHe,
      String titleAr,
      long qty,
      BigDecimal originalUnitPrice,
      BigDecimal unitPrice,
      @Nullable String badge,
      BigDecimal total,
      @Nullable String variantTitle) {
    public BigDecimal listTotal() {
      return originalUnitPrice.multiply(BigDecimal.valueOf(qty));
    }
  }

  public record Gift(String title, String titleHe, String titleAr, long qty) {}

  public record Meta(
      BigDecimal shippingFeeBase,
      List<GiftWarning> giftWarnings,
      @Nullable Availability couponAvailability,
      @Nullable List<Verdict> explanation,
      @Nullable List<Code> codes) {
    public List<String> codesUsed() {
      return Stream.ofNullable(codes)
          .flatMap(List::stream)
          .filter(Code::available)
          .map(Code::code)
          .toList();
    }
  }

  public record Code(String code, boolean available) {}

  public record GiftWarning(String type, String title, String titleHe, String titleAr) {}

  public record Availability(boolean available, @Nullable String reason) {}

  public record Verdict(
      String kind,
      String id,
      @Nullable String name,
      boolean applied,
      @Nullable String reason,
      @Nullable String cause,
      @Nullable String by,
      BigDecimal discount,
      @Nullable BigDecimal missing,
      @Nullable Long missingUnits,
      @Nullable String path,
      @Nullable String nameHe,
      @Nullable String nameAr,
      boolean unnamed) {}

  public List<Waterfall.Step> steps() {
    return Waterfall.of(this);
  }
}
