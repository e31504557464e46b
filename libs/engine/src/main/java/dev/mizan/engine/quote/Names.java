package dev.mizan.engine.quote;

import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.promotion.CouponTerms;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.OfferType;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.text.CouponCode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a promotion is called in a quote. */
public final class Names {
  private Names() {}

  /** A coupon without a name goes by its code, and an offer by its name in another language. */
  public static @Nullable String of(Terms terms) {
    if (terms instanceof OfferTerms offer) {
      return ofOffer(offer).title();
    }
    String name = terms.header().name();
    return name == null && terms instanceof CouponTerms coupon ? coupon.code().value() : name;
  }

  /** Whoever holds a single-use code must not learn the coupon's own, which may have no limit. */
  public static @Nullable String forShopper(Terms terms, List<EnteredCode> entered) {
    if (!(terms instanceof CouponTerms coupon)) {
      String name = of(terms);
      return name == null ? null : withEnteredCodes(name, entered);
    }
    return entered.stream()
        .filter(
            code ->
                code.coupon() != null && code.coupon().header().id().equals(coupon.header().id()))
        .findAny()
        .map(code -> forShopper(coupon, code.code()))
        .orElse(null);
  }

  public static String forShopper(CouponTerms coupon, CouponCode entered) {
    String name = coupon.header().name();
    return name == null || (!entered.equals(coupon.code()) && coupon.code().appearsIn(name))
        ? entered.value()
        : name;
  }

  public static Titles ofOffer(OfferTerms offer, List<EnteredCode> entered) {
    Titles names = ofOffer(offer);
    return new Titles(
        withEnteredCodes(names.title(), entered),
        withEnteredCodes(names.titleHe(), entered),
        withEnteredCodes(names.titleAr(), entered));
  }

  /** An offer may be named after its code, as in "Free shipping: NEWS". */
  public static String withEnteredCodes(String text, List<EnteredCode> entered) {
    String shown = text;
    for (EnteredCode code : entered) {
      if (code.coupon() != null) {
        shown = shown.replace(code.coupon().code().value(), code.code().value());
      }
    }
    return shown;
  }

  public static Titles ofOffer(OfferTerms offer) {

    return Titles.of(
        offer.type() == OfferType.MANUAL ? null : offer.header().name(),
        offer.nameHe(),
        offer.nameAr(),
        offer.type().unnamed());
  }
}
