package dev.mizan.pricing.order.model;

import dev.mizan.contracts.cards.CardClaim;
import dev.mizan.engine.cart.AccountType;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.quote.Discounts;
import dev.mizan.engine.text.CouponCode;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which an order was placed, in minor units. No later edit of the shop changes them.
 *
 * @param lines by their keys in code point order, which breaks the ties of a spread
 */
public record Purchase(
    Currency currency,
    List<Line> lines,
    long shippingTotal,
    long shippingVat,
    long total,
    long vat,
    Points points,
    List<Applied> promotions,
    Request request,
    @Nullable List<CardClaim> cards) {

  /**
   * @param total what the customer pays for it, after every discount and with VAT
   */
  public record Line(
      String variantId,
      String productId,
      @Nullable String sellerId,
      long quantity,
      long basePrice,
      @Nullable String ruleId,
      long ruleSaving,
      Discounts discounts,
      long total,
      long vat,
      @Nullable Sent sent) {
    /** Unique in its order. */
    public String key() {
      return sent == null ? variantId : sent.id();
    }
  }

  /**
   * A line as the shop's own server sent it, with what a backtest cannot find in the catalogue.
   *
   * @param attributes as JSON text, since any character may stand in a name
   */
  public record Sent(
      String id,
      List<String> categories,
      @Nullable String brandId,
      String attributes,
      long floor) {}

  /**
   * @param settingsVersion of the loyalty settings; null where that service did not answer
   */
  public record Points(long used, long value, @Nullable Long settingsVersion) {}

  /**
   * @param discount all that it gave away, {@code shippingWaived} included
   * @param parts an offer's or a coupon's discount by line. It is null where the lines' own
   *     discounts tell, and may be in an order that was stored without it
   * @param shopperName its name without a code that was not entered. Where it is null, {@code name}
   *     serves
   */
  public record Applied(
      Kind kind,
      String id,
      @Nullable String name,
      long discount,
      long shippingWaived,
      @Nullable List<Long> parts,
      @Nullable String shopperName) {}

  /**
   * What a backtest needs, besides the lines, to price the order again.
   *
   * @param shippingFee as listed
   */
  public record Request(
      AccountType accountType,
      @Nullable CouponCode code,
      long shippingFee,
      boolean declineGifts,
      @Nullable List<CouponCode> moreCodes,
      @Nullable String channel,
      @Nullable String storeId) {
    public List<CouponCode> codes() {
      return Stream.concat(
              Stream.ofNullable(code), Stream.ofNullable(moreCodes).flatMap(List::stream))
          .toList();
    }
  }

  /** In cash. */
  public long amountDue() {
    return paidInMoney() - cardsValue();
  }

  /** What cards and cash pay together. */
  public long paidInMoney() {
    return total - points.value();
  }

  public long cardsValue() {
    return cards == null ? 0 : cards.stream().mapToLong(CardClaim::amountMinor).sum();
  }

  /** All that its promotions gave away. */
  public long discount() {
    return promotions.stream().mapToLong(Applied::discount).sum();
  }
}
