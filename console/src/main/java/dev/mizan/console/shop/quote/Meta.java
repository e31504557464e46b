package dev.mizan.console.shop.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a quote tells the shopper beside the prices. An order from the first release has no codes
 * and no unit hints.
 */
public record Meta(
    BigDecimal shippingFeeBase,
    boolean freeShipping,
    @Nullable String campaignName,
    List<Offer> appliedOffers,
    List<GiftWarning> giftWarnings,
    List<Hint> hints,
    List<UnitHint> unitHints,
    List<Code> codes) {

  public Meta {
    unitHints = Objects.requireNonNullElse(unitHints, List.of());
    codes = Objects.requireNonNullElse(codes, List.of());
  }

  public record Offer(
      @Nullable String name,
      String nameHe,
      String nameAr,
      BigDecimal discount,
      @Nullable List<Units> units) {}

  public record Units(String variantId) {}

  public record Hint(
      String kind,
      @Nullable String name,
      @Nullable String nameHe,
      @Nullable String nameAr,
      BigDecimal missing) {}

  public record UnitHint(
      @Nullable String name, @Nullable String nameHe, @Nullable String nameAr, long missingUnits) {}

  public record Code(String code, boolean available, @Nullable String reason, BigDecimal amount) {
    public boolean isKnown() {
      return !"not_found".equals(reason);
    }
  }

  /** The deals that units of this line served. */
  public List<Offer> dealsOn(Line line) {
    return appliedOffers.stream()
        .filter(
            offer -> offer.units() != null && offer.units().contains(new Units(line.variantId())))
        .toList();
  }

  public List<Code> discountingCodes() {
    return codes.stream().filter(code -> code.amount().signum() > 0).toList();
  }
}
