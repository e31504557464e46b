package dev.mizan.console.shop.quote;

import dev.mizan.console.form.Form;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The API's quote: the storefront's only source of what a cart costs. */
public record Quote(
    String currency,
    BigDecimal subtotal,
    Discounts discounts,
    BigDecimal shippingFee,
    boolean vatIncludedInPrices,
    BigDecimal vatAmount,
    BigDecimal total,
    long totalMinor,
    BigDecimal amountDue,
    long amountDueMinor,
    @Nullable Points points,
    List<Line> items,
    List<Gift> gifts,
    Meta meta,
    List<Card> giftCards,
    List<Step> challenges,
    @Nullable Replaced replaces) {

  public Quote {
    giftCards = Objects.requireNonNullElse(giftCards, List.of());
    challenges = Objects.requireNonNullElse(challenges, List.of());
  }

  /** Without {@code last4} and without a refusal, it is the customer's store credit. */
  public record Card(
      @Nullable String last4, BigDecimal used, BigDecimal left, @Nullable String rejected) {}

  /** The unpaid order that placing this one cancels. */
  public record Replaced(String id, String number) {}

  /** What this cart adds to a challenge. */
  public record Step(String name, String nameHe, String nameAr, String counts, BigDecimal adds) {}

  /**
   * The codes to keep. An unknown one stays in its field, since the API throttles a run of those.
   */
  public List<String> settleCodes(Form form) {
    if (form.text("couponCode") != null
        && meta.codes().stream().anyMatch(code -> !code.isKnown())) {
      form.reject("couponCode", "shop.coupon.reason.not_found");
    } else if (form.error("couponCode") == null) {
      form.set("couponCode", null);
    }
    return meta.codes().stream().filter(Meta.Code::isKnown).map(Meta.Code::code).toList();
  }

  public boolean isPartlyPaid() {
    return amountDue.compareTo(total) < 0;
  }

  public record Discounts(Discount campaign, Discount coupon) {}

  public record Discount(BigDecimal amount, @Nullable String code) {}

  public record Gift(String title, String titleHe, String titleAr, long qty) {}

  /** Absent while the loyalty service is down. */
  public record Points(
      long available,
      long maxUsable,
      long used,
      BigDecimal value,
      long willEarn,
      @Nullable String rejected,
      long minPoints,
      BigDecimal minOrderTotal) {}

  /** Whether it is worth offering the most points allowed. */
  public boolean takesMorePoints() {
    return points != null
        && points.maxUsable() > points.used()
        && points.maxUsable() >= points.minPoints()
        && total.compareTo(points.minOrderTotal()) >= 0;
  }

  /** The one finding of a quote that bars paying. Every other only warns. */
  public boolean lacksAGift() {
    return meta.giftWarnings().stream().anyMatch(GiftWarning::blocksCheckout);
  }
}
