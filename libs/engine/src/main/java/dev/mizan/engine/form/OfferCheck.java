package dev.mizan.engine.form;

import dev.mizan.engine.benefit.Deal;
import dev.mizan.engine.input.Problems;
import dev.mizan.engine.problem.ProblemCode;
import dev.mizan.engine.promotion.OfferType;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What each type of offer needs, and what it refuses. */
final class OfferCheck {
  private OfferCheck() {}

  static void ofItsType(Offer offer, Amounts amounts, Problems problems) {
    if (offer.type() == OfferType.MANUAL) {
      problems.add(
          "type",
          ProblemCode.NOT_FOR_THIS_TYPE.of(
              "cannot be MANUAL, which is the manualDiscount of one order"));
    }
    String forIt = "for " + offer.type();
    BiConsumer<String, Boolean> refuse =
        (field, given) -> {
          if (given) {
            problems.add(field, ProblemCode.NOT_FOR_THIS_TYPE.of("is not " + forIt));
          }
        };
    Valued valued = offer.valued();
    if (valued == null) {
      refuse.accept("value", offer.value() != null && offer.value().signum() != 0);
      refuse.accept("tiers", !offer.tiers().isEmpty());
      refuse.accept("perSpend", offer.perSpend() != null);
      refuse.accept("freeShippingFrom", offer.freeShippingFrom() != null);
    } else {
      if (offer.tiers().isEmpty()) {
        problems.require("value", offer.value(), forIt);
      }
      valued.check(amounts, problems);
    }
    boolean isDeal = offer.type() == OfferType.DEAL;
    if (offer.type() == OfferType.BUY_X_GET_Y) {
      problems.require("getProductId", offer.getProductId(), forIt);
      String instead = ", whose gifts are limited by their stock, limits and maxGiftQuantity";
      if (offer.budget() != null) {
        problems.add("budget", ProblemCode.NOT_FOR_THIS_TYPE.of("is not " + forIt + instead));
      }
      if (offer.maxDiscount() != null) {
        problems.add("maxDiscount", ProblemCode.NOT_FOR_THIS_TYPE.of("is not " + forIt + instead));
      }
    } else {
      refuse.accept("buyProductId", offer.buyProductId() != null);
      refuse.accept("buyVariantId", offer.buyVariantId() != null);
      refuse.accept("buyQty", offer.buyQty() != 1);
      refuse.accept("getProductId", offer.getProductId() != null);
      refuse.accept("getVariantId", offer.getVariantId() != null);
      refuse.accept("getQty", offer.getQty() != 1);
    }
    if (isDeal || offer.type() == OfferType.SHIPPING_OFF) {
      problems.require("effect", offer.effect(), forIt);
      if (offer.effect() != null) {
        offer.effect().check(isDeal, amounts, problems.in("effect"));
      }
    } else {
      refuse.accept("effect", offer.effect() != null);
    }
    if (isDeal) {
      checkDeal(offer, problems);
    } else {
      refuse.accept("buy", !offer.buy().isEmpty());
      refuse.accept("get", !offer.get().isEmpty());
      refuse.accept("pick", offer.pick() != null);
      refuse.accept("maxSets", offer.maxSets() != null);
    }
  }

  private static void checkDeal(Offer deal, Problems problems) {
    if (deal.get().isEmpty()) {
      problems.add("get", ProblemCode.REQUIRED.of("needs at least one part for DEAL"));
    } else if (deal.buy().size() + deal.get().size() > Deal.MAX_PARTS) {
      problems.add(
          "get",
          ProblemCode.TOO_MANY.of(
              "may have at most " + Deal.MAX_PARTS + " parts together with buy", Deal.MAX_PARTS));
    }
    if (!deal.stackable()) {
      problems.add(
          "stackable",
          ProblemCode.DEAL_MUST_STACK.of(
              "must be true for DEAL, which blocks no offer; use a group"));
    }
    if (deal.pick() == Deal.Pick.EACH
        && Stream.concat(deal.buy().stream(), deal.get().stream())
            .anyMatch(part -> part.of() != null)) {
      problems.add("pick", ProblemCode.EACH_WITH_PARTS.of("cannot be each where a part has an of"));
    }
  }
}
