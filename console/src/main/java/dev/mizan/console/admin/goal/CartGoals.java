package dev.mizan.console.admin.goal;

import static dev.mizan.console.admin.goal.Questions.asking;
import static dev.mizan.console.admin.goal.Questions.count;
import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.kind.CommonFields;
import dev.mizan.console.admin.kind.Kind;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Rows;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Source;
import java.util.List;
import java.util.Map;

/** What a whole cart gets: for its size, or for a code. */
final class CartGoals {
  static final Goal TIERS =
      new Goal(
          "tiers",
          "chart",
          Layout.of(
              asking(
                  field("type", Choice.of("fixed", "percent")),
                  tiers("amountTiers", Scalar.AMOUNT, "fixed"),
                  tiers("percentTiers", Scalar.PERCENT, "percent"),
                  field("freeShippingFrom", Scalar.AMOUNT),
                  Questions.CATEGORIES),
              Questions.DATES,
              Questions.MORE_OF_AN_OFFER),
          answers ->
              Plan.of(
                  new Plan.Draft(
                      PromotionKinds.OFFERS,
                      answers.discountOffer("tiers", "freeShippingFrom", "categoryIds"))));

  static final Goal FREE_SHIPPING =
      new Goal(
          "free-shipping",
          "truck",
          Layout.of(
              asking(Questions.MIN_TOTAL, Questions.OPTIONAL_CODE),
              Questions.DATES,
              Questions.MORE_OF_AN_OFFER),
          answers ->
              new Plan(
                  behindItsCode(
                      answers,
                      PromotionKinds.OFFERS,
                      answers.promotion("minTotal").put("type", "FREE_SHIPPING")),
                  null,
                  null));

  static final Goal GIFT =
      new Goal(
          "gift",
          "gift",
          Layout.of(
              asking(
                  Questions.GIFT,
                  Questions.STOCK,
                  CommonFields.MIN_ORDER,
                  field("requiredCategoryId", Pick.one(Source.CATEGORY)),
                  Questions.OPTIONAL_CODE),
              Questions.DATES,
              Questions.MORE),
          answers ->
              new Plan(
                  behindItsCode(
                      answers,
                      PromotionKinds.GIFTS,
                      answers.promotion("giftProductId", "minOrderTotal", "requiredCategoryId")),
                  answers.stock(),
                  null));

  static final Goal CODE =
      new Goal(
          "code",
          "ticket",
          Layout.of(
              asking(
                  field("code", Scalar.CODE).needed(),
                  Questions.TYPE,
                  Questions.PERCENT,
                  Questions.AMOUNT,
                  CommonFields.MIN_ORDER,
                  Questions.CATEGORIES,
                  Questions.USES,
                  field("usagePerUser", Scalar.WHOLE)),
              Questions.DATES,
              Questions.MORE_OF_A_COUPON),
          answers -> Plan.of(new Plan.Draft(PromotionKinds.COUPONS, coupon(answers))));

  static final Goal SINGLE_USE_CODES =
      new Goal(
          "single-use-codes",
          "receipt",
          Layout.of(
              asking(
                  count("count", "count", 100),
                  field("prefix", Scalar.CODE),
                  Questions.TYPE,
                  Questions.PERCENT,
                  Questions.AMOUNT,
                  CommonFields.MIN_ORDER,
                  Questions.CATEGORIES),
              Questions.DATES,
              Questions.MORE_OF_A_COUPON),
          answers ->
              new Plan(
                  List.of(
                      new Plan.Draft(
                          PromotionKinds.COUPONS,
                          coupon(answers)
                              .put("code", answers.unusedCode())
                              .put("issuedOnly", true))),
                  null,
                  answers.only("count", "prefix")));

  private CartGoals() {}

  private static Field tiers(String name, Scalar size, String type) {
    Rows rows =
        Rows.of(
            field("minSpend", Scalar.AMOUNT).needed(),
            field("value", size).labelled("amountOff").needed());
    return field(name, rows)
        .at("tiers")
        .labelled("spendTiers")
        .needed()
        .initially(List.of(Map.of(), Map.of()))
        .when("type", type);
  }

  private static ObjectNode coupon(Answers answers) {
    return answers.promotion(
        "code", "type", "value", "minOrderTotal", "categoryIds", "usageLimit", "usagePerUser");
  }

  /**
   * An unlock coupon claims the code, counts its uses, and can later be given limits or single-use
   * codes.
   */
  private static List<Plan.Draft> behindItsCode(Answers answers, Kind kind, ObjectNode promotion) {
    if (!answers.has("code")) {
      return List.of(new Plan.Draft(kind, promotion));
    }
    return List.of(
        new Plan.Draft(PromotionKinds.COUPONS, answers.only("code", "name").put("type", "unlock")),
        new Plan.Draft(kind, promotion.set("couponCode", answers.get("code"))));
  }
}
