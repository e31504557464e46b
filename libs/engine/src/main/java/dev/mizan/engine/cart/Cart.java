package dev.mizan.engine.cart;

import dev.mizan.engine.money.VatRate;
import dev.mizan.engine.text.CouponCode;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is to be priced, and for whom.
 *
 * @param lines each with a key of its own
 * @param customerId null for a guest, and where the buyer is not known yet, as on a product's page
 * @param codes each once, as they were sent
 * @param guest the buyer will order without an id
 * @param shippingVatRate null where the shop's applies
 */
public record Cart(
    Currency currency,
    List<Line> lines,
    @Nullable String customerId,
    AccountType accountType,
    List<CouponCode> codes,
    long shippingFee,
    DeclineGifts declineGifts,
    OrderFacts order,
    boolean guest,
    @Nullable VatRate shippingVatRate,
    @Nullable ManualDiscount manualDiscount) {

  public Cart(
      Currency currency,
      List<Line> lines,
      @Nullable String customerId,
      AccountType accountType,
      List<CouponCode> codes,
      long shippingFee,
      DeclineGifts declineGifts,
      OrderFacts order) {
    this(
        currency,
        lines,
        customerId,
        accountType,
        codes,
        shippingFee,
        declineGifts,
        order,
        false,
        null,
        null);
  }

  /** With no shipping, and nothing known of the order. */
  public static Cart bare(
      Currency currency,
      List<Line> lines,
      @Nullable String customerId,
      AccountType accountType,
      @Nullable CouponCode code) {
    return new Cart(
        currency,
        lines,
        customerId,
        accountType,
        code == null ? List.of() : List.of(code),
        0,
        DeclineGifts.NONE,
        OrderFacts.NONE);
  }

  public Cart withCodes(List<CouponCode> others) {
    return new Cart(
        currency,
        lines,
        customerId,
        accountType,
        others,
        shippingFee,
        declineGifts,
        order,
        guest,
        shippingVatRate,
        manualDiscount);
  }

  public Cart asGuest() {
    return new Cart(
        currency,
        lines,
        null,
        accountType,
        codes,
        shippingFee,
        declineGifts,
        order,
        true,
        shippingVatRate,
        manualDiscount);
  }
}
