package dev.mizan.console.admin.goal;

import static dev.mizan.console.admin.goal.Questions.asking;
import static dev.mizan.console.admin.goal.Questions.count;
import static dev.mizan.console.admin.sheet.Field.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.mizan.console.admin.kind.CommonFields;
import dev.mizan.console.admin.kind.LoyaltyKinds;
import dev.mizan.console.admin.kind.PromotionKinds;
import dev.mizan.console.admin.sheet.Choice;
import dev.mizan.console.admin.sheet.Field;
import dev.mizan.console.admin.sheet.Layout;
import dev.mizan.console.admin.sheet.Pick;
import dev.mizan.console.admin.sheet.Scalar;
import dev.mizan.console.admin.sheet.Source;
import java.util.List;

/** What some customers get for who they are, or for coming back. */
final class CustomerGoals {
  private static final Layout.Section NAMES =
      Layout.folded("more", CommonFields.NAME_AR, CommonFields.NAME_HE);

  static final Goal WELCOME =
      new Goal(
          "welcome",
          "user",
          Layout.of(
              asking(
                  Questions.TYPE,
                  Questions.PERCENT,
                  Questions.AMOUNT,
                  CommonFields.MIN_ORDER,
                  Questions.OPTIONAL_CODE),
              Questions.DATES,
              Questions.MORE_OF_A_COUPON),
          answers ->
              answers.has("code")
                  ? Plan.of(
                      new Plan.Draft(
                          PromotionKinds.COUPONS,
                          answers
                              .promotion("code", "type", "value", "minOrderTotal")
                              .put("firstOrderOnly", true)))
                  : offer(
                      answers,
                      answers.discountOffer().set("minTotal", answers.all().get("minOrderTotal")),
                      Answers.test("customer.orderCount", "lte", 0)));

  static final Goal VIP =
      new Goal(
          "vip",
          "star",
          Layout.of(
              asking(
                  Field.oneOf("members", "segments", "tierNames"),
                  field("segments", Pick.many(Source.SEGMENT)).needed().when("members", "segments"),
                  field("tierNames", Pick.many(Source.TIER)).needed().when("members", "tierNames"),
                  Questions.TYPE,
                  Questions.PERCENT,
                  Questions.AMOUNT,
                  Questions.CATEGORIES),
              Questions.DATES,
              Questions.MORE_OF_AN_OFFER),
          answers ->
              offer(
                  answers,
                  answers.discountOffer("categoryIds"),
                  answers.has("segments")
                      ? Answers.test("customer.segments", "in", answers.get("segments"))
                      : Answers.test("customer.tier", "in", answers.get("tierNames"))));

  static final Goal BIRTHDAY =
      new Goal(
          "birthday",
          "success",
          Layout.of(
              asking(
                  Questions.TYPE,
                  Questions.PERCENT,
                  Questions.AMOUNT,
                  count("days", "birthdayDays", 7),
                  Questions.MIN_TOTAL),
              Questions.DATES,
              NAMES),
          answers -> {
            ObjectNode treat = answers.discountOffer("minTotal");
            Answers.limit(treat, "orders", 1, true).put("every", "year");
            return offer(
                answers,
                treat,
                Answers.test("customer.daysFromBirthday", "lte", answers.get("days")));
          });

  static final Goal STAMP_CARD =
      new Goal(
          "stamp-card",
          "check",
          Layout.of(
              Layout.section(
                  "goal",
                  field("counts", Choice.of("orders", "units")).labelled("stampFor"),
                  count("goal", "stamps", 5),
                  Questions.CATEGORIES,
                  Questions.PRODUCTS),
              asking(
                  field("type", Choice.of("percent", "fixed", "gift", "points")).labelled("prize"),
                  Questions.PERCENT,
                  Questions.AMOUNT,
                  Questions.GIFT.when("type", "gift"),
                  Questions.STOCK.when("type", "gift"),
                  field("gives.points", Scalar.WHOLE).needed().when("type", "points")),
              Questions.DATES,
              NAMES),
          CustomerGoals::stampCard);

  private CustomerGoals() {}

  private static Plan offer(Answers answers, ObjectNode offer, JsonNode when) {
    return Plan.of(new Plan.Draft(PromotionKinds.OFFERS, answers.when(offer, when)));
  }

  /** The prize outlives the card's dates, since it may be earned on the last day. */
  private static Plan stampCard(Answers answers) {
    ObjectNode card =
        answers
            .promotion("counts", "goal", "gives")
            .put("repeats", true)
            .put("rewardAt", "delivered")
            .set("of", answers.goods());
    Plan.Draft challenge = new Plan.Draft(LoyaltyKinds.CHALLENGES, card);
    if (answers.has("gives")) {
      return Plan.of(challenge);
    }
    card.putObject("gives").put("couponId", Plan.ITS_COUPON);
    String code = answers.unusedCode();
    ObjectNode coupon =
        answers.only("name", "type", "value").put("code", code).put("issuedOnly", true);
    if (!answers.has("giftProductId")) {
      return Plan.of(new Plan.Draft(PromotionKinds.COUPONS, coupon), challenge);
    }
    return new Plan(
        List.of(
            new Plan.Draft(PromotionKinds.COUPONS, coupon.put("type", "unlock")),
            new Plan.Draft(
                PromotionKinds.GIFTS,
                answers.only("name", "giftProductId").put("couponCode", code)),
            challenge),
        answers.stock(),
        null);
  }
}
