package dev.mizan.engine.promotion;

import dev.mizan.engine.benefit.Benefit;
import dev.mizan.engine.benefit.FreeShipping;
import dev.mizan.engine.benefit.ShippingOff;
import dev.mizan.engine.input.Levelled;
import java.util.Objects;
import java.util.function.Function;

/**
 * The benefits that an offer can have. The API's files and the console's form follow from this
 * list.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum OfferType {
  PERCENT_OFF(Value.PERCENT, "Discount", OfferTerms::discount),
  FIXED_OFF(Value.AMOUNT, "Discount", OfferTerms::discount),
  FREE_SHIPPING(Value.NONE, "Free shipping", offer -> new FreeShipping(offer.discount().cap())),
  BUY_X_GET_Y(Value.NONE, "Gift", offer -> Objects.requireNonNull(offer.buyGet())),
  SHIPPING_OFF(
      Value.NONE,
      "Shipping discount",
      offer -> new ShippingOff(Objects.requireNonNull(offer.shippingEffect()), offer.discount())),
  DEAL(
      Value.NONE,
      "Deal",
      offer ->
          Objects.requireNonNull(offer.deal())
              .benefit(offer.discount(), offer.header().currency())),
  /** Only in a quote. No merchant defines one. */
  MANUAL(Value.NONE, "Manual discount", OfferTerms::discount);

  /** How the offer's {@code value} is read into its {@link OfferTerms#discount}. */
  public enum Value {
    PERCENT,
    AMOUNT,
    NONE
  }

  private final Value value;
  private final String unnamed;
  private final Function<OfferTerms, Benefit> benefit;

  OfferType(Value value, String unnamed, Function<OfferTerms, Benefit> benefit) {
    this.value = value;
    this.unnamed = unnamed;
    this.benefit = benefit;
  }

  /** New types go last, since a release of the first level knows only the first four. */
  public int level() {
    return compareTo(BUY_X_GET_Y) > 0 ? Levelled.CURRENT : Levelled.FIRST;
  }

  public Value value() {
    return value;
  }

  /** What a quote calls an offer that has no name. */
  public String unnamed() {
    return unnamed;
  }

  Benefit benefitOf(OfferTerms offer) {
    return benefit.apply(offer);
  }
}
