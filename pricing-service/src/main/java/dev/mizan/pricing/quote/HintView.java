package dev.mizan.pricing.quote;

import dev.mizan.engine.cart.Titles;
import dev.mizan.engine.money.Money;
import dev.mizan.engine.promotion.Kind;
import dev.mizan.engine.promotion.OfferTerms;
import dev.mizan.engine.promotion.Terms;
import dev.mizan.engine.quote.EnteredCode;
import dev.mizan.engine.quote.Hint;
import dev.mizan.engine.quote.Names;
import dev.mizan.engine.text.CouponCode;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A promotion, or its next tier, that only a threshold keeps away. */
public record HintView(
    Kind kind,
    String id,
    @Nullable String name,
    @Nullable String nameHe,
    @Nullable String nameAr,
    @Schema(description = "How much more the cart must come to") BigDecimal missing,
    long missingMinor) {

  static HintView of(Hint hint, List<EnteredCode> entered, Currency currency) {
    Terms terms = hint.terms();
    String name = Names.forShopper(terms, entered);
    Titles translated = terms instanceof OfferTerms offer ? Names.ofOffer(offer, entered) : null;
    return new HintView(
        Kind.of(terms),
        terms.header().id(),
        name,
        translated == null ? name : translated.titleHe(),
        translated == null ? name : translated.titleAr(),
        Money.major(hint.missing(), currency),
        hint.missing());
  }

  /**
   * A stored hint may name an unnamed coupon by its own code, where a single-use one was entered.
   */
  HintView withoutCodesBut(CouponCode entered) {
    boolean mayBeACode = kind == Kind.COUPON && name != null && CouponCode.isStoredForm(name);
    String code = entered.value();
    return mayBeACode ? new HintView(kind, id, code, code, code, missing, missingMinor) : this;
  }
}
